import { contentText, type MessageContent, type Protocol, type Reply, senderOf } from "./protocol.ts";

interface Body {
  model: string;
  messages: { role: string; content?: MessageContent }[];
  tools?: { function?: { name: string; description?: string; parameters?: unknown } }[];
}

const USAGE = { prompt_tokens: 1, completion_tokens: 1, total_tokens: 2 };

function message(reply: Reply, id: string): Record<string, unknown> {
  if (typeof reply === "string") return { role: "assistant", content: reply };
  const calls = reply.map(({ name, input }, index) => ({
    index,
    id: `call_${id}_${index}`,
    type: "function",
    function: { name, arguments: JSON.stringify(input) },
  }));
  return { role: "assistant", content: null, tool_calls: calls };
}

function completion(object: string, id: string, choice: Record<string, unknown>): Record<string, unknown> {
  return { id: `chatcmpl-${id}`, object, created: 0, model: "m", choices: [{ index: 0, ...choice }] };
}

function finishReason(reply: Reply): string {
  return typeof reply === "string" ? "stop" : "tool_calls";
}

export const openaiChat: Protocol<Body> = {
  path: /\/chat\/completions(\?|$)/,
  read: ({ model, messages, tools = [] }) => ({
    model,
    messages: messages.map(({ role, content }) => ({ role: senderOf(role), text: contentText(content) })),
    tools: tools.flatMap((tool) => (tool.function ? [{ description: "", ...tool.function }] : [])),
  }),
  whole: (reply, id) => ({
    ...completion("chat.completion", id, { message: message(reply, id), finish_reason: finishReason(reply) }),
    usage: USAGE,
  }),
  stream: (reply, id) => [
    completion("chat.completion.chunk", id, { delta: message(reply, id), finish_reason: null }),
    { ...completion("chat.completion.chunk", id, { delta: {}, finish_reason: finishReason(reply) }), usage: USAGE },
    "[DONE]",
  ],
};
