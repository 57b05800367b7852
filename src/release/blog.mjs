// A Daybook jar as a process on loopback, and requests to it.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

/**
 * @typedef {object} Request
 * @property {string} path
 * @property {string} [method] GET, or POST if there is a body
 * @property {string} [as] a login and its password, parted by a colon
 * @property {Record<string, string>} [headers]
 * @property {Record<string, unknown>} [json]
 * @property {Record<string, string>} [form]
 * @property {{name: string, bytes: Buffer}} [file]
 */
/** @typedef {{status: number, headers: Headers, bytes: Buffer, text: string}} Reply */
/** @typedef {{send: (request: Request) => Promise<Reply>, write: (request: Request) => Promise<string>}} Blog */

const JAVA = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar"];
const ENVIRONMENT = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(DAYBOOK|SPRING|SERVER)_/.test(name)));

/**
 * @param {string} jar
 * @param {string} folder the working folder, which holds `data`
 * @param {string[]} words
 * @returns {string} what the command printed
 */
export function run(jar, folder, ...words) {
  return execFileSync("java", [...JAVA, jar, ...words], { cwd: folder, env: ENVIRONMENT, encoding: "utf8" });
}

/** @returns {Promise<string>} */
async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return String(port);
}

/**
 * Serves the blog for as long as the work takes. Its mail server never answers, so mail stays in the outbox.
 * @template T
 * @param {string} jar
 * @param {string} folder the working folder, which holds `data`
 * @param {Record<string, string>} settings
 * @param {(blog: Blog) => Promise<T>} work
 * @returns {Promise<T>}
 */
export async function serving(jar, folder, settings, work) {
  const ports = { SERVER_PORT: await freePort(), SPRING_MAIL_HOST: "127.0.0.1", SPRING_MAIL_PORT: await freePort() };
  const child = spawn("java", [...JAVA, jar], { cwd: folder, env: { ...ENVIRONMENT, ...ports, ...settings }, stdio: "inherit" });
  const ended = once(child, "exit");
  const base = `http://127.0.0.1:${ports.SERVER_PORT}${new URL(settings.DAYBOOK_BASE_URL).pathname.replace(/\/$/, "")}`;
  try {
    while (!(await fetch(`${base}/actuator/health`).catch(() => null))?.ok) {
      if (child.exitCode !== null) throw new Error(`Daybook ended with status ${child.exitCode}`);
      await sleep(200);
    }
    return await work({
      send: (request) => send(base, request),
      write: async (request) => {
        const reply = await send(base, request);
        if (reply.status >= 400) throw new Error(`${request.path} answered ${reply.status}: ${reply.text}`);
        return reply.text;
      },
    });
  } finally {
    child.kill();
    await ended;
  }
}

/**
 * @param {string} base
 * @param {Request} request
 * @returns {Promise<Reply>}
 */
async function send(base, { path, method, as, json, form, file, ...rest }) {
  /** @type {Record<string, string>} */
  const headers = { ...rest.headers, ...(as && { Authorization: `Basic ${btoa(as)}` }) };
  const fields = { ...form };
  if (as && form) {
    const editor = await send(base, { path: "/posts/new", as });
    fields._csrf = editor.text.match(/name="_csrf" value="([^"]+)"/)?.[1] ?? "";
    headers.Cookie = editor.headers.getSetCookie().map((cookie) => cookie.split(";")[0]).join("; ");
  }
  let body;
  if (json) {
    body = new Blob([JSON.stringify(json)], { type: "application/json" });
  } else if (file) {
    body = new FormData();
    for (const [name, value] of Object.entries(fields)) body.append(name, value);
    body.append("file", new Blob([file.bytes]), file.name);
  } else if (form) {
    body = new URLSearchParams(fields);
  }
  const response = await fetch(base + path, { method: method ?? (body ? "POST" : "GET"), headers, body, redirect: "manual" });
  const bytes = Buffer.from(await response.arrayBuffer());
  return { status: response.status, headers: response.headers, bytes, text: bytes.toString() };
}
