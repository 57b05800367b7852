// Measures Daybook beside nginx and, if one is given, a WordPress. See docs/performance.md.
import { rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { daybook, install, load, nginx, PLAIN, PRODUCTION, residentMemory, seeded, WORK } from "./servers.mjs";

/** @typedef {import("./servers.mjs").Load} Load */
/** @typedef {{id: number, url: string}} Post */

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    peer: { type: "string" },
    seconds: { type: "string", default: "10" },
    "warm-up": { type: "string", default: "60" },
    "postgres-small": { type: "string" },
    "postgres-large": { type: "string" },
  },
});
const SECONDS = Number(options.seconds);
const WARM_UP = Number(options["warm-up"]);
const UNCACHED = "--daybook.page-cache=false";
const WORDS = "garden window letter morning river winter market kitchen harbour quiet question evening".split(" ");
const QUERIES = WORDS.flatMap((first) => WORDS.map((second) => (first === second ? first : `${first}+${second}`)));
const PEER_POSTS = Array.from({ length: 1000 }, (_, index) => `/post-${index + 1}/`);
const PEER_PATHS = {
  post: ["/post-500/"],
  home: ["/"],
  tag: ["/tag/tag-7/"],
  month: ["/2024/06/"],
  search: QUERIES.map((query) => `/?s=${query}`),
};

const pathOf = (/** @type {{url: string}} */ resource) => new URL(resource.url).pathname;
const figure = (/** @type {number} */ value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });

/**
 * @param {string} measure
 * @param {number} ours
 * @param {string} [other] what it is compared with
 * @param {number} [theirs]
 */
function report(measure, ours, other = "", theirs = undefined) {
  const comparison = theirs === undefined ? "| |" : `${other} ${figure(theirs)} | ${figure(ours / theirs)} |`;
  console.log(`| ${measure} | ${figure(ours)} | ${comparison}`);
}

/**
 * A load that must have no error, or its figures would mean nothing.
 * @type {typeof load}
 */
async function cleanLoad(url, paths, seconds, connections) {
  const result = await load(url, paths, seconds, connections);
  if (result.errors > 0) {
    throw new Error(`${result.errors} errors from ${url}${paths[0]}`);
  }
  return result;
}

/** @param {string[]} paths */
async function peerLoad(paths) {
  if (!options.peer) {
    return undefined;
  }
  const result = await cleanLoad(options.peer, paths, SECONDS);
  await sleep(2000); // It is still answering the requests that wrk left behind.
  return result;
}

/**
 * Typical pages of a seeded blog.
 * @param {string} url
 */
async function pagesOf(url) {
  const newest = await fetch(`${url}/posts.json?per_page=1`);
  const total = Number(newest.headers.get("X-Total-Count"));
  const [middle] = await (await fetch(`${url}/posts.json?per_page=1&page=${total / 2}`)).json();
  const tags = await (await fetch(`${url}/tags.json`)).json();
  return {
    post: [pathOf(middle)],
    home: ["/"],
    tag: [pathOf(tags[25])],
    month: [pathOf(middle).slice(0, "/2024/06/".length)],
    feed: ["/feed.xml"],
    "last page": [`/?page=${total / 10}`],
  };
}

/**
 * @param {string} url
 * @returns {Promise<Post[]>}
 */
async function postsOf(url) {
  const pages = Array.from({ length: 10 }, (_, index) => fetch(`${url}/posts.json?per_page=100&page=${index + 1}`));
  return (await Promise.all(pages.map(async (page) => (await page).json()))).flat();
}

/**
 * @param {string} url
 * @param {Post} post
 */
async function comment(url, post) {
  const body = JSON.stringify({ commenter: "Reader", body: `I read this with pleasure, ${Math.random()}. `.repeat(4) });
  const headers = { "Content-Type": "application/json" };
  const response = await fetch(`${url}/posts/${post.id}/comments.json`, { method: "POST", headers, body });
  if ((await response.json()).status !== "approved") {
    throw new Error(`A comment was answered with status ${response.status}`);
  }
}

/** A blog that a measure is about to comment on is seeded anew. */
function freshBlog() {
  rmSync(`${WORK}/commented`, { recursive: true, force: true });
  return seeded("commented", 1000);
}

async function cached() {
  const server = await daybook(PRODUCTION, await freshBlog());
  const posts = await postsOf(server.url);
  const page = pathOf(posts[500]);
  const files = await nginx(server.url + page);
  await cleanLoad(server.url, posts.map(pathOf), WARM_UP / 2);
  const ours = await cleanLoad(server.url, [page], SECONDS);
  report("Cached post, requests/s", ours.rate, "nginx", (await cleanLoad(files.url, ["/index.html"], SECONDS)).rate);
  await files.stop();

  /** @type {Promise<void>[]} */
  const comments = [];
  const timer = setInterval(() => comments.push(comment(server.url, posts[(comments.length * 37) % posts.length])), 100);
  await cleanLoad(server.url, posts.map(pathOf), WARM_UP / 4);
  const mixed = await cleanLoad(server.url, posts.map(pathOf), SECONDS);
  clearInterval(timer);
  await Promise.all(comments);
  report("Random posts, a comment every 100 ms, p99 ms", mixed.p99, "WordPress", (await peerLoad(PEER_POSTS))?.p99);
  report("Memory after that, MB RSS", residentMemory(server));
  await server.stop();
}

