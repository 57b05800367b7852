// Imports a list of subscribers into H2 under a 256 MB heap, and times one issue to an SMTP server on loopback.
// Meanwhile a reader and an author keep asking, and their waits are measured.
// Usage: node src/bench/newsletter.mjs [--subscribers 100000] [--jar target/daybook.jar]. See docs/performance.md.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";

const { values: options } = parseArgs({
  options: {
    subscribers: { type: "string", default: "100000" },
    jar: { type: "string", default: "target/daybook.jar" },
  },
});
const SUBSCRIBERS = Number(options.subscribers);
const WORK = "target/newsletter-benchmark";
const BLOG = "http://127.0.0.1:8474";
const PASSWORD = "the benchmark's password";
const DAYBOOK = ["-Xmx256m", "-jar", options.jar];
const LONGEST_SILENCE_MS = 60_000;
const PARAGRAPH = "The garden lay under *frost*, and we walked along [the river](/archive/) to the quiet market. ".repeat(6);

const received = { recipients: new Set(), messages: 0, bytes: 0, connections: 0, lastAt: 0 };

/** Takes every message, and keeps only the counts. @param {import("node:net").Socket} client */
function converse(client) {
  let pending = "";
  let recipient = "";
  let inMessage = false;
  received.connections++;
  client.setEncoding("latin1").setNoDelay().on("error", () => client.destroy());
  client.write("220 ready\r\n");
  client.on("data", (more) => {
    pending += more;
    if (!pending.endsWith(inMessage ? "\r\n.\r\n" : "\r\n")) {
      return;
    }
    if (inMessage) {
      received.recipients.add(recipient);
      received.messages++;
      received.bytes += pending.length;
      received.lastAt = performance.now();
    } else if (pending.startsWith("RCPT")) {
      recipient = pending;
    }
    inMessage = pending === "DATA\r\n";
    pending = "";
    client.write(inMessage ? "354 go on\r\n" : "250 ok\r\n");
  });
}

/**
 * @param {string} path
 * @param {object} [post] with it, the admin posts this as JSON
 */
async function ask(path, post) {
  const headers = { Authorization: `Basic ${btoa(`admin:${PASSWORD}`)}`, "Content-Type": "application/json" };
  const response = await fetch(BLOG + path, post && { method: "POST", headers, body: JSON.stringify(post) });
  await response.arrayBuffer();
  if (!response.ok) {
    throw new Error(`${path} answered ${response.status}`);
  }
}

/**
 * @param {number} pause in milliseconds
 * @param {() => Promise<void>} request
 * @returns {Promise<string>} the waits, once the issue has gone out
 */
async function keepAsking(pause, request) {
  const waits = [];
  while (received.recipients.size < SUBSCRIBERS || waits.length === 0) {
    const begun = performance.now();
    if (begun - received.lastAt > LONGEST_SILENCE_MS) {
      throw new Error(`Sending has stalled after ${received.messages} messages`);
    }
    await request();
    waits.push(performance.now() - begun);
    await sleep(pause);
  }
  waits.sort((first, second) => first - second);
  const at = (/** @type {number} */ share) => Math.round(waits[Math.floor(share * (waits.length - 1))]);
  return `${waits.length} answers, median ${at(0.5)} ms, 99th percentile ${at(0.99)} ms`;
}

rmSync(WORK, { recursive: true, force: true });
mkdirSync(WORK, { recursive: true });
const addresses = Array.from({ length: SUBSCRIBERS }, (_, number) => `reader${number}@example.org`);
writeFileSync(`${WORK}/list.csv`, `email\n${addresses.join("\n")}\n`);
const data = `--daybook.data=${WORK}/data`;
const importBegun = performance.now();
if (spawnSync("java", [...DAYBOOK, "subscribers", "import", `${WORK}/list.csv`, data], { stdio: "inherit" }).status !== 0) {
  process.exit(1);
}
console.log(`Importing ${SUBSCRIBERS} subscribers took ${((performance.now() - importBegun) / 1000).toFixed(1)} s, start and stop included.`);

const smtp = createServer(converse).listen(0, "127.0.0.1");
await once(smtp, "listening");
const settings = [
  `--server.port=${new URL(BLOG).port}`,
  `--daybook.admin-password=${PASSWORD}`,
  "--daybook.backups.daily=false",
  "--daybook.newsletter=true",
  "--daybook.newsletter-rate=0",
  "--spring.mail.host=127.0.0.1",
  `--spring.mail.port=${/** @type {import("node:net").AddressInfo} */ (smtp.address()).port}`,
];
const server = spawn("java", [...DAYBOOK, data, ...settings], { stdio: ["ignore", "ignore", "inherit"] });
process.on("exit", () => server.kill());
while (!(await fetch(BLOG).catch(() => null))?.ok) {
  if (server.exitCode !== null) {
    process.exit(1);
  }
  await sleep(200);
}

await ask("/posts.json", { title: "A walk in winter", content: Array(12).fill(PARAGRAPH).join("\n\n"), newsletter: true });
const begun = performance.now();
received.lastAt = begun;
const [home, search, saves] = await Promise.all([
  keepAsking(50, () => ask("/")),
  keepAsking(200, () => ask(`/search?q=river+${Date.now()}`)),
  keepAsking(1000, () => ask("/posts.json", { title: "A new draft", content: PARAGRAPH, status: "draft" })),
]);
const seconds = (received.lastAt - begun) / 1000;
const files = readdirSync(`${WORK}/data/database`).map((name) => statSync(`${WORK}/data/database/${name}`).size);
console.log(`${received.messages} messages of ${Math.round(received.bytes / received.messages / 1000)} KB in ${seconds.toFixed(1)} s, over ${received.connections} connections:`);
console.log(`${Math.round(SUBSCRIBERS / seconds)} a second. The database takes ${Math.round(files.reduce((sum, size) => sum + size) / 1e6)} MB.`);
console.log(`The home page: ${home}.\nA search: ${search}.\nSaving a draft: ${saves}.`);
server.kill();
await once(server, "exit");
smtp.close();
process.exitCode = received.messages === SUBSCRIBERS ? 0 : 1;
