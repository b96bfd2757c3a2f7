import { type ChatMessage, contentText, type Protocol, type Reply, senderOf } from "./protocol.ts";

interface Part {
  text?: string;
  functionResponse?: { response: { output?: unknown } };
}

interface Body {
  systemInstruction?: { parts: Part[] };
  contents: { role?: string; parts: Part[] }[];
  tools?: { functionDeclarations?: { name: string; description?: string; parametersJsonSchema?: unknown }[] }[];
}

function messageOf(role: string | undefined, { text = "", functionResponse }: Part): ChatMessage {
  if (!functionResponse) return { role: senderOf(role), text };
  const { response } = functionResponse;
  return { role: "tool", text: typeof response.output === "string" ? response.output : JSON.stringify(response) };
}

function answer(reply: Reply): Record<string, unknown> {
  const parts =
    typeof reply === "string"
      ? [{ text: reply }]
      : reply.map(({ name, input }) => ({ functionCall: { name, args: input } }));
  return {
    candidates: [{ index: 0, content: { role: "model", parts }, finishReason: "STOP" }],
    usageMetadata: { promptTokenCount: 1, candidatesTokenCount: 1, totalTokenCount: 2 },
  };
}

export const gemini: Protocol<Body> = {
  path: /:(generateContent|streamGenerateContent)/,
  read: ({ systemInstruction, contents, tools = [] }, url) => ({
    model: /models\/([^:]+):/.exec(url)?.[1] ?? "",
    messages: [
      { role: "system", text: contentText(systemInstruction?.parts) },
      ...contents.flatMap(({ role, parts }) => parts.map((part) => messageOf(role, part))),
    ],
    tools: tools
      .flatMap(({ functionDeclarations = [] }) => functionDeclarations)
      .map(({ name, description = "", parametersJsonSchema }) => ({
        name,
        description,
        parameters: parametersJsonSchema,
      })),
  }),
  whole: answer,
  stream: (reply) => [answer(reply)],
};
