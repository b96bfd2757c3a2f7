import { isDeepStrictEqual } from "node:util";
import { type AST, getStaticTOMLValue, parseTOML } from "toml-eslint-parser";
import type { KeyPath } from "../../artifacts/data-file.ts";
import { tomlKey, tomlTable, tomlValue } from "../../util/formats/toml.ts";
import { isMap, valueAt } from "../../util/values.ts";
import { type Editor, lineEndOf, nested, spliced, withBlock, withChange, withoutBlock } from "./editor.ts";

export const tomlEditor: Editor = {
  set(text, keys, value) {
    const { pairs, tables, data } = outline(text);
    const pair = pairs.find(({ path }) => startsWith(keys, path));
    if (pair) {
      const inner = withChange(valueAt(data, pair.path), keys.slice(pair.path.length), value);
      return spliced(text, ...pair.node.value.range, tomlValue(inner));
    }
    const index = keys.findIndex((key) => typeof key === "number");
    const names = keys.slice(0, index < 0 ? undefined : index).map(String);
    if (index >= 0 && isMap(value) && index === keys.length - 1) return withBlock(text, tomlTable(names, value, true));
    const whole = nested(keys.slice(names.length), value);
    if (isMap(whole)) return withBlock(tomlEditor.remove(text, names), tomlTable(names, whole));

    const line = `${tomlKey(names.at(-1) ?? "")} = ${tomlValue(whole)}`;
    if (names.length === 1) return `${line}${lineEndOf(text)}${text}`;
    const table = tables.find(({ resolvedKey }) => isDeepStrictEqual(resolvedKey, names.slice(0, -1)));
    if (!table) return withBlock(text, tomlTable(names.slice(0, -1), { [names.at(-1) ?? ""]: whole }));
    const end = endOfLine(text, table.range[1]);
    return spliced(text, end, end, lineEndOf(text) + line);
  },

  remove(text, keys) {
    const { pairs, tables, data } = outline(text);
    const holder = pairs.find(({ path }) => path.length < keys.length && startsWith(keys, path));
    if (holder)
      return spliced(
        text,
        ...holder.node.value.range,
        tomlValue(withChange(valueAt(data, holder.path), keys.slice(holder.path.length), undefined)),
      );
    const table = tables.findLast(({ resolvedKey }) => startsWith(resolvedKey, keys));
    const pair = pairs.findLast(({ path }) => startsWith(path, keys));
    if (!table && !pair) return text;
    const [start, end] = (table ?? pair?.node)?.range ?? [0, 0];
    const rest = table
      ? withoutBlock(text, start, end)
      : text.slice(0, start) + text.slice(end).replace(/^[ \t]*\r?\n/, "");
    // A list's later tables move up into the place of the one that is gone.
    return typeof keys.at(-1) === "number" && table?.resolvedKey.length === keys.length
      ? rest
      : tomlEditor.remove(rest, keys);
  },
};

function outline(text: string): {
  pairs: { path: KeyPath; node: AST.TOMLKeyValue }[];
  tables: AST.TOMLTable[];
  data: unknown;
} {
  const program = parseTOML(text);
  const { body } = program.body[0];
  const pairs = body.flatMap((node) =>
    node.type === "TOMLTable"
      ? node.body.map((child) => ({ path: [...node.resolvedKey, ...getStaticTOMLValue(child.key)], node: child }))
      : [{ path: getStaticTOMLValue(node.key), node }],
  );
  return { pairs, tables: body.filter((node) => node.type === "TOMLTable"), data: getStaticTOMLValue(program) };
}

function startsWith(path: KeyPath, prefix: KeyPath): boolean {
  return prefix.length <= path.length && prefix.every((key, index) => key === path[index]);
}

function endOfLine(text: string, offset: number): number {
  return offset + (/^[^\r\n]*/.exec(text.slice(offset))?.[0].length ?? 0);
}
