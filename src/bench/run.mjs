// Measures Daybook beside nginx and, if one is given, a WordPress. See docs/performance.md.
import { setTimeout as sleep } from "node:timers/promises";
import { asAdmin, fetchOk, largeBlog, MEASURED, POSTS, postsOf, scratchBlog, searchWords, seeded, usualBlog } from "./blogs.mjs";
import { crowd, load } from "./load.mjs";
import { options, positionals, SECONDS, WARM_UP } from "./options.mjs";
import { daybook, install, JAVA_VERSION, nginx, PLAIN, PRODUCTION, residentMemory, untilIdle } from "./servers.mjs";
import { timePerKey } from "./typing.mjs";

/** @typedef {import("./blogs.mjs").Blog} Blog */
/** @typedef {import("./blogs.mjs").Post} Post */
/** @typedef {import("./load.mjs").Load} Load */

const UNCACHED = "--daybook.page-cache=false";

/** The blog has no subscriber and no follower, so it sends nothing. */
const REACHING_READERS = ["--daybook.newsletter=true", "--spring.mail.host=127.0.0.1", "--daybook.fediverse=true", "--daybook.base-url=https://localhost"];

/** Both blogs get as many, so that both JVMs are equally warm. The first half is not counted. */
const DASHBOARD_REQUESTS = 60;
const PEER_POSTS = Array.from({ length: POSTS }, (_, index) => `/post-${index + 1}/`);

