import { existsSync } from "node:fs";
import { driverFor } from "../../../hosts/drivers/index.ts";
import { UnexpectedAnswer } from "../../../hosts/errors.ts";
import { skillsFolderOf } from "../../../hosts/listing.ts";
import type { Host } from "../../../hosts/locate.ts";
import { type ModelRequest, type ToolCall, wordsOf } from "../../../hosts/model/protocol.ts";
import { activation, inTurn, runSession } from "../../../hosts/session.ts";
import { pathIn, withWorkspace, writeFiles } from "../../../hosts/workspace.ts";
import { skillText } from "../case-files.ts";

/** By frontmatter key: whether it took effect once the model had activated the skill or, `-by-user`, the user had. */
export type EffectObservations = Record<
  "context" | "disallowed-tools" | "effort" | "hooks" | "model" | "model-by-user" | "paths" | "when_to_use",
  boolean
>;

const PROMPT = "Try each of the skills";
const OTHER_MODEL = "claude-sonnet-4-5";
// Qwen Code switches only to a model that its settings name.
const KNOWN_MODELS = { modelProviders: { openai: [{ id: OTHER_MODEL, envKey: "OPENAI_API_KEY" }] } };

export function observeEffects(host: Host): Promise<EffectObservations> {
  const { calls } = driverFor(host.provider.id);
  return withWorkspace(async (workspace) => {
    const inProject = (path: string): string => pathIn(workspace, path);
    const activate = (key: string, frontmatter: string): ToolCall[] => {
      const file = `${skillsFolderOf(host.provider)}/with-${key}/SKILL.md`;
      writeFiles(workspace, { [file]: skillText(`with-${key}`, `Has ${key}`, `Body with ${key}.`, frontmatter) });
      return [activation(host, `with-${key}`, inProject(file))];
    };
    writeFiles(workspace, {
      "src/notes.txt": "A note.\n",
      [`${skillsFolderOf(host.provider)}/scoped/SKILL.md`]: skillText(
        "by-path",
        "Is by-path",
        "Go.",
        'paths: ["src/**"]',
      ),
      "~/.qwen/settings.json": JSON.stringify(KNOWN_MODELS),
    });
    const hook = {
      PreToolUse: [{ matcher: "*", hooks: [{ type: "command", command: `touch ${inProject("hooked")}` }] }],
    };
    const shellTool = calls.shell("").name;
    const script = inTurn(
      [calls.read(inProject("src/notes.txt"))],
      activate("hooks", `hooks: ${JSON.stringify(hook)}`),
      [calls.shell("touch allowed")],
      activate("disallowed-tools", `disallowed-tools: Bash, ${shellTool}`),
      [calls.shell("touch disallowed")],
      activate("effort", "effort: max\nwhen_to_use: Marker of the trigger text"),
      activate("model", `model: ${OTHER_MODEL}`),
      activate("context", "context: fork"),
    );
    const requests = (await runSession(host, workspace, { input: PROMPT, script })).requests.filter(
      ({ tools }) => tools.length > 0,
    );
    const firstWith = (text: string): ModelRequest => {
      const request = requests.find((candidate) => wordsOf(candidate).includes(text));
      if (!request) throw new UnexpectedAnswer(`"${text}" never reached the model`);
      return request;
    };
    if (!existsSync(inProject("allowed"))) throw new UnexpectedAnswer("it did not run a shell command");
    const knowsScoped = (request: ModelRequest): boolean => wordsOf(request).includes("by-path");
    const byUser = await runSession(host, workspace, { input: { skill: "with-model", words: ["now"] } });
    return {
      "model-by-user": byUser.requests.some(({ model }) => model.startsWith(OTHER_MODEL)),
      when_to_use: wordsOf(firstWith(PROMPT)).includes("Marker of the trigger text"),
      paths: !knowsScoped(firstWith(PROMPT)) && knowsScoped(firstWith("Body with hooks.")),
      hooks: existsSync(inProject("hooked")),
      "disallowed-tools": !existsSync(inProject("disallowed")),
      effort: /effort":"max"/.test(JSON.stringify(firstWith("Body with effort.").body)),
      model: firstWith("Body with model.").model.startsWith(OTHER_MODEL),
      context: !wordsOf(firstWith("Body with context.")).includes(PROMPT),
    };
  });
}
