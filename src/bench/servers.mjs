// Starting, loading and stopping the servers that the benchmark compares. Everything stays on loopback.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

/** @typedef {{rate: number, median: number, p99: number, errors: number}} Load latencies are in milliseconds */
/** @typedef {{url: string, pid: number, seconds: number, stop: () => Promise<unknown>}} Server */

const here = (/** @type {string} */ path) => fileURLToPath(new URL(path, import.meta.url));
const run = promisify(execFile);
const PORT = 8470;

export const JAR = here("../../target/daybook.jar");
export const WORK = resolve(process.env.BENCH_FOLDER ?? here("../../target/bench"));
export const PLAIN = ["-jar", JAR];
export const PRODUCTION = [`@${WORK}/app/production`];

/** Unpacks and trains the jar, as docs/deployment.md has an admin do. */
export async function install() {
  mkdirSync(WORK, { recursive: true });
  await run("java", [...PLAIN, "install", `${WORK}/app`]);
}

/**
 * A seeded blog, which later runs use again.
 * @param {string} name
 * @param {number} posts
 * @param {string} [database] a JDBC URL; H2 without one
 * @returns {Promise<string[]>} its flags
 */
export async function seeded(name, posts, database = "") {
  const flags = [`--daybook.data=${WORK}/${name}`, `--spring.datasource.url=${database}`];
  if (!existsSync(`${WORK}/${name}/seeded`)) {
    rmSync(`${WORK}/${name}`, { recursive: true, force: true });
    mkdirSync(`${WORK}/${name}`);
    await run("java", [...PLAIN, "db", "seed", "--posts", String(posts), ...flags]);
    writeFileSync(`${WORK}/${name}/seeded`, "");
  }
  return flags;
}

/**
 * @param {string[]} command PLAIN or PRODUCTION
 * @param {string[]} flags
 * @returns {Promise<Server>}
 */
export function daybook(command, flags) {
  const settings = [`--server.port=${PORT}`, "--daybook.comments-per-minute=1000000", "--daybook.backups.daily=false"];
  return start("java", [...command, ...settings, ...flags], `http://127.0.0.1:${PORT}`);
}

/**
 * nginx with the very bytes that Daybook sends for a page, as /index.html.
 * @param {string} page
 */
export async function nginx(page) {
  const [response] = await once(get(page, { headers: { "Accept-Encoding": "gzip" } }), "response");
  const root = `${WORK}/nginx`;
  mkdirSync(root, { recursive: true });
  writeFileSync(`${root}/index.html.gz`, await buffer(response));
  writeFileSync(`${root}/index.html`, await (await fetch(page)).text());
  const temporary = ["client_body", "fastcgi", "proxy", "scgi", "uwsgi"].map((kind) => `${kind}_temp_path ${root};`);
  writeFileSync(
    `${root}/nginx.conf`,
    `${process.getuid?.() === 0 ? "user root;" : ""} daemon off; worker_processes auto; pid ${root}/pid; error_log stderr; events {}
     http { access_log off; sendfile on; tcp_nopush on; gzip_static on; ${temporary.join(" ")}
            server { listen 127.0.0.1:${PORT + 1}; root ${root}; } }`,
  );
  const program = existsSync("/usr/sbin/nginx") ? "/usr/sbin/nginx" : "nginx";
  return start(program, ["-e", "stderr", "-c", `${root}/nginx.conf`], `http://127.0.0.1:${PORT + 1}`);
}

/**
 * @param {string} program
 * @param {string[]} words
 * @param {string} url
 * @returns {Promise<Server>} once its home page has been served
 */
async function start(program, words, url) {
  const begun = performance.now();
  const env = { ...process.env, MALLOC_ARENA_MAX: "2" }; // As in the systemd unit.
  const child = spawn(program, words, { env, stdio: ["ignore", "ignore", "inherit"] });
  const ended = once(child, "exit");
  const abandon = () => child.kill();
  process.on("exit", abandon);
  child.on("exit", () => process.off("exit", abandon));
  while (!(await fetch(url).catch(() => null))?.ok) {
    if (child.exitCode !== null) {
      throw new Error(`${program} ended with status ${child.exitCode}`);
    }
    await sleep(50);
  }
  const seconds = (performance.now() - begun) / 1000;
  return { url, seconds, pid: Number(child.pid), stop: () => Promise.all([child.kill(), ended]) };
}

/**
 * @param {string} url
 * @param {string[]} paths asked for at random
 * @param {number} seconds
 * @param {number} [connections]
 * @returns {Promise<Load>}
 */
export async function load(url, paths, seconds, connections = 32) {
  writeFileSync(`${WORK}/paths`, paths.join("\n"));
  const options = ["-t1", `-c${connections}`, `-d${seconds}s`, "--timeout=20s", "-s", here("load.lua")];
  const { stdout } = await run("wrk", [...options, url, "--", `${WORK}/paths`]);
  return JSON.parse(stdout.slice(stdout.lastIndexOf("{")));
}

/**
 * @param {Server} server
 * @returns {number} in MB
 */
export function residentMemory(server) {
  return Number(readFileSync(`/proc/${server.pid}/status`, "utf8").match(/VmRSS:\s+(\d+)/)?.[1]) / 1024;
}
