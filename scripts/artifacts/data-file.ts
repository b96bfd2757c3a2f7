import type { Node, ParseError } from "jsonc-parser";
import type { AST } from "toml-eslint-parser";
import type { FileFormat } from "../providers/vocabulary.ts";
import { causeOf } from "../util/errors.ts";
import { LIMITS } from "../util/limits.ts";
import { memoize } from "../util/memoize.ts";
import * as packages from "../util/packages.ts";
import { counted } from "../util/prose.ts";
import { excessOf, parseYaml, TOO_DEEP } from "./frontmatter/yaml.ts";
import type { Span } from "./page.ts";

export type KeyPath = readonly (string | number)[];

/** A JSON, TOML or YAML file as its author meant it; JSON may have comments and trailing commas. */
export interface DataFile {
  value: unknown;
  /** Set, with no value, where the text cannot be parsed. */
  fault?: { offset: number; reason: string };
  /** Set with `fault` where the text is past one of our limits, and so may well be valid. It goes on from "it". */
  excess?: string;
  /** Where the value at `path` is written, and its key; failing that, the nearest value around it. */
  spanOf(path: KeyPath): Located;
}

type Located = Span & { keyStart: number };

export function readData(text: string, format: Exclude<FileFormat, "markdown">): DataFile {
  try {
    const data = { json: readJson, toml: readToml, yaml: readYaml }[format](text);
    return isDeeperThan(LIMITS.nesting, data.value) ? pastLimit(TOO_DEEP) : data;
  } catch (error) {
    if (!(error instanceof RangeError)) return broken((error as { index?: number }).index ?? 0, causeOf(error));
    // The stack ran out. The TOML parser also puts each character of a string on it.
    return pastLimit(format === "toml" ? `${TOO_DEEP}, or has a string of over 100,000 characters` : TOO_DEEP);
  }
}

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((member) => isDeeperThan(levels - 1, member));
}

function pastLimit(excess: string): DataFile {
  return { ...broken(0, `It ${excess}`), excess };
}

function located(value: unknown, find: (path: KeyPath) => Located | undefined): DataFile {
  const spanOf = (path: KeyPath): Located =>
    find(path) ?? (path.length > 0 ? spanOf(path.slice(0, -1)) : { start: 0, end: 0, keyStart: 0 });
  return { value, spanOf };
}

function broken(offset: number, reason: string): DataFile {
  return { ...located(undefined, () => undefined), fault: { offset, reason } };
}

function readJson(text: string): DataFile {
  if (text.split(/[,[{]/, LIMITS.jsonValues + 1).length > LIMITS.jsonValues)
    return pastLimit(`has more than ${counted(LIMITS.jsonValues, "value")}`);
  const errors: ParseError[] = [];
  const root = packages.jsonc().parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0])
    return broken(
      errors[0].offset,
      packages
        .jsonc()
        .printParseErrorCode(errors[0].error)
        .replace(/(?<=.)[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
    );
  // The parser's objects have no prototype, which deep comparisons tell from ordinary ones.
  return located(root && structuredClone(packages.jsonc().getNodeValue(root)), (path) => {
    const node = path.reduce((parent: Node | undefined, key) => parent && membersOf(parent).get(key), root);
    return (
      node && {
        start: node.offset,
        end: node.offset + node.length,
        keyStart: node.parent?.type === "property" ? node.parent.offset : node.offset,
      }
    );
  });
}

/** The library's own search goes through an object's keys each time. Of two equal keys the first counts, as there. */
const membersOf = memoize(
  ({ type, children = [] }: Node): Map<string | number, Node | undefined> =>
    type === "array"
      ? new Map(children.entries())
      : new Map(children.toReversed().map((pair) => [pair.children?.[0]?.value, pair.children?.[1]])),
);

function readYaml(text: string): DataFile {
  const excess = excessOf(text);
  if (excess) return pastLimit(excess);
  const parsed = parseYaml(text);
  if (!parsed.ok) return broken(parsed.offset, parsed.reason);
  return located(parsed.value, (path) => {
    const node = parsed.document.getIn(path, true);
    return packages.yaml().isNode(node) && node.range
      ? { start: node.range[0], end: node.range[1], keyStart: node.range[0] }
      : undefined;
  });
}

function readToml(text: string): DataFile {
  if (text.length > LIMITS.tomlCharacters)
    return pastLimit(`is longer than ${counted(LIMITS.tomlCharacters, "character")}`);
  const program = packages.toml().parseTOML(text);
  const spans = new Map<string, Located>();
  const note = (path: KeyPath, [start, end]: AST.TOMLNode["range"], keyStart: number): unknown =>
    spans.set(JSON.stringify(path), { start, end, keyStart });
  const visit = (node: AST.TOMLNode, path: KeyPath): void => {
    if (node.type === "TOMLTable") {
      note(node.resolvedKey, node.range, node.range[0]);
      for (const child of node.body) visit(child, node.resolvedKey);
    } else if (node.type === "TOMLKeyValue") {
      const inner = [...path, ...packages.toml().getStaticTOMLValue(node.key)];
      note(inner, node.value.range, node.range[0]);
      visit(node.value, inner);
    } else if (node.type === "TOMLArray") {
      for (const [index, element] of node.elements.entries()) {
        note([...path, index], element.range, element.range[0]);
        visit(element, [...path, index]);
      }
    } else if (node.type === "TOMLInlineTable" || node.type === "TOMLTopLevelTable") {
      for (const child of node.body) visit(child, path);
    }
  };
  visit(program.body[0], []);
  return located(packages.toml().getStaticTOMLValue(program), (path) => spans.get(JSON.stringify(path)));
}
