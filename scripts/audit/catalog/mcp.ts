import { type Descriptions, lossRule, rule } from "./description.ts";

export const MCP_RULES = {
  "mcp-entry": rule(
    "format",
    "A server is written in a form that the provider does not read.",
    "Use the provider's form.",
  ),
  "mcp-transport": lossRule(
    "format",
    "The provider would not reach a remote server by the transport that it speaks.",
    "Name the transport in the provider's way.",
  ),
  "mcp-variable": rule(
    "format",
    "A variable in a server's settings reaches the server as written.",
    "Use the provider's own syntax.",
  ),
  // These hold for hooks too.
  "settings-wrapper": rule(
    "format",
    "Hooks or servers are under a key that the provider does not look at.",
    "Use the provider's key.",
  ),
  "json-nonstandard": rule(
    "format",
    "A JSON file has comments or trailing commas, which the provider does not take.",
    "Remove them.",
  ),
  "setting-ignored": lossRule(
    "format",
    "A key of a hook or a server has an effect on one provider and none on this one.",
    "Use the provider's own key, if it has one.",
  ),
  "timeout-unit": rule(
    "format",
    "A timeout is in seconds on one provider and in milliseconds on another.",
    "Give it in the provider's unit.",
  ),
  "secret-literal": rule(
    "format",
    "A token or a password is written out. Its value is never printed.",
    "Refer to an environment variable.",
  ),
} satisfies Descriptions;
