import { join } from "node:path";
import { expect, test } from "vitest";
import { writeRelease } from "../../scripts/dev/release/folder.ts";
import { renderReadme } from "../../scripts/dev/release/readme.ts";
import { filesUnder, folderWith, textAt } from "../support/files.ts";

const RELEASE = { "README.md": renderReadme(), "skills/skill-portability/SKILL.md": "New" };
const write = (folder) => writeRelease(folder, new Map(Object.entries(RELEASE)));

test("a release makes its folder", () => {
  const folder = join(folderWith(), "new/built");
  write(folder);
  expect(filesUnder(folder)).toEqual(RELEASE);
});

test("a release may go into an empty repository", () => {
  const folder = folderWith({ ".git/HEAD": "Kept" });
  write(folder);
  expect(filesUnder(folder)).toEqual(RELEASE);
  expect(textAt(folder, ".git/HEAD")).toBe("Kept");
});

test("a release replaces the whole skill of an earlier one, and keeps what the user has put beside it", () => {
  const folder = folderWith({ ...RELEASE, "skills/skill-portability/scripts/old.cjs": "Old", "notes.txt": "Mine" });
  write(folder);
  expect(filesUnder(folder)).toEqual({ ...RELEASE, "notes.txt": "Mine" });
});

test.for([
  ["", "holds files that are not a release"],
  ["README.md", "is not a folder"],
])("a release leaves a checkout's %j as it is", ([path, message]) => {
  const files = { "README.md": "# skill-portability\n", "skills/skill-portability/SKILL.md": "Source" };
  const folder = folderWith(files);
  expect(() => write(join(folder, path))).toThrow(message);
  expect(filesUnder(folder)).toEqual(files);
});
