import { type Document, parseDocument } from "yaml";
import { type Editor, lineEndOf } from "./editor.ts";

function edited(text: string, edit: (document: Document) => void): string {
  const document = parseDocument(text.replaceAll("\r\n", "\n"));
  edit(document);
  return document
    .toString({ lineWidth: 0, flowCollectionPadding: false })
    .replace(/^\{\}\n/m, "")
    .replaceAll("\n", lineEndOf(text));
}

/** Keeps comments and order; the library may even out indentation. */
export const yaml: Editor = {
  set: (text, keys, value) => edited(text, (document) => document.setIn(keys, document.createNode(value))),
  remove: (text, keys) => edited(text, (document) => document.deleteIn(keys)),
};
