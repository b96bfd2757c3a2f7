import type { Command } from "commander";

export function declareSync(_program: Command): void {}
