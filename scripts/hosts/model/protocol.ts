export interface ChatMessage {
  /** `tool` is the result of a tool call. */
  role: "system" | "user" | "assistant" | "tool";
  text: string;
}

export interface OfferedTool {
  name: string;
  description: string;
  /** The group that it is offered in, where the API has groups. */
  namespace?: string;
  parameters?: unknown;
}

/** One request to the model, in the same form whichever API carried it. */
export interface ModelRequest {
  model: string;
  messages: ChatMessage[];
  tools: OfferedTool[];
  /** As it was sent. */
  body: unknown;
}

export interface ToolCall {
  name: string;
  /** A string for a tool that takes free text. */
  input: Record<string, unknown> | string;
  namespace?: string;
}

/** Text ends the turn. Several calls are one parallel batch. */
export type Reply = string | ToolCall[];

/** What the model says when its script has nothing else. */
export const DONE = "Done.";

export type Script = (request: ModelRequest) => Reply | Promise<Reply>;

/** One vendor's wire format. `id` is different for every reply. */
export interface Protocol<Body> {
  path: RegExp;
  read(body: Body, url: string): Omit<ModelRequest, "body">;
  whole(reply: Reply, id: string): unknown;
  /** The data of each server-sent event. */
  stream(reply: Reply, id: string): (Record<string, unknown> | string)[];
}

export type MessageContent = string | { text?: string }[] | null | undefined;

export function contentText(content: MessageContent): string {
  return typeof content === "string" ? content : (content ?? []).map(({ text }) => text ?? "").join("\n");
}

export function senderOf(role: string | undefined): ChatMessage["role"] {
  if (role === "system" || role === "developer") return "system";
  if (role === "assistant" || role === "model") return "assistant";
  return role === "tool" ? "tool" : "user";
}

/** All that the model is told in words: the messages, and the descriptions of its tools. */
export function wordsOf({ messages, tools }: ModelRequest): string {
  return [...messages.map(({ text }) => text), ...tools.map(({ description }) => description)].join("\n");
}

export function toolResultsOf({ messages }: ModelRequest): string[] {
  return messages.filter(({ role }) => role === "tool").map(({ text }) => text);
}
