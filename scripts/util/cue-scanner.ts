const SLOT_BITS = 15;
const WINDOW = 4;
const NONE: readonly number[] = [];

interface Cue<Group> {
  group: Group;
  text: string;
  /** How far before the character at which it is noticed the cue starts. */
  lead: number;
}

/**
 * Finds every place where one of many literal texts starts, in a single pass whose cost hardly depends on how many
 * there are. A regular expression with as many alternatives tries each of them at every character.
 */
export class CueScanner<Group extends string> {
  readonly #empty = {} as Record<Group, readonly number[]>;
  /** The tables hold indexes into this; the first is no list. */
  readonly #lists: Cue<Group>[][] = [[]];
  /** Short cues by their first two characters, and the others by a hash of four. */
  readonly #byPair = new Uint16Array(1 << 16);
  readonly #byWindow = new Uint16Array(1 << SLOT_BITS);
  #bytes = Buffer.alloc(0);

  constructor(cuesByGroup: Record<Group, readonly string[]>) {
    for (const group of Object.keys(cuesByGroup) as Group[]) {
      this.#empty[group] = NONE;
      for (const text of cuesByGroup[group]) this.#add(group, text);
    }
  }

  /** For each group, the offsets at which one of its cues starts. They ascend, and none is there twice. */
  scan(text: string): Record<Group, readonly number[]> {
    if (text === "") return this.#empty;
    const found = { ...this.#empty };
    // The low byte of each character keeps the offsets, and is much quicker to read than a string.
    if (this.#bytes.length <= text.length) this.#bytes = Buffer.allocUnsafe(2 * text.length + 1);
    const bytes = this.#bytes;
    const end = bytes.write(text, "latin1");
    bytes[end] = 0;
    for (let at = this.#next(0, end); at <= end; at = this.#next(at + 1, end)) {
      const window = windowAt(bytes, at);
      this.#note(this.#byPair[window & 0xffff] as number, text, at, found);
      this.#note(this.#byWindow[slotOf(window)] as number, text, at, found);
    }
    return found;
  }

  /** The next character at which a cue may be noticed. */
  #next(from: number, end: number): number {
    const bytes = this.#bytes;
    const byPair = this.#byPair;
    const byWindow = this.#byWindow;
    let window = windowAt(bytes, from - 1);
    let at = from;
    for (; at <= end; at++) {
      window = (window << 8) | (bytes[at] as number);
      if (((byPair[window & 0xffff] as number) | (byWindow[slotOf(window)] as number)) !== 0) break;
    }
    return at;
  }

  #note(list: number, text: string, at: number, found: Record<Group, readonly number[]>): void {
    if (list === 0) return;
    for (const cue of this.#lists[list] as Cue<Group>[]) {
      const offset = at - cue.lead;
      if (offset < 0 || !text.startsWith(cue.text, offset)) continue;
      const offsets = found[cue.group] as number[];
      if (offsets === NONE) found[cue.group] = [offset];
      else if ((offsets[offsets.length - 1] as number) < offset) offsets.push(offset);
      else {
        // Cues are noticed at different distances from their starts, so one may come late.
        const before = offsets.findLastIndex((one) => one <= offset);
        if (offsets[before] !== offset) offsets.splice(before + 1, 0, offset);
      }
    }
  }

  #add(group: Group, text: string): void {
    const bytes = Buffer.from(text, "latin1");
    if (text.length >= WINDOW) {
      // Four small letters are likely to be part of many words.
      const lead = Math.max(text.search(/[^a-z]/), WINDOW - 1);
      this.#enter(this.#byWindow, slotOf(windowAt(bytes, lead)), { group, text, lead });
      return;
    }
    const [first, last] = text.length > 1 ? [bytes[1] as number, bytes[1] as number] : [0, 0xff];
    const cue = { group, text, lead: 1 };
    for (let second = first; second <= last; second++)
      this.#enter(this.#byPair, ((bytes[0] as number) << 8) | second, cue);
  }

  #enter(table: Uint16Array, slot: number, cue: Cue<Group>): void {
    if (table[slot] === 0) table[slot] = this.#lists.push([]) - 1;
    this.#lists[table[slot] as number]?.push(cue);
  }
}

/** The four bytes that end at `at`; zeros stand before the start. */
function windowAt(bytes: Uint8Array, at: number): number {
  let window = 0;
  for (let index = Math.max(at + 1 - WINDOW, 0); index <= at; index++)
    window = (window << 8) | (bytes[index] as number);
  return window;
}

function slotOf(window: number): number {
  return Math.imul(window, 0x9e3779b1) >>> (32 - SLOT_BITS);
}
