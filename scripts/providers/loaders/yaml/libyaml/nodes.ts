import { memoizeParser } from "../parsed.ts";
import { fail } from "./cursor.ts";
import { type Token, tokenize } from "./tokens.ts";

export interface ScalarNode {
  kind: "scalar";
  text: string;
  plain: boolean;
  tag?: string;
}

export interface ListNode {
  kind: "list";
  items: YamlNode[];
}

export interface MapNode {
  kind: "map";
  entries: [key: YamlNode, value: YamlNode][];
}

/** An alias is the very node that it names, so the result may share nodes or be circular. */
export type YamlNode = ScalarNode | ListNode | MapNode;

const EMPTY: ScalarNode = { kind: "scalar", text: "", plain: true };

/**
 * One document, as libyaml parses it. No npm parser draws the line between valid and invalid where libyaml does:
 * they differ on tabs, on the indentation of quoted and bracketed values, and on colons inside brackets.
 */
export const parseLibyaml: (yaml: string) => YamlNode | undefined = memoizeParser((yaml) =>
  new Parser(tokenize(yaml)).document(),
);

class Parser {
  private readonly tokens: Token[];
  private readonly anchors = new Map<string, YamlNode>();
  private position = 0;

  constructor(tokens: Token[]) {
    this.tokens = tokens;
  }

  document(): YamlNode {
    const isEmpty = this.accept("---") ? this.sees("...", "end") : this.sees("end");
    const root = isEmpty ? EMPTY : this.node();
    while (this.accept("..."));
    this.expect("end");
    return root;
  }

  /** `bareList`: a list below a key may start at the key's own margin. */
  private node(bareList = false): YamlNode {
    const alias = this.accept("alias");
    if (alias) return this.anchors.get(alias.text) ?? fail("an alias with no anchor");
    let anchor = this.accept("anchor");
    const tag = this.accept("tag");
    anchor ??= this.accept("anchor");
    const named = <Node extends YamlNode>(node: Node): Node => {
      if (anchor) this.anchors.set(anchor.text, node);
      return node;
    };

    const scalar = this.accept("plain") ?? this.accept("quoted");
    if (scalar) return named({ kind: "scalar", text: scalar.text, plain: scalar.type === "plain", tag: tag?.text });
    if (this.sees("list") || (bareList && this.sees("-"))) return this.blockList(named({ kind: "list", items: [] }));
    if (this.accept("map")) return this.blockMap(named({ kind: "map", entries: [] }));
    if (this.accept("[")) return this.flowList(named({ kind: "list", items: [] }));
    if (this.accept("{")) return this.flowMap(named({ kind: "map", entries: [] }));
    return anchor || tag ? named({ ...EMPTY, tag: tag?.text }) : fail("no value");
  }

  private blockList(list: ListNode): ListNode {
    const isIndented = this.accept("list");
    while (this.accept("-")) list.items.push(this.sees("-", "?", ":", "dedent") ? EMPTY : this.node());
    if (isIndented) this.expect("dedent");
    return list;
  }

  private blockMap(map: MapNode): MapNode {
    const part = (): YamlNode => (this.sees("?", ":", "dedent") ? EMPTY : this.node(true));
    while (this.accept("?")) map.entries.push([part(), this.accept(":") ? part() : EMPTY]);
    this.expect("dedent");
    return map;
  }

  private flowList(list: ListNode): ListNode {
    this.separated("]", () => {
      const isPair = this.accept("?");
      if (isPair && this.sees(":", ",", "]")) fail("a pair with no key");
      list.items.push(isPair ? { kind: "map", entries: [this.flowPair()] } : this.node());
    });
    return list;
  }

  private flowMap(map: MapNode): MapNode {
    this.separated("}", () => {
      map.entries.push(this.accept("?") ? this.flowPair() : [this.node(), EMPTY]);
    });
    return map;
  }

  private flowPair(): [YamlNode, YamlNode] {
    const part = (): YamlNode => (this.sees(":", ",", "]", "}") ? EMPTY : this.node());
    return [part(), this.accept(":") ? part() : EMPTY];
  }

  private separated(closer: "]" | "}", readEntry: () => void): void {
    while (!this.sees(closer)) {
      readEntry();
      if (!this.accept(",")) break;
    }
    this.expect(closer);
  }

  private sees(...types: Token["type"][]): boolean {
    return types.includes(this.tokens[this.position]?.type ?? "end");
  }

  private accept(type: Token["type"]): Token | undefined {
    return this.tokens[this.position]?.type === type ? this.tokens[this.position++] : undefined;
  }

  private expect(type: Token["type"]): void {
    if (!this.accept(type)) fail(`no ${type} where one is due`);
  }
}
