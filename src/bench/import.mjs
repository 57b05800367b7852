// Writes a WordPress export of about 7 KB a post, and times its import into H2 under a 256 MB heap.
// Usage: node src/bench/import.mjs [--posts 100000] [--jar target/daybook.jar]. See docs/performance.md.
import { spawnSync } from "node:child_process";
import { closeSync, mkdirSync, openSync, readdirSync, rmSync, statSync, writeSync } from "node:fs";
import { parseArgs } from "node:util";

const { values: options } = parseArgs({
  options: {
    posts: { type: "string", default: "100000" },
    jar: { type: "string", default: "target/daybook.jar" },
    "write-only": { type: "boolean", default: false },
  },
});
const POSTS = Number(options.posts);
const WORK = "target/import-benchmark";
const SITE = "https://old.example";
const WORDS = "the garden and a window of letters in the morning by the river when winter came to our quiet market".split(" ");

let seed = 1;
const below = (/** @type {number} */ limit) => {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
};
const words = (/** @type {number} */ count) => Array.from({ length: count }, () => WORDS[below(WORDS.length)]).join(" ");
const dateOf = (/** @type {number} */ id) => new Date(Date.UTC(2008, 0, 1) + id * 4e6).toISOString().slice(0, 19).replace("T", " ");
const linkOf = (/** @type {number} */ id) => `${SITE}/${dateOf(id).slice(0, 7).replace("-", "/")}/post-${id}/`;

/** Classic text with a link to another post and, in every fifth post, a caption and code. @param {number} id */
function body(id) {
  const paragraphs = Array.from({ length: 11 }, () => `${words(50)} <em>${words(2)}</em> ${words(52)}.`);
  paragraphs.push(`See <a href="${linkOf(1 + below(POSTS))}">${words(3)}</a>. 今天的天气很好。`);
  if (id % 5 === 0) {
    paragraphs.push(`[caption align="alignleft" width="300"]<img src="https://images.example/${id}.jpg" /> ${words(5)}[/caption]`);
    paragraphs.push('[code lang="java"]\nif (a < b) {\n    return "less";\n}\n[/code]');
  }
  return paragraphs.join("\n\n");
}

/** Three tags a post, and two comments on every other one. @param {number} id */
function item(id) {
  const tags = [below(20), 20 + below(200), 220 + below(2000)].map((tag) => `<category domain="post_tag" nicename="tag-${tag}"><![CDATA[Tag ${tag}]]></category>`);
  const comments = (id % 2 === 0 ? [0, 1] : []).map(
    (reply) => `<wp:comment><wp:comment_id>${id + reply}</wp:comment_id><wp:comment_author><![CDATA[Reader]]></wp:comment_author>
<wp:comment_date_gmt>${dateOf(id + reply)}</wp:comment_date_gmt><wp:comment_content><![CDATA[${words(30)}]]></wp:comment_content>
<wp:comment_approved>1</wp:comment_approved><wp:comment_parent>${reply * id}</wp:comment_parent></wp:comment>`,
  );
  return `<item><title>Post ${id}: ${words(4)}</title><link>${linkOf(id)}</link><dc:creator><![CDATA[author${id % 5}]]></dc:creator>
<guid isPermaLink="false">${SITE}/?p=${id}</guid><content:encoded><![CDATA[${body(id)}]]></content:encoded>
<wp:post_id>${id}</wp:post_id><wp:post_date>${dateOf(id)}</wp:post_date><wp:post_date_gmt>${dateOf(id)}</wp:post_date_gmt>
<wp:post_name>post-${id}</wp:post_name><wp:status>publish</wp:status><wp:post_type>post</wp:post_type>
${tags.join("\n")}\n${comments.join("\n")}</item>\n`;
}

/** @param {string} path */
function writeExport(path) {
  const file = openSync(path, "w");
  writeSync(file, `<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:content="http://purl.org/rss/1.0/modules/content/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:wp="http://wordpress.org/export/1.2/">
<channel><title>Benchmark</title><link>${SITE}</link><wp:wxr_version>1.2</wp:wxr_version>\n`);
  for (let id = 1; id <= POSTS; id++) writeSync(file, item(id));
  writeSync(file, "</channel></rss>\n");
  closeSync(file);
}

const megabytes = (/** @type {string[]} */ paths) => Math.round(paths.reduce((sum, path) => sum + statSync(path).size, 0) / 1e6);

rmSync(WORK, { recursive: true, force: true });
mkdirSync(WORK, { recursive: true });
writeExport(`${WORK}/blog.xml`);
if (!options["write-only"]) {
  const started = performance.now();
  const run = spawnSync("java", ["-Xmx256m", "-jar", options.jar, "import", `${WORK}/blog.xml`, `--daybook.data=${WORK}/data`], { stdio: "inherit" });
  if (run.status !== 0) process.exit(1);
  const seconds = (performance.now() - started) / 1000;
  const database = readdirSync(`${WORK}/data/database`).map((name) => `${WORK}/data/database/${name}`);
  console.log(`\n${POSTS} posts (${megabytes([`${WORK}/blog.xml`])} MB) in ${seconds.toFixed(1)} s, start and stop included:`);
  console.log(`${Math.round(POSTS / seconds)} posts a second. The database takes ${megabytes(database)} MB.`);
}
