const MARKER = /^\uFEFF?<!-- skill-portability compat (\d+)\b/;

/** The format of a COMPAT.md that this tool wrote; undefined for anyone else's. */
export function compatFormatOf(text: string): number | undefined {
  const found = MARKER.exec(text)?.[1];
  return found === undefined ? undefined : Number(found);
}
