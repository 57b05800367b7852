// Drives the Chromium on the PATH through its DevTools protocol, which needs no package.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** @typedef {(method: string, params?: object) => Promise<any>} Send */

/** @returns {Promise<{send: Send, close: () => Promise<void>}>} one tab of 1280 by 800 pixels */
export async function openTab() {
  const profile = mkdtempSync(join(tmpdir(), "daybook-bench-"));
  const flags = ["--headless", "--remote-debugging-pipe", "--window-size=1280,800", `--user-data-dir=${profile}`];
  const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  const browser = spawn("chromium", [...flags, "--disable-background-networking", ...asRoot], {
    stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"],
  });
  const commands = /** @type {import("node:stream").Writable} */ (browser.stdio[3]);
  const answers = /** @type {import("node:stream").Readable} */ (browser.stdio[4]);

  /** @type {((answer: any) => void)[]} by the id of the command */
  const waiting = [];
  let unread = "";
  answers.setEncoding("utf8").on("data", (more) => {
    const messages = (unread + more).split("\0");
    unread = messages.pop() ?? "";
    for (const answer of messages.map((message) => JSON.parse(message))) {
      waiting[answer.id]?.(answer);
    }
  });

  /** @type {(method: string, params?: object, sessionId?: string) => Promise<any>} */
  const call = (method, params, sessionId) =>
    new Promise((resolve, reject) => {
      const id = waiting.push(({ result, error }) => (error ? reject(new Error(error.message)) : resolve(result))) - 1;
      commands.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    });

  const { targetId } = await call("Target.createTarget", { url: "about:blank" });
  const { sessionId } = await call("Target.attachToTarget", { targetId, flatten: true });
  return {
    send: (method, params) => call(method, params, sessionId),
    async close() {
      await Promise.all([once(browser, "exit"), call("Browser.close")]);
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
