import { applyPatch, structuredPatch } from "diff";
import { type Document, parseDocument } from "yaml";
import { type Editor, lineEndOf } from "./editor.ts";

function edited(text: string, edit: (document: Document) => void): string {
  const own = text.replaceAll("\r\n", "\n");
  const document = parseDocument(own);
  const before = printed(document);
  edit(document);
  const after = printed(document);
  // The library evens out spacing, so its change is carried over to the lines as they were typed, where that works.
  const patched = applyPatch(own, structuredPatch("", "", before, after, "", "", { context: 0 }));
  const isRight = patched !== false && !parseDocument(patched).errors[0] && printed(parseDocument(patched)) === after;
  return (isRight ? patched : after).replaceAll("\n", lineEndOf(text));
}

function printed(document: Document): string {
  if (document.contents === null && !document.commentBefore && !document.comment) return "";
  return document.toString({ lineWidth: 0, flowCollectionPadding: false }).replace(/^\{\}\n/m, "");
}

export const yamlEditor: Editor = {
  set: (text, keys, value) => edited(text, (document) => document.setIn(keys, document.createNode(value))),
  remove: (text, keys) => edited(text, (document) => document.deleteIn(keys)),
};
