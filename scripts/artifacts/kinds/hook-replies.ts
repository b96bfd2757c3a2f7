/** Which replies a hook's code can give. */

import type { HookReply } from "../../providers/schema/hook-behaviour.ts";
import { memoize } from "../../util/memoize.ts";
import type { HookCode } from "./hook-code.ts";

export type Purpose = "context" | "block" | "ask" | "rewrite";

/** What each reply is for, and how it is written. */
export const REPLIES: Record<HookReply, { purpose: Purpose; words: string }> = {
  text: { purpose: "context", words: "plain text" },
  "specific-context": {
    purpose: "context",
    words: "`hookSpecificOutput` with `hookEventName` and `additionalContext`",
  },
  "unnamed-context": { purpose: "context", words: "`hookSpecificOutput.additionalContext` without `hookEventName`" },
  "top-context": { purpose: "context", words: "a top-level `additionalContext`" },
  "snake-context": { purpose: "context", words: "`additional_context`" },
  "exit-2": { purpose: "block", words: "exit code 2 with a reason on standard error" },
  "stdout-exit-2": { purpose: "block", words: "exit code 2 with only standard output" },
  "silent-exit-2": { purpose: "block", words: "exit code 2 with no output" },
  "exit-1": { purpose: "block", words: "exit code 1" },
  "decision-block": { purpose: "block", words: '`"decision": "block"` with a `reason`' },
  "decision-deny": { purpose: "block", words: '`"decision": "deny"` with a `reason`' },
  "specific-deny": {
    purpose: "block",
    words: '`hookSpecificOutput` with `hookEventName` and `"permissionDecision": "deny"`',
  },
  "unnamed-deny": { purpose: "block", words: "`hookSpecificOutput.permissionDecision` without `hookEventName`" },
  "top-deny": { purpose: "block", words: 'a top-level `"permissionDecision": "deny"`' },
  "permission-deny": { purpose: "block", words: '`"permission": "deny"`' },
  "block-after-text": { purpose: "block", words: "JSON that follows plain text" },
  "followup-message": { purpose: "block", words: "`followup_message`" },
  "specific-ask": { purpose: "ask", words: '`"permissionDecision": "ask"`' },
  "permission-ask": { purpose: "ask", words: '`"permission": "ask"`' },
  "specific-rewrite": { purpose: "rewrite", words: "`hookSpecificOutput.updatedInput`" },
};

const REFUSAL =
  /\bblock(?:ed|ing)?\b|\bden(?:y|ied)\b|not (?:allowed|permitted)|forbidden|refus|prohibit|protected|reject|dangerous/i;
