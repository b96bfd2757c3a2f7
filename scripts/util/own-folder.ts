import { fileURLToPath } from "node:url";

/** The folder of this product's own skill. The build replaces this module, since the built command lies inside it. */
export const SKILL_FOLDER: string = fileURLToPath(new URL("../../skills/skill-portability", import.meta.url));
