import { createScanner, findNodeAtLocation, type Node, parseTree } from "jsonc-parser";
import { type Editor, lineEndOf, nested, spliced } from "./editor.ts";

// The library's own edits reformat the lines that they touch and move comments, so only its parser is used.
export const jsonEditor: Editor = {
  set(text, keys, value) {
    const root = parseTree(text, [], { allowTrailingComma: true, allowEmptyContent: true });
    if (!root)
      return `${text.trim() === "" ? "" : text.replace(/\n?$/, "\n")}${JSON.stringify(nested(keys, value), null, 2)}\n`;
    let depth = keys.length;
    while (depth > 0 && !findNodeAtLocation(root, keys.slice(0, depth))) depth--;
    const node = findNodeAtLocation(root, keys.slice(0, depth)) as Node;
    if (depth === keys.length)
      return spliced(text, node.offset, endOf(node), printed(text, value, indentAt(text, node.offset)));
    const label = node.type === "array" ? "" : `${JSON.stringify(keys[depth])}: `;
    return appended(text, node, label, nested(keys.slice(depth + 1), value));
  },

  remove(text, keys) {
    const root = parseTree(text, [], { allowTrailingComma: true });
    const value = root && findNodeAtLocation(root, [...keys]);
    const member = value?.parent?.type === "property" ? value.parent : value;
    const siblings = member?.parent?.children;
    if (!member?.parent || !siblings) return text;
    const ownComma = commaAfter(text, member);
    const start = text.slice(0, member.offset).trimEnd().length;
    const previous = siblings[siblings.indexOf(member) - 1];
    const rest =
      text.slice(endOf(member), ownComma ?? endOf(member)) +
      text.slice(ownComma === undefined ? endOf(member) : ownComma + 1);
    // A line comment before the member needs the line end that goes with it.
    const needsLineEnd = /[\r\n]/.test(text.slice(start, member.offset)) && !/^[ \t]*[\r\n]/.test(rest);
    const head = text.slice(0, needsLineEnd ? member.offset : start);
    if (!previous)
      return head.length === member.parent.offset + 1 && /^\s*[\]}]/.test(rest) ? head + rest.trimStart() : head + rest;
    const leftComma = ownComma === undefined ? commaAfter(text, previous) : undefined;
    return (leftComma === undefined ? head : spliced(head, leftComma, leftComma + 1, "")) + rest;
  },
};

function appended(text: string, parent: Node, label: string, value: unknown): string {
  const last = parent.children?.at(-1);
  const close = endOf(parent) - 1;
  const contentEnd = text.slice(0, close).trimEnd().length;
  const comma = last && commaAfter(text, last);
  const isOneLine = last !== undefined && !/[\r\n]/.test(text.slice(parent.offset, close));
  const outer = indentAt(text, parent.offset);
  const indent = last && !isOneLine ? indentAt(text, last.offset) : outer + unitOf(text);
  const member = isOneLine
    ? ` ${label}${JSON.stringify(value)}`
    : `${lineEndOf(text)}${indent}${label}${printed(text, value, indent)}`;
  const closing = isOneLine || /[\r\n]/.test(text.slice(contentEnd, close)) ? "" : lineEndOf(text) + outer;
  const withMember = spliced(text, contentEnd, contentEnd, `${member}${comma === undefined ? "" : ","}${closing}`);
  return last && comma === undefined ? spliced(withMember, endOf(last), endOf(last), ",") : withMember;
}

function commaAfter(text: string, node: Node): number | undefined {
  const scanner = createScanner(text, true);
  scanner.setPosition(endOf(node));
  scanner.scan();
  return text[scanner.getTokenOffset()] === "," ? scanner.getTokenOffset() : undefined;
}

function printed(text: string, value: unknown, indent: string): string {
  return JSON.stringify(value, null, unitOf(text)).replaceAll("\n", lineEndOf(text) + indent);
}

const endOf = (node: Node): number => node.offset + node.length;
const unitOf = (text: string): string => /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
const indentAt = (text: string, offset: number): string =>
  /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", offset) + 1))?.[0] ?? "";