const PRINTS = /\b(?:echo|printf|print|puts|console\.log|stdout|cat <<)/;
const PRINTS_ERRORS = />&2|stderr|console\.(?:error|warn)|\blogg(?:ing|er)\b|\bwarn\b/i;
/** A command that says nothing, whatever it finds. */
const TEST = /^(?:! *)?(?:\[\[? |test |[ef]?grep (?:-\w+ )*-\w*q|jq (?:-\w+ )*-\w*e)/;

export const repliesOf = memoize((code: HookCode): HookReply[] => {
  const json = jsonReplies(code.text).map((reply) =>
    REPLIES[reply].purpose === "block" && printsTextFirst(code) ? "block-after-text" : reply,
  );
  const isJson =
    json.length > 0 || /hookSpecificOutput|systemMessage|suppressOutput|["']continue["']|continue:/.test(code.text);
  return [...json, ...exitReplies(code), ...(!isJson && printedText(code) !== undefined ? (["text"] as const) : [])];
});

/** Whether a shell prints words on every run, before it comes to its decision. */
function printsTextFirst({ shellParts }: HookCode): boolean {
  return shellParts.some((part) => {
    const opening = part.slice(0, Math.max(0, part.search(/[dD]ecision/))).split(/\b(?:if|case|exec)\b|\(\)|<</)[0];
    return /^echo +["']?\p{L}[^>|;&\n]*[;\n]/mu.test(opening ?? "");
  });
}

function jsonReplies(text: string): HookReply[] {
  const hasKey = (key: string): boolean => new RegExp(`\\b${key}["']?\\]? *[:=,}]`).test(text);
  // The value may be in a variable, and then it is written somewhere else.
  const sets = (key: string, value: string): boolean =>
    new RegExp(`\\b${key}["']?\\]? *[:=] *["']${value}["']`).test(text) ||
    (new RegExp(`\\b${key}["']? *: *["']?[$%]|\\b${key}["']? *: *[a-z]|[{,]\\s*${key} *[,}]`).test(text) &&
      new RegExp(`["']${value}["']|[ =]${value}\\b(?! *[a-z])`).test(text));
  const isNested = text.includes("hookSpecificOutput");
  const isNamed = text.includes("hookEventName");
  const nested = isNamed ? "specific" : "unnamed";
  const hasContext = hasKey("additionalContext");
  // Code that serves several hosts writes the key once more than it nests it.
  const isAlsoAtTop = (key: string): boolean =>
    !isNested ||
    new RegExp(
      `(?:(?:printf|echo|dumps\\(|stringify\\(|return|=) ?["']?\\{(?:\\\\n|\\s)*|\\b(?:out|output|result)\\.)["']?${key}\\b`,
    ).test(text);
  const found: [HookReply, boolean][] = [
    [`${nested}-context`, hasContext && isNested],
    ["top-context", hasContext && isAlsoAtTop("additionalContext")],
    ["snake-context", /["']additional_context["'] *:|\{\s*additional_context *:/.test(text)],
    ["decision-block", sets("decision", "block")],
    ["decision-deny", /\bdecision["']? *: *["']deny["']/.test(text)],
    [`${nested}-deny`, isNested && sets("permissionDecision", "deny")],
    ["top-deny", sets("permissionDecision", "deny") && isAlsoAtTop("permissionDecision")],
    ["permission-deny", sets("permission", "deny")],
    ["followup-message", hasKey("followup_message")],
    ["specific-ask", isNested && sets("permissionDecision", "ask")],
    ["permission-ask", sets("permission", "ask")],
    ["specific-rewrite", isNested && hasKey("updatedInput")],
  ];
  return found.flatMap(([reply, isFound]) => (isFound ? reply : []));
}

function exitsWith({ text }: HookCode, status: number): RegExpExecArray[] {
  const returned = /exit\(main\(/.test(text) ? "|\\breturn " : "";
  return [
    ...text.matchAll(
      new RegExp(`(?:\\bexit[ (]+|SystemExit\\(|exitCode = ${returned})(?:[^\\n;()]{1,60} \\? )?${status}\\b`, "g"),
    ),
  ];
}

function exitReplies(code: HookCode): HookReply[] {
  const { text, command, isWhole, starts } = code;
  // Whatever the script exits with, the command then ends well.
  if (starts.length > 0 && /(?:\|\||;) *(?:true|:|exit 0) *$/.test(command) && !/exit [12]/.test(command)) return [];
  const replies: HookReply[] = [];
  if (exitsWith(code, 2).length > 0) {
    const isLoud = !isWhole || PRINTS_ERRORS.test(text) || followsProgram(code);
    replies.push(isLoud ? "exit-2" : printsOutsidePipes(code) ? "stdout-exit-2" : "silent-exit-2");
  }
  const isMeantToBlock = ({ index }: RegExpExecArray): boolean => {
    const before = text
      .slice(Math.max(0, index - 400), index)
      .split("\n")
      .slice(-4)
      .join("\n");
    const branch = before.split(/\bexcept\b|\bcatch\b|\bexit\b|\belse\b/).at(-1) ?? "";
    if (/\b(?:except|catch)\b/.test(before) || /non-?blocking|not block/i.test(branch)) return false;
    return (
      REFUSAL.test(branch) || (index < command.length && /\bgrep\b|\bcase\b|=~/.test(branch) && !/warn/i.test(branch))
    );
  };
  if (exitsWith(code, 1).some(isMeantToBlock)) replies.push("exit-1");
  return replies;
}

/** Whether the code exits with 1 after a warning, which elsewhere lets the call go ahead. */
export function warnsWithFailure(code: HookCode): boolean {
  return exitsWith(code, 1).some(({ index }) => {
    const before = code.text
      .slice(Math.max(0, index - 300), index)
      .split("\n")
      .slice(-2)
      .join("\n");
    return /\bwarn(?:ing)?\b/i.test(before) && !REFUSAL.test(before);
  });
}

/** Whether the exit follows the failure of a program, which may have given its own reason. */
function followsProgram({ shellParts, text }: HookCode): boolean {
  const tried = shellParts.flatMap((part) => [
    ...Array.from(part.matchAll(/([^|&;\n]{1,200})\|\| *[{(]?[^|\n]{0,200}exit 2/g), ([, one = ""]) => one),
    ...Array.from(part.matchAll(/\bif ! (?:[^|;\n]{1,200}\|)*([^|;\n]+)/g), ([, one = ""]) => one),
  ]);
  return tried.some((one) => !TEST.test(one.trim())) || /\$\?|subprocess|child_process/.test(text);
}

function printsOutsidePipes({ text }: HookCode): boolean {
  return text.split(/\n|;|&&|\|\|/).some((statement) => PRINTS.test(statement) && !/\||\$\(echo/.test(statement));
}

/** The statements with which the code surely prints words, and not JSON, to standard output. */
export const printedText = memoize(({ shellParts, text, command, starts }: HookCode): string | undefined => {
  if (starts.length > 0 && /(?<![2&])>(?!&1)|&>|[^|]\|[^|]/.test(command)) return undefined;
  if (/\bexec +1?>|json\.dumps?\(|JSON\.stringify\(|\bjq +-\w*n/.test(text)) return undefined;
  const inShell = shellParts.flatMap((part) => {
    const heredocs = Array.from(part.matchAll(/^[ \t]*cat +<<-? *["']?(\w+)["']?[ \t]*\n([\s\S]*?)\n[ \t]*\1$/gm));
    const statements = part
      .replace(/<<-? *["']?(\w+)["']?[\s\S]*?\n[ \t]*\1$/gm, "<<")
      // What a function prints is often caught by its caller, and what a group prints is often redirected.
      .replace(/^(?:function +)?[\w-]+ *\(\) *\{(?:.*\}$|[\s\S]*?^\})/gm, "")
      .replace(/\{\s[^{}]*\} *>.*/g, "")
      .replace(/\$\([^()]*\)/g, "…")
      .replace(/"[^"]*"|'[^']*'/g, (quoted) => quoted.replace(/[;|&<>\n]/g, " "))
      .split(/\n|;|&&|\|\|/)
      .map((statement) => statement.replace(/^\s*(?:(?:then|else|do|[{(])\s+)*/, "").replace(/ *2> *\/dev\/null/, ""));
    return [
      ...heredocs.map(([, , body = ""]) => body).filter((body) => !/^\s*\{/.test(body)),
      ...statements.filter(
        (statement) =>
          !/>|<<|\|(?! *(?:head|tail)\b)/.test(statement) &&
          /^(?:(?:echo|printf) +(?:-\w +)?(?!["']?(?:\{|%s|\\a|\\0|\$\{?\w+\}?["']?\s*$)).*\p{L}{2}|cat +(?!.*\.json)["'$\w.~/]|git +(?:status|log|diff|branch)\b)/u.test(
            statement,
          ),
      ),
    ];
  });
  const inOthers =
    text.match(/^.*\b(?:print|console\.log)\( *f?["'`]+(?!\{)(?!.*(?:stderr|file=)).*\p{L}{2}.*\)[;"']?$/gmu) ?? [];
  const all = [...inShell, ...inOthers];
  return all.length > 0 ? all.join("\n") : undefined;
});

/** Whether a shell's last statement is `test && …`, which exits with 1 whenever the test finds nothing. */
export function failsWhenNothingIsFound({ shellParts, starts, command }: HookCode): boolean {
  const isScriptAlone = starts.length === 1 && !/[;&|]/.test(command);
  const part = (isScriptAlone ? shellParts[1] : command) ?? "";
  const last = part
    .replace(/"[^"]*"|'[^']*'/g, "_")
    .replace(/\$\([^()]*\)|\{\s[^{}]*\}|\([^()]*\)/g, "_")
    .trim()
    .replace(/;$/, "")
    .split(/[;\n]/)
    .at(-1);
  const [first = "", ...rest] = last?.split("&&") ?? [];
  return rest.length > 0 && !last?.includes("||") && TEST.test(first.split("|").at(-1)?.trim() ?? "");
}