async function uncached() {
  const server = await daybook(PRODUCTION, [...(await seeded("small", 1000)), UNCACHED]);
  const { post, home, tag, month } = await pagesOf(server.url);
  const pages = { post, home, tag, month, search: QUERIES.map((query) => `/search?q=${query}`) };
  for (const paths of [...Object.values(pages), ...Object.values(pages)]) {
    await cleanLoad(server.url, paths, Math.ceil(WARM_UP / 5), 2);
  }
  for (const [name, paths] of Object.entries(pages)) {
    const ours = await cleanLoad(server.url, paths, SECONDS);
    const theirs = await peerLoad(PEER_PATHS[/** @type {keyof typeof pages} */ (name)]);
    report(`Cache off, ${name}, requests/s`, ours.rate, "WordPress", theirs?.rate);
  }
  report("Memory after that, MB RSS", residentMemory(server));
  await server.stop();
}

/**
 * @param {string[]} blog
 * @returns {Promise<Record<string, number>>} the median latency of each page, for one reader at a time
 */
async function latencies(blog) {
  const server = await daybook(PRODUCTION, [...blog, UNCACHED]);
  while ((await (await fetch(`${server.url}/search?q=river`)).text()).includes('class="notice"')) {
    await sleep(2000); // The search index is being built.
  }
  const pages = await pagesOf(server.url);
  await cleanLoad(server.url, Object.values(pages).flat(), WARM_UP, 1);
  /** @type {Record<string, number>} */
  const medians = {};
  for (const [name, paths] of Object.entries(pages)) {
    medians[name] = (await cleanLoad(server.url, paths, Math.ceil(SECONDS / 3), 1)).median;
  }
  await server.stop();
  return medians;
}

/**
 * @param {string} database
 * @param {string[]} small
 * @param {string[]} large
 */
async function compareSizes(database, small, large) {
  const few = await latencies(small);
  for (const [name, median] of Object.entries(await latencies(large))) {
    report(`100,000 posts on ${database}, ${name}, median ms`, median, "1,000 posts", few[name]);
  }
}

async function largeH2() {
  await compareSizes("H2", await seeded("small", 1000), await seeded("large", 100_000));
}

async function largePostgres() {
  const [small, large] = [options["postgres-small"], options["postgres-large"]];
  if (small && large) {
    await compareSizes("PostgreSQL", await seeded("pg-small", 1000, small), await seeded("pg-large", 100_000, large));
  }
}

async function longThread() {
  const server = await daybook(PRODUCTION, [...(await freshBlog()), UNCACHED]);
  const [ordinary, busy] = (await postsOf(server.url)).slice(500);
  for (let count = 5; count < 5000; count++) {
    await comment(server.url, busy);
  }
  const pages = { "first page": pathOf(busy), "last page": `${pathOf(busy)}?page=${5000 / 50}` };
  await cleanLoad(server.url, [pathOf(ordinary), ...Object.values(pages)], WARM_UP, 1);
  const usual = await cleanLoad(server.url, [pathOf(ordinary)], Math.ceil(SECONDS / 3), 1);
  for (const [name, path] of Object.entries(pages)) {
    const { median } = await cleanLoad(server.url, [path], Math.ceil(SECONDS / 3), 1);
    report(`5,000 comments, ${name}, median ms`, median, "5 comments", usual.median);
  }
  await server.stop();
}

async function startUp() {
  const blog = await seeded("small", 1000);
  const medianOfThree = async (/** @type {string[]} */ command) => {
    const times = [];
    while (times.length < 3) {
      const server = await daybook(command, blog);
      times.push(server.seconds);
      await server.stop();
    }
    return times.sort((a, b) => a - b)[1];
  };
  report("Start to first page, s", await medianOfThree(PRODUCTION), "java -jar", await medianOfThree(PLAIN));
}

const parts = { cached, uncached, thread: longThread, start: startUp, h2: largeH2, postgres: largePostgres };
const unknown = positionals.filter((name) => !Object.hasOwn(parts, name));
if (unknown.length > 0 || (options.peer && !/^http:\/\/(127\.[\d.]+|localhost)(:\d+)?\/?$/.test(options.peer))) {
  console.error(`Usage: node src/bench/run.mjs [--peer http://127.0.0.1:PORT] [${Object.keys(parts).join("] [")}]`);
  process.exit(2);
}
await install();
console.log("| Measure | Daybook | Beside | Ratio |\n| --- | ---: | ---: | ---: |");
for (const [name, measure] of Object.entries(parts)) {
  if (positionals.length === 0 || positionals.includes(name)) {
    await measure();
  }
}
