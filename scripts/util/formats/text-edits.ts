export interface TextEdit {
  start: number;
  end: number;
  text: string;
}

/** Of two edits that overlap, the earlier is made. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let [result, done] = ["", 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    if (edit.start >= done) [result, done] = [result + text.slice(done, edit.start) + edit.text, edit.end];
  }
  return result + text.slice(done);
}
