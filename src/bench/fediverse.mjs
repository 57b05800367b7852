// Times one post on its way to many inboxes, and then reads pages while the blog's inbox is flooded.
// The heap is 256 MB, and everything stays on loopback.
// Usage: node src/bench/fediverse.mjs [--inboxes 2000] [--seconds 10] [--jar target/daybook.jar]. See docs/performance.md.
import { spawn } from "node:child_process";
import { createHash, generateKeyPairSync, sign, verify } from "node:crypto";
import { once } from "node:events";
import { readFileSync, rmSync } from "node:fs";
import { Agent, createServer, request } from "node:http";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";

const { values: options } = parseArgs({
  options: {
    inboxes: { type: "string", default: "2000" },
    seconds: { type: "string", default: "10" },
    jar: { type: "string", default: "target/daybook.jar" },
  },
});
const INBOXES = Number(options.inboxes);
const WORK = "target/fediverse-benchmark";
const HOST = "127.0.0.1:8474";
const BLOG = `http://${HOST}`;
const PASSWORD = "the benchmark's password";
const SERVERS = 100;
const ANSWER_DELAY = 50;
const FLOODERS = 200;

const keys = generateKeyPairSync("rsa", { modulusLength: 2048 });
const publicKeyPem = keys.publicKey.export({ type: "spki", format: "pem" });
const agent = new Agent({ keepAlive: true });
const digestOf = (/** @type {Buffer | string} */ body) => `SHA-256=${createHash("sha256").update(body).digest("base64")}`;
const secondsSince = (/** @type {number} */ start) => (performance.now() - start) / 1000;

/** What the other servers have seen. */
const seen = { accepts: 0, fetches: 0, /** @type {{inbox: string, text: string, signature: string}[]} */ posts: [] };

/** A server on which every account exists, and has an inbox of its own. It takes a moment to answer a post, as a distant one does. */
async function startPeer() {
  const server = createServer(async (incoming, outgoing) => {
    const { host, date, signature } = incoming.headers;
    const id = `http://${host}${incoming.url}`;
    if (incoming.method === "GET") {
      seen.fetches++;
      const actor = { id, type: "Person", preferredUsername: "reader", inbox: `${id}/inbox`, publicKey: { id: `${id}#key`, owner: id, publicKeyPem } };
      outgoing.writeHead(200, { "Content-Type": "application/activity+json" }).end(JSON.stringify(actor));
      return;
    }
    const body = await buffer(incoming);
    if (JSON.parse(String(body)).type === "Accept") {
      seen.accepts++;
    } else {
      const text = `(request-target): post ${incoming.url}\nhost: ${host}\ndate: ${date}\ndigest: ${digestOf(body)}`;
      seen.posts.push({ inbox: id, text, signature: String(signature).split('signature="')[1] });
      await sleep(ANSWER_DELAY);
    }
    outgoing.writeHead(202).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}`;
}

/**
 * @param {string} path
 * @param {Record<string, string>} headers
 * @param {string} [body]
 */
async function ask(path, headers = {}, body = undefined) {
  const [response] = await once(request(BLOG + path, { agent, headers, method: body ? "POST" : "GET" }).end(body), "response");
  return { status: Number(response.statusCode), text: String(await buffer(response)) };
}

/**
 * The benchmark is the trusted proxy, so it can name the client.
 * @param {{id: string, type: string, actor: string, object: string}} activity
 * @param {number} client
 * @param {boolean} forged
 */
async function deliver(activity, client, forged) {
  const body = JSON.stringify(activity);
  const [date, digest] = [new Date().toUTCString(), digestOf(body)];
  const text = `(request-target): post /-/ap/inbox\nhost: ${HOST}\ndate: ${date}\ndigest: ${digest}`;
  const value = (forged ? Buffer.alloc(256, 1) : sign("sha256", Buffer.from(text), keys.privateKey)).toString("base64");
  const signature = `keyId="${activity.actor}#key",headers="(request-target) host date digest",signature="${value}"`;
  const from = `2001:db8:0:${client.toString(16)}::1`;
  return (await ask("/-/ap/inbox", { date, digest, signature, "Content-Type": "application/activity+json", "X-Forwarded-For": from }, body)).status;
}

/** @param {() => Promise<boolean> | boolean} condition */
async function until(condition) {
  const start = performance.now();
  while (!(await condition())) {
    if (daybook.exitCode !== null || secondsSince(start) > 300) throw new Error(`Gave up waiting for ${condition}`);
    await sleep(20);
  }
}

/** @param {number} count @param {(index: number) => Promise<unknown>} work */
const together = (count, work) => Promise.all(Array.from({ length: count }, (_, index) => work(index)));

/** Asks in turn for a cached page and for one that needs the database. @param {() => boolean} goOn */
async function read(goOn) {
  const times = [];
  let failed = 0;
  while (goOn()) {
    const start = performance.now();
    if ((await ask(times.length % 2 ? "/" : "/posts.json")).status !== 200) failed++;
    times.push(performance.now() - start);
    await sleep(20);
  }
  times.sort((one, other) => one - other);
  if (failed > 0) process.exitCode = 1;
  return `${times.length} reads, ${failed} failed, median ${times[times.length >> 1].toFixed(0)} ms, slowest ${times.at(-1)?.toFixed(0)} ms`;
}

const peers = await together(SERVERS, startPeer);
const account = (/** @type {number} */ number) => `${peers[number % SERVERS]}/users/${number}`;

rmSync(WORK, { recursive: true, force: true });
const settings = [`data=${WORK}`, `base-url=${BLOG}`, `admin-password=${PASSWORD}`, "fediverse=true", "allow-private-addresses=true", "trusted-proxies=127.0.0.1"];
const flags = [`--server.port=${HOST.split(":")[1]}`, ...settings.map((setting) => `--daybook.${setting}`)];
const daybook = spawn("java", ["-Xmx256m", "-XX:+ExitOnOutOfMemoryError", "-jar", options.jar, ...flags], { stdio: ["ignore", "ignore", "inherit"] });
process.on("exit", () => daybook.kill());
await until(async () => (await ask("/-/ap/actor").catch(() => null))?.status === 200);
const blog = JSON.parse((await ask("/-/ap/actor")).text);

let start = performance.now();
await together(8, async (first) => {
  for (let number = first; number < INBOXES; number += 8) {
    const follow = { id: `${account(number)}#follow`, type: "Follow", actor: account(number), object: blog.id };
    await until(async () => (await deliver(follow, number % SERVERS, false)) === 202);
  }
});
await until(() => seen.accepts >= INBOXES);
console.log(`${INBOXES} accounts followed and were accepted in ${secondsSince(start).toFixed(1)} s.`);

