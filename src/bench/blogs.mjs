// The blogs that the benchmark measures. They are made once, and later runs use them again.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { options, WORK } from "./options.mjs";
import { BUILD, command, daybook, PRODUCTION, untilIdle } from "./servers.mjs";

/** @typedef {{folder: string, flags: string[]}} Blog */
/** @typedef {{id: number, url: string, title: string}} Post */
/** @typedef {{title: string, content: string, format: string, html: string}} Text */

export const POSTS = 1000;

/** The place of the post that is measured, counted from the oldest. */
export const MEASURED = 500;

const SAMPLE_WORDS = "garden window letter morning river winter market kitchen harbour quiet question evening";

/**
 * @param {string} name
 * @param {number} posts
 * @param {string} [database] a JDBC URL; H2 without one
 */
export function seeded(name, posts, database = "") {
  return prepared(blogAt(name, database), (blog) => command(["db", "seed", "--posts", String(posts), ...blog.flags]));
}

/** The blog of 1,000 posts, with the texts of --posts if that is given. */
export function usualBlog() {
  const folder = options.posts;
  return folder ? prepared(blogAt(`posts-${basename(resolve(folder))}`), (blog) => fill(blog, folder)) : seeded("small", POSTS);
}

export function largeBlog() {
  const folder = options.large;
  return folder ? prepared(blogAt("large"), async (blog) => copy(folder, blog)) : seeded("large", 100_000);
}

/** A copy of the usual blog, for a measure that comments on it. */
export async function scratchBlog() {
  const blog = blogAt("commented");
  copy((await usualBlog()).folder, blog);
  return blog;
}

/** @param {Blog} blog */
export function asAdmin(blog) {
  return { Authorization: `Basic ${btoa(`benchmark:${readFileSync(`${blog.folder}/password`, "utf8")}`)}` };
}

/**
 * @param {string} url
 * @param {RequestInit} [request]
 */
export async function fetchOk(url, request) {
  const response = await fetch(url, request);
  if (!response.ok) {
    throw new Error(`${url} answered ${response.status}: ${(await response.text()).slice(0, 300)}`);
  }
  return response;
}

/**
 * @param {string} url
 * @returns {Promise<Post[]>} the newest 1,000, oldest first
 */
export async function postsOf(url) {
  const posts = [];
  for (let page = 1; posts.length === (page - 1) * 100 && posts.length < POSTS; page++) {
    posts.push(...(await (await fetchOk(`${url}/posts.json?per_page=100&page=${page}`)).json()));
  }
  return posts.reverse();
}

/**
 * Twelve words to search for. Of real posts, they are the long words that most posts have.
 * @param {Blog} blog
 */
export function searchWords(blog) {
  if (!options.posts) {
    return SAMPLE_WORDS.split(" ");
  }
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const { html } of JSON.parse(readFileSync(`${blog.folder}/posts.json`, "utf8"))) {
    for (const word of new Set(html.replace(/<[^>]*>/g, " ").match(/\b[a-z]{7,}\b/g))) {
      counts.set(word, (counts.get(word) ?? 0) + 1);
    }
  }
  return [...counts].sort((a, b) => b[1] - a[1]).slice(0, 12).map(([word]) => word);
}

/**
 * @param {string} name
 * @param {string} [database]
 * @returns {Blog}
 */
function blogAt(name, database = "") {
  const folder = `${WORK}/${name}`;
  return { folder, flags: [`--daybook.data=${folder}`, `--spring.datasource.url=${database}`] };
}

/**
 * @param {string} folder
 * @param {Blog} blog
 */
function copy(folder, blog) {
  rmSync(blog.folder, { recursive: true, force: true });
  cpSync(folder, blog.folder, { recursive: true });
}

/**
 * Each new jar serves the blog once, so that migrating, rendering and indexing fall into no measurement.
 * @param {Blog} blog
 * @param {(blog: Blog) => Promise<unknown>} make
 */
async function prepared(blog, make) {
  const [password, served] = [`${blog.folder}/password`, `${blog.folder}/served-by`];
  if (!existsSync(`${blog.folder}/ready`)) {
    rmSync(blog.folder, { recursive: true, force: true });
    mkdirSync(blog.folder, { recursive: true });
    await make(blog);
    if (!existsSync(password)) {
      const added = await command(["user", "add", "benchmark", "--role", "admin", ...blog.flags]);
      writeFileSync(password, added.match(/only once: (\S+)/)?.[1] ?? "");
    }
    rmSync(served, { force: true });
    writeFileSync(`${blog.folder}/ready`, "");
  }
  if (!existsSync(served) || readFileSync(served, "utf8") !== BUILD) {
    const server = await daybook(PRODUCTION, blog.flags);
    await untilIdle(server);
    await server.stop();
    writeFileSync(served, BUILD);
  }
  return blog;
}

/**
 * Gives the sample posts the folder's texts in turn, so that the measured one has the text of median length.
 * They keep their dates, tags and comments. posts.json lists the texts for wordpress.php.
 * @param {Blog} blog
 * @param {string} folder
 */
async function fill(blog, folder) {
  const texts = await textsOf(folder);
  const median = texts.indexOf(texts.toSorted((a, b) => a.content.length - b.content.length)[texts.length >> 1]);
  copy((await seeded("small", POSTS)).folder, blog);
  rmSync(`${blog.folder}/ready`);
  const server = await daybook(PRODUCTION, blog.flags);
  const headers = { ...asAdmin(blog), "Content-Type": "application/json" };
  const written = [];
  for (const [index, post] of (await postsOf(server.url)).entries()) {
    const [{ title, content, format, html }] = texts.slice((median + index + 1 - MEASURED) % texts.length);
    const body = JSON.stringify({ title, content, format });
    await (await fetchOk(`${server.url}/posts/${post.id}.json`, { method: "PATCH", headers, body })).arrayBuffer();
    written.push({ title, html });
  }
  await server.stop();
  writeFileSync(`${blog.folder}/posts.json`, JSON.stringify(written));
}

/**
 * @param {string} folder
 * @returns {Promise<Text[]>} its public posts, as Daybook imports them
 */
async function textsOf(folder) {
  const blog = blogAt("imported");
  rmSync(blog.folder, { recursive: true, force: true });
  await command(["import", folder, ...blog.flags]);
  const server = await daybook(PRODUCTION, blog.flags);
  const texts = [];
  for (const { id } of await postsOf(server.url)) {
    texts.push(await (await fetchOk(`${server.url}/posts/${id}.json`)).json());
  }
  await server.stop();
  if (texts.length === 0) {
    throw new Error(`${folder} has no public post`);
  }
  return texts;
}
