import { claudeCode } from "./claude-code.ts";
import { cline } from "./cline.ts";
import { codex } from "./codex.ts";
import { copilot } from "./copilot.ts";
import type { Driver } from "./driver.ts";
import { geminiCli } from "./gemini-cli.ts";
import { opencode } from "./opencode.ts";
import { pi } from "./pi.ts";
import { qwenCode } from "./qwen-code.ts";

const DRIVERS: Record<string, Driver> = {
  "claude-code": claudeCode,
  cline,
  codex,
  copilot,
  "gemini-cli": geminiCli,
  opencode,
  pi,
  "qwen-code": qwenCode,
};

export function driverFor(id: string): Driver {
  const driver = DRIVERS[id];
  if (!driver) throw new Error(`the registry names a host for ${id}, which has no driver`);
  return driver;
}
