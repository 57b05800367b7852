// The command line of run.mjs. See "Method" in docs/performance.md.
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

export const here = (/** @type {string} */ path) => fileURLToPath(new URL(path, import.meta.url));

export const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    posts: { type: "string" },
    peer: { type: "string" },
    java: { type: "string", default: "java" },
    jar: { type: "string", default: here("../../target/daybook.jar") },
    large: { type: "string" },
    seconds: { type: "string", default: "10" },
    "warm-up": { type: "string", default: "60" },
    "postgres-small": { type: "string" },
    "postgres-large": { type: "string" },
  },
});

export const SECONDS = Number(options.seconds);
export const WARM_UP = Number(options["warm-up"]);
export const WORK = resolve(process.env.BENCH_FOLDER ?? here("../../target/bench"));
