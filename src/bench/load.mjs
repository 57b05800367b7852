// Putting a server under load with wrk.
import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { here, WORK } from "./options.mjs";

/**
 * @typedef {object} Load
 * @property {number} rate answers a second
 * @property {number} requests
 * @property {number} median in milliseconds
 * @property {number} p99 in milliseconds
 * @property {number} errors answers with a status of 400 or more
 * @property {number} broken requests without an answer
 * @property {Record<string, number>} statuses counted for a crowd only
 */

/** @typedef {"" | "statuses" | "visitors" | "referrers"} Mode what load.lua does besides */

/**
 * A load that must have no error, or its figures would mean nothing.
 * @param {string} url
 * @param {string[]} paths asked for at random
 * @param {number} seconds
 * @param {number} [connections]
 * @param {Mode} [mode]
 */
export async function load(url, paths, seconds, connections = 32, mode = "") {
  const result = await wrk(url, paths, seconds, connections, mode);
  if (result.errors + result.broken > 0) {
    throw new Error(`${result.errors} errors and ${result.broken} requests without an answer from ${url}${paths[0]}`);
  }
  if (result.rate === 0) {
    console.error(`${url}${paths[0]} gave no answer in ${Math.ceil(seconds)} s.`);
  }
  return result;
}

/**
 * A load of 200 clients, who may be told that a page is missing or that the server is busy.
 * @param {string} url
 * @param {string[]} paths
 * @param {number} seconds
 */
export async function crowd(url, paths, seconds) {
  const result = await wrk(url, paths, seconds, 200, "statuses");
  if (result.broken > 0 || Object.keys(result.statuses).some((status) => !["200", "404", "503"].includes(status))) {
    throw new Error(`The crowd got ${JSON.stringify(result.statuses)}, and ${result.broken} requests had no answer`);
  }
  return result;
}

/**
 * @param {string} url
 * @param {string[]} paths
 * @param {number} seconds
 * @param {number} connections
 * @param {Mode} mode
 * @returns {Promise<Load>}
 */
async function wrk(url, paths, seconds, connections, mode) {
  const file = `${WORK}/paths-${randomUUID()}`;
  writeFileSync(file, paths.join("\n"));
  try {
    const flags = ["-t1", `-c${connections}`, `-d${Math.ceil(seconds)}s`, "--timeout=30s", "-s", here("load.lua")];
    const { stdout } = await promisify(execFile)("wrk", [...flags, url, "--", file, mode]);
    return JSON.parse(stdout.slice(stdout.lastIndexOf('{"rate"')));
  } finally {
    rmSync(file);
  }
}
