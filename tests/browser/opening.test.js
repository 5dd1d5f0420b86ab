// The offline file starts its engine before the page's own script has been read.
import assert from "node:assert/strict";
import { test } from "node:test";
import { fragment, newPage, offlineFile, settled, useBrowser } from "./support/browser.js";
import { ASSIGNMENTS } from "./support/grammars.js";

useBrowser();

/** `faults` spoils the first engine workers in turn. */
async function openWith(t, faults, link = fragment({ grammar: ASSIGNMENTS })) {
  const page = await newPage(t);
  await page.addInitScript((left) => {
    globalThis.started = [];
    globalThis.Worker = class extends Worker {
      constructor(url, options) {
        const fault = options.name === "sentential-engine" && left.shift();
        if (fault === "refused") throw new Error("refused");
        super(fault ? URL.createObjectURL(new Blob([fault])) : url, options);
        started.push({ name: options.name, beforePage: !globalThis.sententialParts?.app });
      }
    };
  }, faults);
  await page.goto(offlineFile + link);
  await settled(page);
  return page;
}

const headline = (page) => page.locator("s-classes h2").textContent();
const CLASSES = "This grammar is LALR(1) and LR(1), but not LL(1), LR(0) or SLR(1).";

test("the page takes over the worker that the file started", async (t) => {
  const page = await openWith(t, []);
  assert.equal(await headline(page), CLASSES);
  assert.deepEqual(await page.evaluate(() => started[0]), { name: "sentential-engine", beforePage: true });
  await page.workers()[0].evaluate(() => {
    addEventListener("message", ({ data }) => (self.asked ||= data.type === "ask"));
  });
  await page.getByRole("tab", { name: "LL(1)" }).click();
  await settled(page);
  assert.equal(await page.workers()[0].evaluate(() => self.asked), true);
});

test("the page starts a worker of its own if the file could not", async (t) => {
  assert.equal(await headline(await openWith(t, ["refused"])), CLASSES);
});

test("the page says so when no worker starts, and keeps the text", async (t) => {
  for (const fault of ["refused", "throw 0"]) {
    const page = await openWith(t, Array(50).fill(fault));
    await page.getByText("The engine could not start").first().waitFor();
    await page.locator(".cm-content").waitFor();
    assert.deepEqual(await page.locator(".cm-line").allTextContents(), ASSIGNMENTS.split("\n"));
  }
});

test("a worker that falls silent on its first question is replaced", async (t) => {
  const page = await openWith(t, [
    'onmessage = ({ data }) => data.type === "ping" && postMessage({ type: "ready" })',
  ]);
  assert.equal(await headline(page), CLASSES);
});

test("a link that is found damaged before the page is drawn is still reported", async (t) => {
  const page = await openWith(t, [], "#v=1&z=AAAA");
  await page.locator("s-status").getByText(/link/).waitFor();
});
