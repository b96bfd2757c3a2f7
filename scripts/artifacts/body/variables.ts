import type { Registry } from "../../providers/registry.ts";
import { unbraced, variablesByToken } from "../../providers/variables.ts";
import { escapeRegExp } from "../../util/prose.ts";
import type { Artifact } from "../artifact.ts";
import { pagesOf, perArtifact } from "../artifact.ts";
import type { Page, Span } from "../page.ts";
import { cuesOn } from "./cues.ts";
import type { Usage } from "./usage.ts";
import { isSample, teachesExtending, usageAt } from "./usage.ts";

function anyVariable(registry: Registry): RegExp {
  const spellings = [...registry.table(variablesByToken).keys()].flatMap((token) => {
    const bare = unbraced(token);
    return bare ? [escapeRegExp(token), `${escapeRegExp(bare)}\\b`] : [escapeRegExp(token)];
  });
  return new RegExp(spellings.join("|"), "y");
}

export const variablesIn = perArtifact((artifact: Artifact) =>
  pagesOf(artifact).flatMap((page) =>
    page
      .matchesAt(cuesOn(artifact.registry, page).variable, artifact.registry.table(anyVariable))
      .flatMap(({ index, 0: text }) => {
        const variable =
          artifact.registry.table(variablesByToken).get(text) ??
          artifact.registry.table(variablesByToken).get(`\${${text.slice(1)}}`);
        const context = page.contextAt(index);
        // In settings, and unbraced, most of these are the environment variables that hooks and servers do get.
        const isForSettings = context.in === "code-block" && /^(?:json[c5]?|ya?ml|toml)$/.test(context.language);
        const isEnvironment =
          !artifact.registry.table(variablesByToken).has(text) &&
          variable?.meaning !== "skill-folder" &&
          variable?.meaning !== "plugin-folder";
        const isProgramText =
          context.in === "code-block" && !text.startsWith("$") && page.source.text[index - 1] === "$";
        return !variable || isSample(context) || isForSettings || isEnvironment || isProgramText
          ? []
          : [
              {
                page,
                index,
                text,
                variable,
                usage: usageOf(artifact, page, { start: index, end: index + text.length }),
              },
            ];
      }),
  ),
);

/** A variable that leads to a file of the skill is used, even in an example. One that leads nowhere may be the topic. */
function usageOf(artifact: Artifact, page: Page, span: Span): Usage {
  const { before, after } = page.source.around(span.start, span.end);
  const path = /^["']?\/([\w./-]+)/.exec(after)?.[1];
  const usage = usageAt(page, span);
  const isOwnFile = path !== undefined && artifact.shipped.some((file) => path.endsWith(file.path));
  if (isOwnFile) return usage === "subject" ? "use" : usage;
  const isTopic =
    teachesExtending(artifact) || (path === undefined && /\b(?:hooks?|plugins?|variables?)\b/.test(before + after));
  return usage === "use" && isTopic ? "subject" : usage;
}