const pathOf = (/** @type {{url: string}} */ resource) => new URL(resource.url).pathname;
const figure = (/** @type {number} */ value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });
const medianOf = (/** @type {number[]} */ values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const pairsOf = (/** @type {string[]} */ words) => words.flatMap((first) => words.map((second) => (first === second ? first : `${first}+${second}`)));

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

/** @param {string[]} paths */
async function peerLoad(paths) {
  if (!options.peer) {
    return undefined;
  }
  const result = await load(options.peer, paths, SECONDS);
  await sleep(2000); // It is still answering the requests that wrk left behind.
  return result;
}

/**
 * Two servers take three turns each, because single runs differ by as much as a third.
 * @param {"rate" | "p99"} measure
 * @param {() => Promise<Load>} ours
 * @param {() => Promise<Load | undefined>} theirs
 * @returns {Promise<[number, number | undefined]>} their medians
 */
async function inTurns(measure, ours, theirs) {
  /** @type {[number[], number[]]} */
  const [own, others] = [[], []];
  while (own.length < 3) {
    own.push((await ours())[measure]);
    const other = await theirs();
    others.push(...(other ? [other[measure]] : []));
  }
  console.error(`The turns gave ${own.map(figure).join(", ")} against ${others.map(figure).join(", ")}`);
  return [medianOf(own), medianOf(others)];
}

/** @param {Post} post the measured one */
async function requireSamePostOnPeer(post) {
  if (options.peer && options.posts) {
    const letters = (/** @type {string} */ text) => text.replace(/&#?\w+;|[^\p{L}\p{N}]/gu, "");
    const page = await (await fetchOk(new URL(PEER_POSTS[MEASURED - 1], options.peer).href)).text();
    if (!letters(page.match(/<title>(.*?)<\/title>/s)?.[1] ?? "").includes(letters(post.title))) {
      throw new Error(`WordPress lacks "${post.title}". Give it the same posts with src/bench/wordpress.php.`);
    }
  }
}

/**
 * Typical pages of a seeded blog.
 * @param {string} url
 */
async function pagesOf(url) {
  const newest = await fetch(`${url}/posts.json?per_page=1`);
  const total = Number(newest.headers.get("X-Total-Count"));
  const [middle] = await (await fetch(`${url}/posts.json?per_page=1&page=${total / 2 + 1}`)).json();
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
 * @param {Post} post
 * @returns {Promise<string>} the comment's address
 */
async function comment(url, post) {
  const body = JSON.stringify({ commenter: "Reader", body: `I read this with pleasure, ${Math.random()}. `.repeat(4) });
  const headers = { "Content-Type": "application/json" };
  const response = await fetch(`${url}/posts/${post.id}/comments.json`, { method: "POST", headers, body });
  const { id, status } = await response.json();
  if (status !== "approved") {
    throw new Error(`A comment was answered with status ${response.status}`);
  }
  return `${url}/posts/${post.id}/comments/${id}.json`;
}

/** Makes the blog ahead of a measurement. */
async function seed() {
  const blog = await usualBlog();
  console.error(options.posts ? `The texts for wordpress.php are in ${blog.folder}/posts.json` : `The blog is in ${blog.folder}`);
}

async function cached() {
  const blog = await scratchBlog();
  const server = await daybook(PRODUCTION, blog.flags);
  const posts = await postsOf(server.url);
  await requireSamePostOnPeer(posts[MEASURED - 1]);
  const page = pathOf(posts[MEASURED - 1]);
  const files = await nginx(server.url + page);
  await load(server.url, posts.map(pathOf), WARM_UP / 2);
  const [usualRate, ofNginx] = await inTurns("rate", () => load(server.url, [page], SECONDS), () => load(files.url, ["/index.html"], SECONDS));
  report("Cached post, requests/s", usualRate, "nginx", ofNginx);
  await files.stop();

  /** @type {Promise<string>[]} */
  const comments = [];
  const whileCommenting = async (/** @type {number} */ seconds) => {
    const timer = setInterval(() => comments.push(comment(server.url, posts[(comments.length * 37) % posts.length])), 100);
    const result = await load(server.url, posts.map(pathOf), seconds);
    clearInterval(timer);
    await Promise.all(comments);
    return result;
  };
  await whileCommenting(WARM_UP / 4);
  const [p99, ofPeer] = await inTurns("p99", () => whileCommenting(SECONDS), () => peerLoad(PEER_POSTS));
  report("Random posts, a comment every 100 ms, p99 ms", p99, "WordPress", ofPeer);

  await cachedBesideACrowd(server.url, page, searchWords(blog), usualRate);
  report(`Memory after the cached loads on Java ${JAVA_VERSION}, MB RSS`, residentMemory(server));
  await server.stop();
}

/**
 * @param {string} url
 * @param {string} page
 * @param {string[]} words
 * @param {number} usualRate
 */
async function cachedBesideACrowd(url, page, words, usualRate) {
  const pairs = pairsOf(words);
  const searches = pairs.flatMap((first) => pairs.map((second) => `/search?q=${first}+${second}`));
  const paths = searches.flatMap((search, index) => [search, `/no-such-page-${index}/`]);
  const lead = Math.ceil(WARM_UP / 6);
  const [others, ours] = await Promise.all([
    crowd(url, paths, lead + SECONDS + 1),
    sleep(lead * 1000).then(() => load(url, [page], SECONDS)),
  ]);
  report("Cached post while 200 clients ask for uncached pages, requests/s", ours.rate, "alone", usualRate);
  report(`Those clients, of whose requests ${others.statuses[503] ?? 0} got a 503, requests/s`, others.rate);
}

async function uncached() {
  const blog = await usualBlog();
  const server = await daybook(PRODUCTION, [...blog.flags, UNCACHED]);
  const { post, home, tag, month, feed } = await pagesOf(server.url);
  report("Cache off, post, in the first ten seconds, requests/s", (await load(server.url, post, 10)).rate);
  await requireSamePostOnPeer((await postsOf(server.url))[MEASURED - 1]);
  const queries = pairsOf(searchWords(blog));
  const pages = [
    { name: "post", ours: post, theirs: [PEER_POSTS[MEASURED - 1]] },
    { name: "home", ours: home, theirs: ["/"] },
    { name: "tag", ours: tag, theirs: ["/tag/tag-7/"] },
    { name: "month", ours: month, theirs: ["/2024/06/"] },
    { name: "feed", ours: feed, theirs: ["/feed/"] },
    { name: "search", ours: queries.map((query) => `/search?q=${query}`), theirs: queries.map((query) => `/?s=${query}`) },
  ];
  for (const { ours } of [...pages, ...pages]) {
    await load(server.url, ours, WARM_UP / pages.length, 2);
  }
  let memory = 0;
  for (const { name, ours, theirs } of pages) {
    const ourLoad = async () => {
      const result = await load(server.url, ours, SECONDS);
      memory = Math.max(memory, residentMemory(server));
      return result;
    };
    const [rate, ofPeer] = name === "post" ? await inTurns("rate", ourLoad, () => peerLoad(theirs)) : [(await ourLoad()).rate, (await peerLoad(theirs))?.rate];
    report(`Cache off, ${name}, requests/s`, rate, "WordPress", ofPeer);
  }
  report(`Most memory after an uncached load on Java ${JAVA_VERSION}, MB RSS`, memory);
  await server.stop();
}

/**
 * A comment comes and goes before each request, since the database and the caches remember results until a write.
 * @param {Blog} blog
 * @returns {Promise<number>} the median in milliseconds
 */
async function dashboardLatency(blog) {
  const server = await daybook(PRODUCTION, blog.flags);
  const [post] = await (await fetchOk(`${server.url}/posts.json?per_page=1`)).json();
  const headers = asAdmin(blog);
  const times = [];
  while (times.length < DASHBOARD_REQUESTS) {
    await fetchOk(await comment(server.url, post), { method: "DELETE", headers });
    const begun = performance.now();
    await (await fetchOk(`${server.url}/admin/`, { headers, redirect: "error" })).arrayBuffer();
    times.push(performance.now() - begun);
  }
  await server.stop();
  return medianOf(times.slice(times.length / 2));
}

async function dashboard() {
  const few = await dashboardLatency(await seeded("small", POSTS));
  report("100,000 posts on H2, dashboard, median ms", await dashboardLatency(await largeBlog()), "1,000 posts", few);
}

/**
 * @param {Blog} blog
 * @returns {Promise<Record<string, number>>} the median latency of each page, for one reader at a time
 */
async function latencies(blog) {
  const server = await daybook(PRODUCTION, [...blog.flags, UNCACHED]);
  const pages = await pagesOf(server.url);
  await load(server.url, Object.values(pages).flat(), WARM_UP, 1);
  /** @type {Record<string, number>} */
  const medians = {};
  for (const [name, paths] of Object.entries(pages)) {
    medians[name] = (await load(server.url, paths, SECONDS / 3, 1)).median;
  }
  await server.stop();
  return medians;
}

/**
 * @param {string} database
 * @param {Blog} small
 * @param {Blog} large
 */
async function compareSizes(database, small, large) {
  const few = await latencies(small);
  for (const [name, median] of Object.entries(await latencies(large))) {
    report(`100,000 posts on ${database}, ${name}, median ms`, median, "1,000 posts", few[name]);
  }
}

async function largeH2() {
  await compareSizes("H2", await seeded("small", POSTS), await largeBlog());
}

async function largePostgres() {
  const [small, large] = [options["postgres-small"], options["postgres-large"]];
  if (small && large) {
    await compareSizes("PostgreSQL", await seeded("pg-small", POSTS, small), await seeded("pg-large", 100_000, large));
  }
}

async function longThread() {
  const server = await daybook(PRODUCTION, [...(await scratchBlog()).flags, UNCACHED]);
  const [ordinary, busy] = (await postsOf(server.url)).slice(MEASURED);
  for (let count = 5; count < 5000; count++) {
    await comment(server.url, busy);
  }
  const pages = { "first page": pathOf(busy), "last page": `${pathOf(busy)}?page=${5000 / 50}` };
  await load(server.url, [pathOf(ordinary), ...Object.values(pages)], WARM_UP, 1);
  const usual = await load(server.url, [pathOf(ordinary)], SECONDS / 3, 1);
  for (const [name, path] of Object.entries(pages)) {
    const { median } = await load(server.url, [path], SECONDS / 3, 1);
    report(`5,000 comments, ${name}, median ms`, median, "5 comments", usual.median);
  }
  await server.stop();
}

async function startUp() {
  const blog = await seeded("small", POSTS);
  const medianOfThree = async (/** @type {string[]} */ command) => {
    const times = [];
    while (times.length < 3) {
      const server = await daybook(command, [...blog.flags, ...REACHING_READERS]);
      times.push(server.seconds);
      await server.stop();
    }
    return medianOf(times);
  };
  report("Start to the first page, with the newsletter and the fediverse on, s", await medianOfThree(PRODUCTION), "java -jar", await medianOfThree(PLAIN));
  const server = await daybook(PRODUCTION, [...blog.flags, ...REACHING_READERS]);
  await untilIdle(server);
  report(`Memory while they are on and idle on Java ${JAVA_VERSION}, MB RSS`, residentMemory(server));
  await server.stop();
}

async function typing() {
  const blog = await scratchBlog();
  const server = await daybook(PRODUCTION, blog.flags);
  const { empty, long } = await timePerKey(server.url, asAdmin(blog));
  report("A key in the editor, in a 200 KB post, ms", long, "empty post", empty);
  await server.stop();
}

const parts = { seed, cached, uncached, dashboard, typing, thread: longThread, start: startUp, h2: largeH2, postgres: largePostgres };
const unknown = positionals.filter((name) => !Object.hasOwn(parts, name));
if (unknown.length > 0 || (options.peer && !/^http:\/\/(127\.[\d.]+|localhost)(:\d+)?\/?$/.test(options.peer))) {
  console.error(`Usage: node src/bench/run.mjs [--posts FOLDER] [--peer http://127.0.0.1:PORT] [${Object.keys(parts).join("] [")}]`);
  process.exit(2);
}
await install();
console.log("| Measure | Daybook | Beside | Ratio |\n| --- | ---: | ---: | ---: |");
for (const [name, measure] of Object.entries(parts)) {
  if (positionals.length === 0 || positionals.includes(name)) {
    await measure();
  }
}
