/** The offsets of each `!{` and `@{` that no brace closes. The hosts that have this syntax fail on them. */
export function unclosedBraces(text: string): number[] {
  const open: number[] = [];
  for (const { index, 0: brace } of text.matchAll(/[{}]/g)) {
    if (brace === "{") open.push(index);
    else open.pop();
  }
  return open.map((index) => index - 1).filter((index) => /[!@]/.test(text.charAt(index)));
}
