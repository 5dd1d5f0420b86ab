// Playwright drives only its own build of Firefox, so this speaks WebDriver BiDi to the system's.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import WebSocket from "ws";
import { fragment, offlineFile, onPath } from "./support/browser.js";
import { ASSIGNMENTS } from "./support/grammars.js";
import { hostPage, serve } from "./support/server.js";

async function startFirefox(t) {
  const profile = mkdtempSync(join(tmpdir(), "sentential-"));
  const args = ["--headless", "--no-remote", "--profile", profile, "--remote-debugging-port", "0"];
  const firefox = spawn(onPath("firefox-esr", "firefox"), args, {
    env: { ...process.env, HOME: profile },
    stdio: ["ignore", "ignore", "pipe"],
  });
  const exited = once(firefox, "exit");
  t.after(async () => {
    firefox.kill();
    await exited;
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  });
  const address = await new Promise((resolve, reject) => {
    let log = "";
    firefox.stderr.on("data", (text) => {
      log += text;
      const found = /(ws:\/\/\S+)\s/.exec(log);
      if (found) resolve(found[1]);
    });
    exited.then(() => reject(new Error(log)));
  });
  const socket = new WebSocket(`${address}/session`).on("error", () => {});
  await once(socket, "open");
  let id = 0;
  return async (method, params) => {
    socket.send(JSON.stringify({ id: ++id, method, params }));
    const reply = JSON.parse((await once(socket, "message"))[0]);
    assert.equal(reply.type, "success", reply.message);
    return reply.result;
  };
}

test("the offline file and a widget work in Firefox", { timeout: 240_000 }, async (t) => {
  const send = await startFirefox(t);
  await send("session.new", { capabilities: {} });
  const { context } = await send("browsingContext.create", { type: "tab" });
  const server = await serve(t);
  server.pages["/course.html"] = hostPage(
    server.site,
    `<sentential-widget view="lr" method="slr1">${ASSIGNMENTS}</sentential-widget>`,
  );

  for (const url of [
    offlineFile + fragment({ grammar: ASSIGNMENTS, view: "lr", method: "slr1" }),
    `${server.origin}/course.html`,
  ]) {
    await send("browsingContext.navigate", { context, url, wait: "complete" });
    const expression = `(async () => {
      const root = document.querySelector("sentential-widget")?.shadowRoot ?? document;
      while (!root.querySelector("s-graph .box") || !root.querySelector("td.conflict")) await new Promise((go) => setTimeout(go, 100));
      return root.querySelector("td.conflict").textContent.trim() + " " + root.querySelectorAll("s-graph .box").length;
    })()`;
    const { result } = await send("script.evaluate", { expression, target: { context }, awaitPromise: true });
    assert.equal(result.value, "s6/r5 10");
  }
});
