import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { writeSkills } from "../../../scripts/dev/bench/skills.ts";
import { cli } from "../../support/cli.ts";
import { folderWith } from "../../support/files.ts";

const MARKUP = "</script><img src=x onerror=document.title=1>";
const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
  ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
);

test("the report of 1,500 skills filters, opens findings by keyboard, keeps text as text, and fetches nothing", async () => {
  const root = folderWith({ "odd/SKILL.md": `---\nname: "${MARKUP}"\ndescription: ${MARKUP}: x\n---\nGo.\n` });
  writeSkills(root, 1499);
  await cli(root, ["--format", "html", "--output", "report.html"]);
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? candidates.find(existsSync),
    args: ["--host-resolver-rules=MAP * ~NOTFOUND"],
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const [requests, errors] = [[], []];
  page.on("request", (request) => requests.push(request.url())).on("pageerror", (error) => errors.push(error));
  const url = pathToFileURL(join(root, "report.html")).href;
  await page.goto(url);
  expect(await page.textContent("#count")).toBe("1500 of 1500 shown");

  expect(await page.locator("#summary svg").count()).toBe(10);
  await page.click('[data-filter="broken"]');
  const [, broken] = /(\d+) are broken/.exec(await page.textContent("#headline"));
  expect(await page.textContent("#count")).toBe(`${broken} of 1500 shown (broken)`);
  const cause = page.locator(".half button").first();
  const [, files] = /in ([\d,]+) file/.exec(await cause.textContent());
  await cause.click();
  expect(await page.locator("#rows tr:visible").count()).toBe(Number(files.replace(",", "")));
  await cause.click();

  await page.selectOption("#verdict", "incompatible");
  await page.selectOption("#provider", "qwen-code");
  expect(await page.textContent("#count")).toBe("1 of 1500 shown");
  await page.selectOption("#provider", "");
  await page.fill("#search", "odd yaml-invalid");
  await page.focus("#provider");
  for (const key of ["Tab", "ArrowRight", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  expect(await page.textContent("dialog h2")).toBe(`${MARKUP} on cline`);
  expect(await page.textContent("dialog pre")).toBe(`3 | description: ${MARKUP}: x`);
  await page.keyboard.press("Escape");
  expect(await page.getAttribute(":focus", "aria-label")).toBe(`${MARKUP} on cline: incompatible`);
  expect({ title: await page.title(), requests, errors }).toEqual({
    title: "Portability report",
    requests: [url],
    errors: [],
  });
});
