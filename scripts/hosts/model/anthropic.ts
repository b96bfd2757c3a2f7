import { type ChatMessage, contentText, type MessageContent, type Protocol, type Reply, senderOf } from "./protocol.ts";

interface Body {
  model: string;
  system?: MessageContent;
  messages: { role: string; content: string | { type: string; text?: string; content?: MessageContent }[] }[];
  tools?: { name: string; description?: string; input_schema?: unknown }[];
}

function message(reply: Reply, id: string): Record<string, unknown> & { content: Record<string, unknown>[] } {
  const isText = typeof reply === "string";
  return {
    id: `msg_${id}`,
    type: "message",
    role: "assistant",
    model: "stand-in",
    content: isText
      ? [{ type: "text", text: reply }]
      : reply.map(({ name, input }, index) => ({ type: "tool_use", id: `toolu_${id}_${index}`, name, input })),
    stop_reason: isText ? "end_turn" : "tool_use",
    usage: { input_tokens: 1, output_tokens: 1 },
  };
}

export const anthropic: Protocol<Body> = {
  path: /\/messages(\?|$)/,
  read: ({ model, system, messages, tools = [] }) => ({
    model,
    messages: [
      { role: "system", text: contentText(system) },
      ...messages.flatMap(({ role, content }): ChatMessage[] =>
        typeof content === "string"
          ? [{ role: senderOf(role), text: content }]
          : content.map((block) =>
              block.type === "tool_result"
                ? { role: "tool", text: contentText(block.content) }
                : { role: senderOf(role), text: block.text ?? "" },
            ),
      ),
    ],
    tools: tools.map(({ name, description = "", input_schema }) => ({ name, description, parameters: input_schema })),
  }),
  whole: message,
  stream(reply, id) {
    const { content, stop_reason, ...head } = message(reply, id);
    return [
      { type: "message_start", message: { ...head, content: [], stop_reason: null } },
      ...content.flatMap((block, index) => {
        const [empty, delta] =
          block.type === "text"
            ? [{ text: "" }, { type: "text_delta", text: block.text }]
            : [{ input: {} }, { type: "input_json_delta", partial_json: JSON.stringify(block.input) }];
        return [
          { type: "content_block_start", index, content_block: { ...block, ...empty } },
          { type: "content_block_delta", index, delta },
          { type: "content_block_stop", index },
        ];
      }),
      { type: "message_delta", delta: { stop_reason }, usage: head.usage },
      { type: "message_stop" },
    ];
  },
};
