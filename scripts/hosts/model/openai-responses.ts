import {
  type ChatMessage,
  contentText,
  type MessageContent,
  type OfferedTool,
  type Protocol,
  type Reply,
  senderOf,
} from "./protocol.ts";

interface Tool {
  type: string;
  name?: string;
  description?: string;
  parameters?: unknown;
  tools?: Tool[];
}

interface Body {
  model: string;
  instructions?: string;
  /** An item may bring more tools. */
  input: { role?: string; content?: MessageContent; output?: MessageContent; tools?: Tool[] }[];
  tools?: Tool[];
}

function flattened(tools: Tool[], namespace?: string): OfferedTool[] {
  return tools.flatMap(({ type, name = type, description = "", parameters, tools: members }) =>
    members ? flattened(members, name) : [{ name, description, parameters, namespace }],
  );
}

function items(reply: Reply, id: string): Record<string, unknown>[] {
  if (typeof reply === "string") {
    return [{ type: "message", id: `msg_${id}`, role: "assistant", content: [{ type: "output_text", text: reply }] }];
  }
  return reply.map(({ name, input, namespace }, index) => ({
    call_id: `call_${id}_${index}`,
    name,
    namespace,
    ...(typeof input === "string"
      ? { type: "custom_tool_call", input }
      : { type: "function_call", arguments: JSON.stringify(input) }),
  }));
}

function response(reply: Reply, id: string): Record<string, unknown> {
  const usage = { input_tokens: 1, output_tokens: 1, total_tokens: 2 };
  return { id: `resp_${id}`, object: "response", status: "completed", output: items(reply, id), usage };
}

export const openaiResponses: Protocol<Body> = {
  path: /\/responses(\?|$)/,
  read: ({ model, instructions = "", input, tools = [] }) => ({
    model,
    messages: [
      { role: "system", text: instructions },
      ...input.flatMap(({ role, content, output }): ChatMessage[] => {
        if (output !== undefined) return [{ role: "tool", text: contentText(output) }];
        return content ? [{ role: senderOf(role), text: contentText(content) }] : [];
      }),
    ],
    tools: flattened([...tools, ...input.flatMap((item) => item.tools ?? [])]),
  }),
  whole: response,
  stream: (reply, id) => [
    { type: "response.created", response: { id: `resp_${id}` } },
    ...items(reply, id).map((item, index) => ({ type: "response.output_item.done", output_index: index, item })),
    { type: "response.completed", response: response(reply, id) },
  ],
};
