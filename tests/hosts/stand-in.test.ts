import { expect, test } from "vitest";
import { withStandIn } from "../../scripts/hosts/model/stand-in.ts";
import { inTurn } from "../../scripts/hosts/session.ts";

const post = (url: string, body: unknown) => fetch(url, { method: "POST", body: JSON.stringify(body) });
const CALLS = ["first", "second"].map((name) => ({ name, input: { file: `${name}.txt` } }));

test.each([
  [
    "/v1/messages?beta=true",
    {
      system: [{ text: "Be brief" }],
      messages: [{ role: "user", content: [{ type: "tool_result", content: "A note" }] }],
      tools: [{ name: "read" }],
    },
  ],
  [
    "/v1/chat/completions",
    {
      messages: [
        { role: "system", content: "Be brief" },
        { role: "tool", content: "A note" },
      ],
      tools: [{ function: { name: "read" } }],
    },
  ],
  [
    "/v1/responses",
    {
      instructions: "Be brief",
      input: [{ output: "A note" }],
      tools: [{ type: "namespace", name: "files", tools: [{ type: "function", name: "read" }] }],
    },
  ],
  [
    "/v1beta/models/m:generateContent",
    {
      systemInstruction: { parts: [{ text: "Be brief" }] },
      contents: [{ role: "user", parts: [{ functionResponse: { response: { output: "A note" } } }] }],
      tools: [{ functionDeclarations: [{ name: "read" }] }],
    },
  ],
])("%s is read into the common form, and answered in turn", async (path, body) => {
  await withStandIn(
    inTurn(CALLS, ([result]) => `You sent ${result}`),
    async ({ url, requests }) => {
      const streamed = await post(url + path, { model: "m", stream: true, ...body });
      expect(streamed.headers.get("content-type")).toBe("text/event-stream");
      expect(await streamed.text()).toMatch(/first\.txt.*second\.txt/s);
      const whole = await post(url + path, { model: "m", ...body });
      expect(JSON.stringify(await whole.json())).toContain("You sent A note");
      expect(requests).toHaveLength(2);
      expect(requests[0]).toMatchObject({
        model: "m",
        messages: [
          { role: "system", text: "Be brief" },
          { role: "tool", text: "A note" },
        ],
        tools: [{ name: "read" }],
      });
    },
  );
});

test("an error in the script fails the run", async () => {
  const script = () => {
    throw new Error("no step for this request");
  };
  await expect(withStandIn(script, ({ url }) => post(`${url}/v1/messages`, { messages: [] }))).rejects.toThrow(
    "no step for this request",
  );
});
