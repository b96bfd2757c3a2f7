// Builds the command into the skill's own folder.

import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { SKILL_FOLDER } from "../../util/own-folder.ts";
import { buildScripts } from "./bundle.ts";
import { codeCaches } from "./code-caches.ts";
import { writeBuilt } from "./write.ts";

const folder = join(SKILL_FOLDER, "scripts");
const { files, buildId } = await buildScripts();
writeBuilt(folder, files);
const caches = await codeCaches(folder, buildId);
writeBuilt(folder, caches);
for (const name of readdirSync(folder))
  if (!files.has(name) && !caches.has(name)) rmSync(join(folder, name), { force: true });