const admin = { Authorization: `Basic ${btoa(`admin:${PASSWORD}`)}`, "Content-Type": "application/json" };
start = performance.now();
const published = await ask("/posts.json", admin, JSON.stringify({ title: "By the river", content: "Some words about the river.\n\n".repeat(200) }));
if (published.status !== 201) throw new Error(published.text);
const readDuringDelivery = read(() => seen.posts.length < INBOXES);
await until(() => seen.posts.length >= INBOXES);
const delivery = secondsSince(start);
console.log(`One post reached ${INBOXES} inboxes on ${SERVERS} servers in ${delivery.toFixed(1)} s. Meanwhile: ${await readDuringDelivery}.`);

// In turn: the Delete of an unknown account, a forgery by a stranger, and a forgery in a follower's name.
/** @type {Record<number, number>} */
const statuses = {};
let flooded = 0;
const flooding = () => secondsSince(start) < Number(options.seconds);
seen.fetches = 0;
start = performance.now();
const flood = together(FLOODERS, async (client) => {
  while (flooding()) {
    const number = flooded++;
    const actor = account(number % 3 === 2 ? number % INBOXES : INBOXES + number);
    const activity = number % 3 === 0 ? { type: "Delete", object: actor } : { type: "Follow", object: blog.id };
    const status = await deliver({ id: `${actor}#${number}`, actor, ...activity }, SERVERS + client, true);
    statuses[status] = (statuses[status] ?? 0) + 1;
  }
});
const readDuringFlood = await read(flooding);
await flood;
console.log(`A flood of ${flooded} requests from ${FLOODERS} clients got ${JSON.stringify(statuses)}, and caused ${seen.fetches} fetches.`);
console.log(`Meanwhile: ${readDuringFlood}.`);

const signed = seen.posts.filter((post) => verify("sha256", Buffer.from(post.text), blog.publicKey.publicKeyPem, Buffer.from(post.signature, "base64")));
const reached = new Set(signed.map((post) => post.inbox)).size;
const peak = Number(readFileSync(`/proc/${daybook.pid}/status`, "utf8").match(/VmHWM:\s+(\d+)/)?.[1]) / 1024;
console.log(`${reached} inboxes got a signed post, in ${seen.posts.length} requests. Memory peaked at ${peak.toFixed(0)} MB.`);
process.exit(reached === INBOXES && seen.posts.length === INBOXES && delivery < 60 ? process.exitCode : 1);
