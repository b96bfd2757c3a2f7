import { bundledRegistry } from "../../scripts/providers/bundled.ts";

export const REGISTRY = bundledRegistry();
