// Starting and stopping the servers that the benchmark compares. Everything stays on loopback.
import { execFile, spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { options, WORK } from "./options.mjs";

/** @typedef {{url: string, pid: number, seconds: number, stop: () => Promise<unknown>}} Server */

const PORT = 8470;

export const JAVA_VERSION = String(spawnSync(options.java, ["-version"]).stderr).match(/version "([^"]+)"/)?.[1];

/** The archive of classes that an installation holds fits only the Java that made it. */
const APP = `${WORK}/app-${JAVA_VERSION}`;

export const BUILD = createHash("sha256").update(readFileSync(options.jar)).digest("hex");
export const PLAIN = ["-jar", options.jar];
export const PRODUCTION = [`@${APP}/production`];

/** Unpacks and trains a new jar, as docs/deployment.md has an admin do. */
export async function install() {
  if (!existsSync(`${APP}/${BUILD}`)) {
    rmSync(APP, { recursive: true, force: true });
    mkdirSync(WORK, { recursive: true });
    await command(["install", APP]);
    writeFileSync(`${APP}/${BUILD}`, "");
  }
}

/**
 * @param {string[]} words
 * @returns {Promise<string>} what Daybook printed
 */
export async function command(words) {
  return (await promisify(execFile)(options.java, [...PLAIN, ...words])).stdout;
}

/**
 * @param {string[]} launch PLAIN or PRODUCTION
 * @param {string[]} flags
 * @returns {Promise<Server>}
 */
export function daybook(launch, flags) {
  const settings = [`--server.port=${PORT}`, "--daybook.comments-per-minute=1000000", "--daybook.backups.daily=false"];
  return start(options.java, [...launch, ...settings, ...flags], `http://127.0.0.1:${PORT}`);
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
  if (await fetch(url).catch(() => null)) {
    throw new Error(`Another server is running at ${url}`);
  }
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
 * Waits until the server has used less than a tenth of a core for two seconds.
 * @param {Server} server
 */
export async function untilIdle(server) {
  const hundredths = () => {
    const [user, system] = readFileSync(`/proc/${server.pid}/stat`, "utf8").split(" ").slice(13, 15);
    return Number(user) + Number(system);
  };
  let before;
  do {
    before = hundredths();
    await sleep(2000);
  } while (hundredths() - before >= 20);
}

/**
 * @param {Server} server
 * @returns {number} in MB
 */
export function residentMemory(server) {
  return Number(readFileSync(`/proc/${server.pid}/status`, "utf8").match(/VmRSS:\s+(\d+)/)?.[1]) / 1024;
}
