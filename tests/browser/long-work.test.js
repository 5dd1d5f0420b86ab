// The page never freezes: long work can be cancelled, and a dead worker is replaced.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  fragment,
  newPage,
  offlineFile,
  openPage,
  settled,
  typeGrammar,
  useBrowser,
} from "./support/browser.js";
import { ASSIGNMENTS, exponentialGrammar, HEAVY } from "./support/grammars.js";

useBrowser();

const lalrVerdict = (page, text) =>
  page
    .locator("s-verdicts")
    .getByRole("button", { name: `LALR(1) ${text}` })
    .waitFor();

test("long work shows progress, and Cancel stops it", async (t) => {
  const page = await newPage(t);
  await page.goto(offlineFile + fragment(HEAVY));
  await page.getByText(/Working… [\d,]+ states/).waitFor();
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.locator("#view").getByText("Cancelled.").waitFor();
  await page.getByText("Working…").waitFor({ state: "detached" });

  await page.locator("#view").getByRole("button", { name: "Try again" }).click();
  await page.getByText(/Working… [\d,]+ states/).waitFor();
});

test("an edit cancels long work, also when that work was restored by a reload", async (t) => {
  const page = await newPage(t);
  await page.goto(offlineFile + fragment(HEAVY));
  await page.getByRole("textbox", { name: "Input" }).fill("b0");
  await page.goto("about:blank");
  await page.goto(offlineFile);
  await page.getByText(/Working… [\d,]+ states/).waitFor();
  assert.equal(await page.getByRole("textbox", { name: "Input" }).inputValue(), "b0");
  await typeGrammar(page, ASSIGNMENTS);
  await lalrVerdict(page, "✓ 10 states");
  await settled(page);
});

test("past the limit on states, the page says so and offers more", async (t) => {
  const page = await openPage(t, {
    grammar: exponentialGrammar(4),
    "max-states": "50",
    view: "lr",
    method: "lr0",
  });
  await page.locator("#view").getByText("past the limit of 50 LR states").waitFor();
  await page.locator("#view").getByRole("button", { name: "Allow 500 states" }).click();
  await page.getByRole("grid", { name: "ACTION and GOTO" }).waitFor();
});

for (const [name, kill] of Object.entries({
  silently: () => self.close(),
  "with an error": () =>
    setTimeout(() => {
      throw new Error("killed");
    }),
})) {
  test(`a worker that dies ${name} is replaced`, async (t) => {
    const page = await openPage(t);
    for (const worker of page.workers()) await worker.evaluate(kill);
    await typeGrammar(page, ASSIGNMENTS);
    await lalrVerdict(page, "✓ 10 states");
    page.errors = page.errors.filter((error) => !error.includes("killed"));
  });
}

test("old results fade only once the new ones are late", async (t) => {
  const page = await openPage(t, { grammar: ASSIGNMENTS });
  const opacities = await page.locator("s-classes").evaluate((view) => {
    view.toggleAttribute("data-waiting");
    const before = getComputedStyle(view).opacity;
    for (const animation of view.getAnimations()) animation.finish();
    const late = getComputedStyle(view).opacity;
    view.toggleAttribute("data-waiting");
    return [before, late, getComputedStyle(view).opacity];
  });
  assert.deepEqual(opacities, ["1", "0.55", "1"]);
});
