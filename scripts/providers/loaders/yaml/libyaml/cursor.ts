/** A place in YAML text whose line breaks are all line feeds. */
export class Cursor {
  index = 0;
  private lineStart = 0;
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  get column(): number {
    return this.index - this.lineStart;
  }

  /** The character that many places ahead; "" past the end. */
  peek(ahead = 0): string {
    return this.text.charAt(this.index + ahead);
  }

  /** Whether white space or the end is that many places ahead. */
  isGap(ahead = 0): boolean {
    return " \t\n".includes(this.peek(ahead));
  }

  isDocumentMarker(): boolean {
    if (this.column > 0 || !this.isGap(3)) return false;
    return this.text.startsWith("---", this.index) || this.text.startsWith("...", this.index);
  }

  /** Moves over what a sticky pattern matches here, which must hold no line feed. */
  take(pattern: RegExp): string {
    pattern.lastIndex = this.index;
    const taken = pattern.exec(this.text)?.[0] ?? "";
    this.index += taken.length;
    return taken;
  }

  takeLineFeed(): boolean {
    if (this.peek() !== "\n") return false;
    this.lineStart = ++this.index;
    return true;
  }

  isFirstOnLine(): boolean {
    return /^[ \t]*$/.test(this.text.slice(this.lineStart, this.index));
  }

  isOnLineOf(index: number): boolean {
    return index >= this.lineStart;
  }
}

export function fail(problem: string): never {
  throw new SyntaxError(problem);
}
