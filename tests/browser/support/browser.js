import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { after } from "node:test";
import { launch } from "./chromium.js";

export { launch, onPath } from "./chromium.js";

export const offlineFile = new URL("../../../dist/sentential.html", import.meta.url).href;
export const WIDE = { width: 1440, height: 900 };
export const PHONE = { width: 390, height: 844 };

let browser;
let watching = false;

/** A link's fragment, as a user would write it. */
export function fragment(settings) {
  return `#${Object.entries(settings)
    .map(([name, value]) => `${name}=${encodeURIComponent(value)}`)
    .join("&")}`;
}

/** Call it once at the top of a test file. */
export function useBrowser() {
  watching = true;
  after(async () => (await browser)?.close());
}

/** A blank page in a new profile. The test fails on any console error that it leaves in `page.errors`. */
export async function newPage(t, options = {}) {
  assert.ok(watching, "call useBrowser() first");
  browser ??= launch();
  const context = await (await browser).newContext({ viewport: WIDE, ...options });
  context.setDefaultTimeout(60_000);
  const page = await context.newPage();
  page.errors = [];
  page.on("pageerror", (error) => page.errors.push(error.stack));
  page.on("console", (message) => message.type() === "error" && page.errors.push(message.text()));
  t.after(async () => {
    await context.close();
    assert.deepEqual(page.errors, []);
  });
  return page;
}

/** The offline file, opened on these settings. `options` are Playwright's, such as viewport and colorScheme. */
export async function openPage(t, settings = {}, options = {}) {
  const page = await newPage(t, options);
  await page.goto(offlineFile + fragment(settings));
  await settled(page);
  return page;
}

/** Waits until the engine has answered and no view is waiting. */
export async function settled(page) {
  await page.waitForFunction(async () => {
    const idle = () => {
      const work = document.querySelector("s-page")?.work;
      return (
        work &&
        (work.source || work.problem) &&
        work.jobs.size === 0 &&
        !document.querySelector("[data-waiting], .drawing")
      );
    };
    for (;;) {
      const was = idle();
      await new Promise((resolve) => setTimeout(resolve, 30));
      if (was && idle()) return true;
    }
  });
}

/** Replaces the text of the grammar editor. */
export async function typeGrammar(page, text) {
  await page.getByRole("textbox", { name: "Grammar", exact: true }).first().click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

/** The texts of a table's cells, header row first, with white space collapsed. */
export function tableText(table) {
  return table.evaluate((element) =>
    [...element.querySelectorAll("tr:not([aria-hidden])")].map((row) =>
      [...row.children].map((cell) => cell.textContent.replace(/\s+/g, " ").trim()),
    ),
  );
}

/** Fails on a serious axe-core finding, or if the page scrolls sideways. */
export async function assertAccessible(page) {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"));
  const { violations } = await page.evaluate(() => axe.run({ resultTypes: ["violations"] }));
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  assert.deepEqual(
    serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
    [],
  );
  assert.ok(
    await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth),
    "the page scrolls sideways",
  );
}
