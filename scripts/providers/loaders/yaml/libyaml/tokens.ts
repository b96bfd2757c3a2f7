import { Cursor, fail } from "./cursor.ts";
import { scanBlock, scanPlain, scanQuoted } from "./scalars.ts";

type Punctuation = "---" | "..." | "[" | "]" | "{" | "}" | "," | "-" | "?" | ":";

export interface Token {
  type: Punctuation | "list" | "map" | "dedent" | "anchor" | "alias" | "tag" | "plain" | "quoted" | "end";
  text: string;
}

/** A token that becomes a key if a colon follows on its line. */
interface Candidate {
  token: number;
  index: number;
  column: number;
  /** At the margin of a block collection, nothing but a key can stand. */
  required: boolean;
}

const UNPRINTABLE = /[^\t\n -~\u00A0-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;
const SPACES_AND_COMMENT = /[ ]*(?:#[^\n]*)?/y;
const BLANKS_AND_COMMENT = /[ \t]*(?:#[^\n]*)?/y;
const ANCHOR = /[&*][\w-]+(?=[ \t\n?:,\]}%@`]|$)/y;
const TAG = /!<[\w\-;/?:@&=+$.%!~*'(),[\]]+>|![\w\-;/?:@&=+$.%!~*'()]*/y;
const BAD_TAG = /^![\w-]+!|^!!$|%(?![\da-fA-F]{2})/;
const MAX_KEY_LENGTH = 1024;

/** Splits YAML into tokens by libyaml's rules, which are YAML 1.1's. Throws on what it refuses. */
export function tokenize(yaml: string): Token[] {
  const text = yaml.replace(/\r\n|[\r\x85\u2028\u2029]/g, "\n");
  if (UNPRINTABLE.test(text)) fail("a control character");
  return new Scanner(text).scan();
}

class Scanner {
  private readonly cursor: Cursor;
  private readonly tokens: Token[] = [];
  private readonly margins: number[] = [];
  /** One for the block context, and one for each open bracket. */
  private readonly candidates: (Candidate | undefined)[] = [undefined];
  private keyAllowed = true;

  constructor(text: string) {
    this.cursor = new Cursor(text);
  }

  scan(): Token[] {
    for (this.skipToToken(); this.cursor.peek() !== ""; this.skipToToken()) {
      this.dedentTo(this.cursor.column);
      this.scanToken(this.cursor.peek());
    }
    this.dedentTo(-1);
    this.replaceCandidate(undefined);
    this.emit("end");
    return this.tokens;
  }

  private get inFlow(): boolean {
    return this.candidates.length > 1;
  }

  private get margin(): number {
    return this.margins.at(-1) ?? -1;
  }

  private skipToToken(): void {
    const { cursor } = this;
    for (;;) {
      if (cursor.column === 0 && cursor.peek() === "\uFEFF") cursor.index++;
      // Where a key may start, a tab would be indentation.
      cursor.take(this.inFlow || !this.keyAllowed ? BLANKS_AND_COMMENT : SPACES_AND_COMMENT);
      if (!cursor.takeLineFeed()) return;
      if (!this.inFlow) this.keyAllowed = true;
    }
  }

  private scanToken(first: string): void {
    const { cursor } = this;
    const standsAlone = cursor.isGap(1);
    if (cursor.isDocumentMarker()) {
      this.dedentTo(-1);
      this.punctuate(first === "-" ? "---" : "...", false);
    } else if (first === "[" || first === "{") {
      this.markCandidate();
      this.candidates.push(undefined);
      this.punctuate(first, true);
    } else if (first === "]" || first === "}") {
      this.punctuate(first, false);
      if (this.inFlow) this.candidates.pop();
      else fail("a bracket that closes nothing");
    } else if (first === ",") {
      this.punctuate(first, true);
    } else if (first === "-" && standsAlone) {
      this.startEntry("list");
      this.punctuate(first, true);
    } else if (first === "?" && (standsAlone || this.inFlow)) {
      this.startEntry("map");
      this.punctuate(first, !this.inFlow);
    } else if (first === ":" && (standsAlone || this.inFlow)) {
      this.scanColon();
    } else if ((first === "|" || first === ">") && !this.inFlow) {
      this.replaceCandidate(undefined);
      this.emit("quoted", scanBlock(cursor, this.margin));
      this.keyAllowed = true;
    } else {
      this.markCandidate();
      this.keyAllowed = false;
      this.scanNodePart(first);
    }
  }

  private scanNodePart(first: string): void {
    const { cursor } = this;
    if (first === "&" || first === "*") {
      this.emit(first === "&" ? "anchor" : "alias", cursor.take(ANCHOR).slice(1) || fail("a bad anchor name"));
    } else if (first === "!") {
      const tag = cursor.take(TAG);
      if (BAD_TAG.test(tag) || !(cursor.isGap() || (this.inFlow && cursor.peek() === ","))) fail("a bad tag");
      this.emit("tag", tag.replace(/^!<tag:yaml\.org,2002:(.*)>$/, "!!$1"));
    } else if (first === '"' || first === "'") {
      this.emit("quoted", scanQuoted(cursor, first));
    } else {
      if ("\t|>%@`".includes(first)) fail("a character that starts no token");
      const start = cursor.index;
      this.emit("plain", scanPlain(cursor, this.margin, this.inFlow));
      this.keyAllowed = !cursor.isOnLineOf(start) && cursor.isFirstOnLine();
    }
  }

  private scanColon(): void {
    const key = this.candidates.at(-1);
    if (key && this.cursor.isOnLineOf(key.index) && this.cursor.index - key.index <= MAX_KEY_LENGTH) {
      this.tokens.splice(key.token, 0, { type: "?", text: "" });
      this.indentTo(key.column, "map", key.token);
      this.candidates[this.candidates.length - 1] = undefined;
      this.punctuate(":", false);
    } else {
      this.startEntry("map");
      this.punctuate(":", !this.inFlow);
    }
  }

  private startEntry(collection: "list" | "map"): void {
    if (!this.inFlow && !this.keyAllowed) fail("an entry in the middle of a line");
    this.indentTo(this.cursor.column, collection, this.tokens.length);
  }

  private punctuate(type: Punctuation, keyMayFollow: boolean): void {
    this.replaceCandidate(undefined);
    this.keyAllowed = keyMayFollow;
    this.cursor.index += type.length;
    this.emit(type);
  }

  private markCandidate(): void {
    if (!this.keyAllowed) return;
    const { index, column } = this.cursor;
    const required = !this.inFlow && column === this.margin;
    this.replaceCandidate({ token: this.tokens.length, index, column, required });
  }

  private replaceCandidate(candidate: Candidate | undefined): void {
    if (this.candidates.at(-1)?.required) fail("a key with no colon");
    this.candidates[this.candidates.length - 1] = candidate;
  }

  private indentTo(column: number, type: "list" | "map", before: number): void {
    if (this.inFlow || column <= this.margin) return;
    this.margins.push(column);
    this.tokens.splice(before, 0, { type, text: "" });
  }

  private dedentTo(column: number): void {
    while (!this.inFlow && this.margin > column) {
      this.margins.pop();
      this.emit("dedent");
    }
  }

  private emit(type: Token["type"], text = ""): void {
    this.tokens.push({ type, text });
  }
}
