import assert from "node:assert/strict";
import { test } from "node:test";
import { engine } from "../api/support/engine.js";
import { assertAccessible, newPage, openPage, PHONE, settled, useBrowser } from "./support/browser.js";
import { hostPage, serve } from "./support/server.js";

useBrowser();

const PAIRS = "S -> C C\nC -> c C | d";
const practise = (t, settings, options) =>
  openPage(t, { grammar: PAIRS, view: "practice", ...settings }, options);
const feedback = (page) => page.getByRole("region", { name: "Feedback" });
const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const says = (page, text) => feedback(page).getByText(text).first().waitFor();

/** Presses Tab until the control with this name has the focus. */
async function tabTo(page, name, key = "Tab") {
  for (let presses = 0; presses < 120; presses++) {
    const label = await page.evaluate(
      () => document.activeElement.ariaLabel ?? document.activeElement.textContent.trim(),
    );
    if (label === name) return;
    await page.keyboard.press(key);
  }
  assert.fail(`Tab does not reach ${name}`);
}

test("a whole SLR exercise by keyboard, with a mistake and a hint", async (t) => {
  const page = await practise(t, { exercise: "collection" });
  const { keyboard } = page;
  const press = async (name, key) => {
    await tabTo(page, name, key);
    await keyboard.press("Enter");
    await settled(page);
  };
  await page.getByRole("tab", { name: "Practice" }).focus();

  // Numbered in another order than the engine's.
  const states = [
    ["S' -> .S\nS -> .CC\nC -> .cC\nC -> .d", "d 1, c 2, C 3, S 4"],
    ["C -> d.", ""],
    ["C -> c.C\nC -> .cC\nC -> .d", "d 1, c 2, C 5"],
    ["S -> C.C\nC -> .cC\nC -> .d", "d 1, c 2, C 6"],
    ["S' -> S.", ""],
    ["C -> cC.", ""],
    ["S -> CC.", ""],
  ];
  await tabTo(page, "Items of I0");
  for (const [number, [items, transitions]] of states.entries()) {
    if (number > 0) await press("+ Add a state");
    await keyboard.insertText(items);
    await keyboard.press("Tab");
    await keyboard.insertText(transitions);
  }
  await press("Check");
  await says(page, "That is right");
  await press("Next: ACTION and GOTO →");

  await page.getByText("The item sets that you built").waitFor();
  await tabTo(page, "ACTION[0, c]");
  const rows = [
    "s2 s1 - 4 3",
    "r3 r3 - - -",
    "s2 s1 - - 5",
    "s2 s1 - - 6",
    "- - acc - -",
    "r2 r2 r2 - -",
    "- - r1 - -",
  ];
  for (const cell of rows.join(" ").split(" ")) {
    if (cell !== "-") await keyboard.type(cell);
    await keyboard.press("Enter");
  }
  await says(page, "look again at 1 place");
  assert.equal(await field(page, "ACTION[1, $]").getAttribute("aria-invalid"), "true");
  assert.doesNotMatch(await feedback(page).innerText(), /forgotten|FOLLOW|r3/);
  await press("Hint ACTION[1, $]");
  await says(page, "$ forgotten");
  assert.doesNotMatch(await feedback(page).innerText(), /is missing|r3/);
  await keyboard.press("Enter");
  await says(page, "$ is in FOLLOW(C)");
  await assertAccessible(page);
  await press("ACTION[1, $]", "Shift+Tab");
  await keyboard.type("r3");
  await keyboard.press("Control+Enter");
  await says(page, "That is right");

  await press("Next: Parser steps →");
  await tabTo(page, "Next step");
  assert.equal(
    (await page.locator(".prompt").innerText()).trim(),
    "Parse c c c d d with the SLR(1) table, step by step.",
  );
  for (const step of ["s", "s", "s", "s", "r3", "r2", "r2", "r2", "shift", "reduce C -> d", "r1", "acc"]) {
    await keyboard.type(step);
    await keyboard.press("Enter");
    await settled(page);
  }
  await says(page, "That is right");
});

test("on a phone, keys type the signs, and the answer survives a reload", async (t) => {
  const page = await practise(
    t,
    { exercise: "goto", state: "0", symbol: "d" },
    { viewport: PHONE, hasTouch: true },
  );
  await field(page, "Your answer").tap();
  for (const key of ["C", "→", "d", "•"])
    await page.getByRole("button", { name: `Type ${key}`, exact: true }).tap();
  await page.reload();
  await settled(page);
  assert.equal(await field(page, "Your answer").inputValue(), "C → d • ");
  await page.getByRole("button", { name: "Check" }).tap();
  await says(page, "That is right");
  await assertAccessible(page);
});

test("clearing can be undone, and each exercise keeps its own answer", async (t) => {
  const page = await practise(t, { exercise: "first" });
  await field(page, "FIRST(S)").fill("c d");
  await page.getByRole("button", { name: "FOLLOW", exact: true }).click();
  assert.equal(await field(page, "FOLLOW(S)").inputValue(), "");
  await page.getByRole("button", { name: "FIRST", exact: true }).click();
  await field(page, "FIRST(S)").waitFor();
  await page.getByRole("button", { name: "Clear", exact: true }).click();
  await page.getByRole("button", { name: "Undo clear" }).click();
  assert.equal(await field(page, "FIRST(S)").inputValue(), "c d");
});

test("nothing on the page gives the answer away", async (t) => {
  const page = await practise(t, { exercise: "classes", input: "d d" });
  assert.doesNotMatch(
    await page.locator("body").innerText(),
    /conflict|\d+ states|in the language|nambiguous|✓|✗/,
  );
  const useless = await practise(t, { exercise: "remove-useless", grammar: "S -> a | B\nB -> B b\nC -> c" });
  assert.doesNotMatch(await useless.locator("aside").innerText(), /reach|derives|useless/);
});

test("a fresh exercise's link holds the grammar itself", async (t) => {
  const page = await practise(t, { exercise: "table", method: "lalr1" });
  await page.getByRole("button", { name: "Fresh grammar…" }).click();
  await field(page, "Seed").fill("alice");
  await page.keyboard.press("Enter");
  await page.getByText("Made from the seed alice").waitFor();
  const text = engine.generate({ seed: "alice", class: "lalr1" });
  await page.waitForFunction((wanted) => decodeURIComponent(location.hash).includes(wanted), text.trim());
  await settled(page);
  await assertAccessible(page);
});

test("a widget raises its score, and keeps the answer over a reload", async (t) => {
  const page = await newPage(t);
  const server = await serve(t);
  server.pages["/course.html"] = hostPage(
    server.site,
    `<sentential-widget view="practice" exercise="follow">${PAIRS}</sentential-widget>`,
  );
  await page.goto(`${server.origin}/course.html`);
  await field(page, "FOLLOW(S)").fill("$");
  await field(page, "FOLLOW(C)").fill("c d");
  await page.reload();
  assert.equal(await field(page, "FOLLOW(C)").inputValue(), "c d");
  assert.equal(await page.getByRole("group", { name: "Topic" }).count(), 0);
  await page.evaluate(() => {
    const widget = document.querySelector("sentential-widget");
    window.scored = new Promise((resolve) =>
      widget.addEventListener("sentential-score", ({ detail }) => resolve(detail)),
    );
  });
  await page.getByRole("button", { name: "Check" }).click();
  const { correct, score, question } = await page.evaluate(() => window.scored);
  assert.deepEqual(
    { correct, score, question },
    { correct: false, score: { right: 1, total: 2 }, question: { ask: "follow" } },
  );
});
