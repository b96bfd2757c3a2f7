import { posix } from "node:path";
import { describe, expect, test } from "vitest";
import { parseArtifact } from "../../scripts/artifacts/read.ts";
import { isLoss } from "../../scripts/convert/conversion.ts";
import { convertAll } from "../../scripts/convert/convert.ts";
import { withPart } from "../../scripts/convert/merge/merge.ts";
import { Random } from "../../scripts/dev/differential/random.ts";
import { REGISTRY } from "../support/registry.ts";

const CLAUDE = REGISTRY.get("claude-code");
const SEEDS = 60;

/** One file of settings in, one out. */
function convert(kind, { path, text, provider }, target) {
  const artifact = parseArtifact(REGISTRY, path, Buffer.from(text), {
    kind,
    dialects: [provider],
    fileName: posix.basename(path),
  });
  const scope = target.kinds[kind].locations.some((location) => location.scope === "project") ? "project" : "user";
  const item = { artifact, namespace: [], name: "ours", skillName: "ours", files: [] };
  const [{ outputs, fields, findings, failure }] = convertAll(REGISTRY, [item], { targets: [target], scope });
  // What is said of `hooks` as a whole, such as that a tool reads another's file too, excuses no change of meaning.
  const losses = fields.filter((fate) => isLoss(fate) && fate.field !== "hooks");
  return { path: outputs[0]?.path, text: outputs.reduce(withPart, ""), provider: target, losses, findings, failure };
}

function randomServer(random) {
  const word = () =>
    random.pick([
      "a",
      "two words",
      'q"uo\\te',
      "it's",
      "ünï 🙂",
      "--flag=1",
      "",
      "100%",
      "a\nb",
      "${NAME}",
      "x/${OTHER}/y",
      "${LEVEL:-low}",
    ]);
  const map = (keys) => Object.fromEntries(random.several(1, 3, () => [random.pick(keys), word()]));
  const sometimes = (fields) => (random.percent(55) ? fields : {});
  const reach = random.percent(60)
    ? {
        command: "server",
        ...sometimes({ args: random.several(1, 3, word) }),
        ...sometimes({ env: map(["NAME", "MODE", "LEVEL"]) }),
      }
    : random.pick([
        {
          type: "http",
          url: "https://example.com/mcp",
          ...sometimes({ headers: { Authorization: "Bearer ${TOKEN}", ...map(["X-A", "X-B"]) } }),
        },
        { type: "http", url: "https://${HOST}/mcp" },
        { type: "sse", url: "https://example.com/sse" },
      ]);
  return {
    mcpServers: {
      [random.pick(["notes", "my-notes", "a.b"])]: { ...reach, ...sometimes({ timeout: random.pick([1500, 30_000]) }) },
    },
  };
}

function randomHook(random) {
  const event = random.pick([
    "PreToolUse",
    "PostToolUse",
    "SessionStart",
    "UserPromptSubmit",
    "Stop",
    "PreCompact",
    "SubagentStart",
    "StopFailure",
  ]);
  const matchers = event.endsWith("ToolUse")
    ? ["Bash", "Read", "Write|Edit", "Write", "Grep|WebFetch", "mcp__notes__.*", "Agent"]
    : [];
  const matcher = random.pick([undefined, ...matchers, ...(event === "SessionStart" ? ["startup"] : [])]);
  const command = random.pick(["./check.sh", 'echo "a b" | tr a \'$\' >> "$HOME/log"', "node 'ü.js'"]);
  const handler = {
    type: "command",
    command,
    ...(random.percent(60) && { timeout: random.pick([1, 30, 1200]) }),
    ...(random.percent(15) && { async: true }),
  };
  return { hooks: { [event]: [{ ...(matcher && { matcher }), hooks: [handler] }] } };
}

/** Less what may differ without a change of meaning. */
function canonical(value) {
  return JSON.parse(JSON.stringify(value), (key, member) => {
    if (key === "matcher") return member.replace("|PowerShell", "").replace("Task", "Agent").split("|").sort();
    if (key !== "env") return member;
    // A server inherits a variable that is given to it under its own name.
    const own = Object.entries(member).filter(([name, text]) => text !== `\${${name}}`);
    return own.length > 0 ? Object.fromEntries(own) : undefined;
  });
}

describe.each([
  ["mcp", ".mcp.json", randomServer],
  ["hooks", ".claude/settings.json", randomHook],
])("%s", (kind, path, make) => {
  const targets = REGISTRY.providers.filter(({ kinds }) => kinds[kind]?.support.value);

  test.for(targets.map(({ id }) => id))(
    "through %s and back, only what was reported is lost; a second conversion changes nothing",
    (id) => {
      const target = REGISTRY.get(id);
      let whole = 0;
      for (let seed = 1; seed <= SEEDS; seed++) {
        const source = make(new Random(seed));
        const there = convert(kind, { path, text: JSON.stringify(source), provider: CLAUDE }, target);
        const about = `seed ${seed}: ${JSON.stringify(source)} became ${there.text}`;
        if (there.failure) {
          expect(there.failure, about).toMatch(/^nothing in it can be kept/);
          continue;
        }
        expect(
          there.findings.map(({ rule }) => rule),
          about,
        ).toEqual([]);
        expect(convert(kind, there, target).text, about).toBe(there.text);
        const back = convert(kind, there, CLAUDE);
        expect(back.failure, about).toBeUndefined();
        if (there.losses.length > 0) continue;
        expect(canonical(JSON.parse(back.text)), about).toEqual(canonical(source));
        whole++;
      }
      expect(whole).toBeGreaterThan(2);
    },
  );
});
