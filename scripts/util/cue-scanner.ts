const TABLE_BITS = 14;
const WINDOW = 4;

/**
 * Finds every place where one of many literal texts starts, in a single pass whose cost hardly depends on how many
 * there are. A regular expression with as many alternatives tries each at every character.
 */
export class CueScanner<Group extends string> {
  readonly #groups: Group[];
  /** Cues shorter than the window, by their first character. */
  readonly #short: (Cue<Group>[] | undefined)[] = new Array(256).fill(undefined);
  /** The others, by a hash of their first four characters. */
  readonly #long = new Map<number, Cue<Group>[]>();
  readonly #hasLong = new Uint8Array(1 << TABLE_BITS);

  constructor(cuesByGroup: Record<Group, readonly string[]>) {
    this.#groups = Object.keys(cuesByGroup) as Group[];
    for (const group of this.#groups) {
      for (const text of new Set(cuesByGroup[group])) this.#add({ group, text });
    }
  }

  #add(cue: Cue<Group>): void {
    if (cue.text.length < WINDOW) {
      const first = cue.text.charCodeAt(0) & 0xff;
      this.#short[first] = [...(this.#short[first] ?? []), cue];
      return;
    }
    let window = 0;
    for (let index = 0; index < WINDOW; index++) window = (window << 8) | (cue.text.charCodeAt(index) & 0xff);
    const slot = slotOf(window);
    this.#hasLong[slot] = 1;
    this.#long.set(slot, [...(this.#long.get(slot) ?? []), cue]);
  }

  /** For each group, the offsets at which one of its cues starts. They ascend, and none is there twice. */
  scan(text: string): Record<Group, number[]> {
    const found = {} as Record<Group, number[]>;
    for (const group of this.#groups) found[group] = [];
    const [short, hasLong] = [this.#short, this.#hasLong];
    let window = 0;
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index) & 0xff;
      window = (window << 8) | unit;
      const slot = slotOf(window);
      if (hasLong[slot] === 1) note(this.#long.get(slot) as Cue<Group>[], text, index + 1 - WINDOW, found);
      const starting = short[unit];
      if (starting !== undefined) note(starting, text, index, found);
    }
    return found;
  }
}

interface Cue<Group> {
  group: Group;
  text: string;
}

function slotOf(window: number): number {
  return Math.imul(window, 0x9e3779b1) >>> (32 - TABLE_BITS);
}

function note<Group extends string>(
  cues: Cue<Group>[],
  text: string,
  offset: number,
  found: Record<Group, number[]>,
): void {
  for (const cue of cues) {
    if (offset < 0 || !text.startsWith(cue.text, offset)) continue;
    const offsets = found[cue.group];
    // A long cue is noticed a few characters after it starts, and so possibly after a later short one.
    let place = offsets.length;
    while (place > 0 && (offsets[place - 1] as number) > offset) place--;
    if (place === 0 || offsets[place - 1] !== offset) {
      if (place === offsets.length) offsets.push(offset);
      else offsets.splice(place, 0, offset);
    }
  }
}
