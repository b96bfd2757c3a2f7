import { isMap } from "../../../util/values.ts";
import { decodeUtf8 } from "../decode.ts";
import { splitAtFences } from "../fences.ts";
import { type Loader, readingOf, unread } from "../reading.ts";
import { type Fields, stringOrEmpty } from "../values.ts";
import { parseJsYaml4 } from "../yaml/engines.ts";

/** Unlike its loader of skills, this one has no fallback and knows no other encoding. */
export const geminiCli: Loader = {
  read(bytes) {
    const text = decodeUtf8(bytes);
    const fenced = splitAtFences(text, /^\uFEFF?---[ \t]*\r?\n/, /\r?\n---[ \t]*(?:\r?\n|$)/);
    if (!fenced) return unread("no-frontmatter", text, "refused");
    const parsed = parseJsYaml4(fenced.yaml);
    // A list holds remote agents, and the first stands for the file.
    const [first] = Array.isArray(parsed?.value) ? parsed.value : [parsed?.value];
    return isMap(first) && isRemote(first) ? { fields: asLocal(first), body: "" } : readingOf(parsed, fenced.body);
  },

  identify: ({ fields }, stem) => ({
    name: stringOrEmpty(fields.name) || stem,
    description: stringOrEmpty(fields.description),
  }),
};

function isRemote({ kind = "remote", agent_card_url: url, agent_card_json: json }: Fields): boolean {
  return kind === "remote" && (typeof url === "string") !== (typeof json === "string");
}

/** A remote agent's card stands for its description and prompt; its other keys are held to the same rules. */
function asLocal(fields: Fields): Fields {
  const own = ["kind", "auth", "agent_card_url", "agent_card_json"];
  const rest = Object.entries(fields).filter(([key]) => !own.includes(key));
  return { ...Object.fromEntries(rest), description: fields.description || " " };
}
