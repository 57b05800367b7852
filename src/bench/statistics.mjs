// Measures what counting visits costs a cached page. See docs/performance.md.
// Usage: node src/bench/statistics.mjs [--seconds 10] [--warm-up 60], and --posts, --java or --jar as for run.mjs.
import { asAdmin, fetchOk, MEASURED, postsOf, scratchBlog } from "./blogs.mjs";
import { load } from "./load.mjs";
import { SECONDS, WARM_UP } from "./options.mjs";
import { daybook, install, PRODUCTION, residentMemory } from "./servers.mjs";

/** Short runs take turns on one server, because two starts of a JVM differ by more than counting costs. */
const ROUNDS = 9;
const RUN_SECONDS = Math.ceil(SECONDS / 5);

const figure = (/** @type {number} */ value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });
const medianOf = (/** @type {number[]} */ values) => values.toSorted((a, b) => a - b)[values.length >> 1];

await install();
const blog = await scratchBlog();
const server = await daybook(PRODUCTION, [...blog.flags, "--daybook.trusted-proxies=127.0.0.1"]);
const page = new URL((await postsOf(server.url))[MEASURED - 1].url).pathname;
const totals = async () => (await fetchOk(`${server.url}/admin/statistics.json`, { headers: asAdmin(blog) })).json();

/** @param {boolean} counting */
async function setCounting(counting) {
  const form = await fetchOk(`${server.url}/admin/settings`, { headers: asAdmin(blog) });
  const token = (await form.text()).match(/name="_csrf" value="([^"]+)"/)?.[1] ?? "";
  const cookies = form.headers.getSetCookie().map((cookie) => cookie.split(";")[0]);
  const body = new URLSearchParams({ _method: "put", _csrf: token, statistics: String(counting) });
  const headers = { ...asAdmin(blog), Cookie: cookies.join("; ") };
  await (await fetchOk(`${server.url}/admin/settings`, { method: "POST", headers, body })).arrayBuffer();
  await (await fetchOk(server.url + page)).arrayBuffer();
}

/**
 * @param {string} name
 * @param {(seconds: number) => Promise<import("./load.mjs").Load>} run
 */
async function compare(name, run) {
  for (const counting of [true, false]) {
    await setCounting(counting);
    await run(WARM_UP / 6);
  }
  const before = await totals();
  const rounds = [];
  let sent = 0;
  while (rounds.length < ROUNDS) {
    const rates = { on: 0, off: 0 };
    for (const counting of rounds.length % 2 === 0 ? [true, false] : [false, true]) {
      await setCounting(counting);
      const { rate, requests } = await run(RUN_SECONDS);
      rates[counting ? "on" : "off"] = rate;
      sent += counting ? requests : 0;
    }
    rounds.push(rates);
  }
  const after = await totals();
  const ratios = rounds.map(({ on, off }) => on / off);
  const rates = [medianOf(rounds.map(({ on }) => on)), medianOf(rounds.map(({ off }) => off))];
  const spread = `${figure(medianOf(ratios))} (${figure(Math.min(...ratios))} to ${figure(Math.max(...ratios))})`;
  const counted = [sent, after.views - before.views, after.visitors - before.visitors];
  console.log(`| ${[name, ...rates.map(figure), spread, ...counted, figure(residentMemory(server))].join(" | ")} |`);
}

console.log("| A cached post | Counting, requests/s | Not counting | Median ratio | Requests | Views | Visitors | MB RSS |");
console.log(`| --- |${" ---: |".repeat(7)}`);
await compare("One browser", (seconds) => load(server.url, [page], seconds));
await compare("A new visitor each time, behind a proxy", (seconds) => load(server.url, [page], seconds, 32, "visitors"));
await compare("A new visitor and a new referrer each time", (seconds) => load(server.url, [page], seconds, 32, "referrers"));
await server.stop();
