import { auditFirst } from "./audit.ts";

const HOSTS = "claude-code,codex,gemini-cli,qwen-code,copilot,cursor";
export const SCRIPT = '"$CLAUDE_PROJECT_DIR"/.claude/hook';

/** Audits one hook that is written for Claude Code. */
export function audit(event, matcher, command, files = {}, more = {}) {
  const hooks = { [event]: [{ matcher, hooks: [{ type: "command", command, ...more }] }] };
  return auditFirst({ ".claude/settings.json": JSON.stringify({ hooks }), ...files }, HOSTS);
}

export function inScript(event, matcher, ending, text) {
  return audit(event, matcher, `${{ sh: "bash", py: "python3", js: "node" }[ending]} ${SCRIPT}.${ending}`, {
    [`.claude/hook.${ending}`]: text,
  });
}

export function found({ findings }, rule, severity = "warning") {
  return findings.filter((finding) => finding.rule === rule && finding.severity === severity);
}

/** The providers for which the rule gives a warning. */
export function warned(result, rule) {
  return [...new Set(found(result, rule).flatMap(({ providers }) => providers))].sort().join(" ");
}
