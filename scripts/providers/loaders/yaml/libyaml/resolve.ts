import { type Engine, engine } from "../engines.ts";
import { bounded } from "../parsed.ts";
import { fail } from "./cursor.ts";
import { type MapNode, parseLibyaml, type ScalarNode, type YamlNode } from "./nodes.ts";

const NULL = /^(?:|~|null|Null|NULL)$/;
const BOOLEAN = /^(?:true|True|TRUE|false|False|FALSE)$/;
const INTEGER = /^([-+]?)(0x[\da-fA-F]+|0o[0-7]+|0b[01]+|0|[1-9]\d*)$/;
const FLOAT = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/;
const LEADING_ZERO = /^[-+]?0\d+$/;
const INFINITY = /^[-+]?\.(?:inf|Inf|INF)$/;
const NOT_A_NUMBER = /^\.(?:nan|NaN|NAN)$/;
const TAG_TYPES: Record<string, string> = {
  "!!bool": "boolean",
  "!!int": "number",
  "!!float": "number",
  "!!null": "object",
};
const MAX_DEPTH = 128;

type Complain = (problem: string) => undefined;

/** As Rust's serde_yaml reads a whole document into values: any repeated key or unfit value refuses it. */
export const parseSerdeYaml: Engine = engine((yaml) => resolve(parseLibyaml(yaml) ?? fail("invalid YAML"), fail), {
  endsLastLine: false,
});

/** The value of a node that the host skips, and so finds no fault with. */
export function uncheckedValue(node: YamlNode): unknown {
  return bounded(resolve(node, () => undefined)).value;
}

export function isNull({ text, plain, tag }: ScalarNode): boolean {
  return plain && (tag === undefined || tag === "!!null") && NULL.test(text);
}

function resolve(root: YamlNode, complain: Complain): unknown {
  const resolved = new Map<YamlNode, unknown>();
  const valueAt = (node: YamlNode, depth: number): unknown => {
    if (node.kind === "scalar") return scalarValue(node, complain);
    if (resolved.has(node)) return resolved.get(node) ?? complain("an alias inside its own anchor") ?? null;
    if (depth >= MAX_DEPTH) return complain("nesting too deep") ?? null;
    resolved.set(node, null);
    const below = (child: YamlNode): unknown => valueAt(child, depth + 1);
    const value = node.kind === "list" ? node.items.map(below) : mapOf(node, below, complain);
    resolved.set(node, value);
    return value;
  };
  return valueAt(root, 0);
}

function mapOf({ entries }: MapNode, below: (node: YamlNode) => unknown, complain: Complain): unknown {
  const seen = new Set<string>();
  const members = entries.map(([keyNode, member]) => {
    const key = below(keyNode);
    const name = typeof key === "object" ? JSON.stringify(bounded([[key]]).value).slice(2, -2) : String(key);
    // 1, 1.0 and "1" are three keys.
    const type =
      keyNode.kind === "scalar" && typeof key === "number" && INTEGER.test(keyNode.text) ? "int" : typeof key;
    seen.add(`${type} ${name}`);
    return [name, below(member)];
  });
  if (seen.size < members.length) complain("a repeated key");
  return Object.fromEntries(members);
}

function scalarValue({ text, plain, tag }: ScalarNode, complain: Complain): unknown {
  const wanted = TAG_TYPES[tag ?? ""];
  if (!wanted) return plain && !tag?.startsWith("!!") ? plainValue(text, complain) : text;
  const value = plainValue(text, complain);
  if (typeof value !== wanted || text === "") complain("a value that does not fit its tag");
  return value;
}

function plainValue(text: string, complain: Complain): unknown {
  if (NULL.test(text)) return null;
  if (BOOLEAN.test(text)) return text.toLowerCase() === "true";
  const [, sign, digits] = INTEGER.exec(text) ?? [];
  if (digits && digits.length <= 130) {
    const integer = sign === "-" ? -BigInt(digits) : BigInt(digits);
    if (fits(integer, 128n) && !fits(integer, 64n)) complain("an integer of over 64 bits");
    if (fits(integer, 128n)) return Number(integer);
  }
  if (INFINITY.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  if (NOT_A_NUMBER.test(text)) return Number.NaN;
  return FLOAT.test(text) && !LEADING_ZERO.test(text) && Number.isFinite(Number(text)) ? Number(text) : text;
}

function fits(integer: bigint, bits: bigint): boolean {
  return integer >= -(2n ** (bits - 1n)) && integer < 2n ** bits;
}
