import type { ToolCall } from "../../../hosts/model/protocol.ts";

interface FileCalls {
  write(file: string, content: string): ToolCall;
  edit(file: string, from: string, to: string): ToolCall;
}

function patch(...lines: string[]): ToolCall {
  const text = ["*** Begin Patch", ...lines, "*** End Patch"].join("\n");
  return { name: "exec", input: `text(await tools.apply_patch(${JSON.stringify(text)}))` };
}

function byFilePath(write: string, edit: string, more: object = {}): FileCalls {
  return {
    write: (file_path, content) => ({ name: write, input: { file_path, content } }),
    edit: (file_path, old_string, new_string) => ({
      name: edit,
      input: { file_path, old_string, new_string, ...more },
    }),
  };
}

/** How the model of each host that runs command hooks writes and edits a file. */
export const FILE_CALLS: Record<string, FileCalls> = {
  "claude-code": byFilePath("Write", "Edit"),
  "gemini-cli": byFilePath("write_file", "replace", { instruction: "Change a word" }),
  "qwen-code": byFilePath("write_file", "edit"),
  codex: {
    write: (file, content) => patch(`*** Add File: ${file}`, `+${content}`),
    edit: (file, from, to) => patch(`*** Update File: ${file}`, "@@", `-${from}`, `+${to}`),
  },
  copilot: {
    write: (path, file_text) => ({ name: "create", input: { path, file_text } }),
    edit: (path, old_str, new_str) => ({ name: "edit", input: { path, old_str, new_str } }),
  },
};
