// Makes the test fixtures of a release with that release's own jar. See docs/releases.md.
// Usage: node src/release/fixtures.mjs NAME JAR postgresql://USER@127.0.0.1:PORT/EMPTY_DATABASE
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, resolve } from "node:path";
import { run, serving } from "./blog.mjs";
import { ADMIN, fill, OLD_FILES } from "./content.mjs";
import { configured, stored } from "./questions.mjs";

if (process.argv.length !== 5) throw new Error("Give the release's name, its jar, and the URL of an empty PostgreSQL database");
const [name, jar, postgres] = [process.argv[2], resolve(process.argv[3]), new URL(process.argv[4])];
const target = resolve("src/test/resources/releases", name);
if (existsSync(target)) throw new Error(`${target} exists, and a release's fixtures are never made again`);
const work = mkdtempSync(`${tmpdir()}/daybook-`);
const out = `${work}/fixtures`;

/** @param {string} path @param {string | Buffer} content */
function save(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** @param {string} folder @param {string} archive */
const zip = (folder, archive) => execFileSync("zip", ["-qr9X", archive, "."], { cwd: folder });

/** The release's own template, with a mark that shows on the page. @param {string} file @param {string} before @param {string} mark */
function override(file, before, mark) {
  const template = execFileSync("unzip", ["-p", jar, `BOOT-INF/classes/templates/${file}`], { encoding: "utf8" });
  save(`${out}/theme/${file}`, template.replace(before, () => `${mark}\n${before}`));
}

/**
 * Of a write's JSON only the names of the fields are kept, since its dates differ each time.
 * @param {import("./blog.mjs").Reply} reply
 * @param {import("./questions.mjs").Question} question
 */
function answerOf({ status, headers, bytes, text }, { shows = [], hides = [], ...request }) {
  const whole = `${[...headers].map((header) => header.join(": ")).join("\n")}\n${text}`;
  for (const wrong of [...shows.filter((part) => !whole.includes(part)), ...hides.filter((part) => whole.includes(part))]) {
    console.error(`${request.path} (${status}) is not as expected about: ${wrong}`);
    process.exitCode = 1;
  }
  const type = headers.get("content-type")?.split(";")[0];
  const json = type?.endsWith("json") && text ? JSON.parse(text) : undefined;
  const exact = status === 200 && !request.json;
  return {
    request,
    status,
    type,
    // Where a form leads is part of the pages' design, which may change.
    location: request.form ? undefined : (headers.get("location") ?? undefined),
    shows,
    hides,
    json: exact ? json : undefined,
    fields: json && !exact ? Object.keys(json) : undefined,
    // A feed reader shows an entry again if its id changes.
    ids: request.path.endsWith("/weather/feed.xml") ? [...text.matchAll(/<id>([^<]+)/g)].map((match) => match[1]) : undefined,
    sha256: type?.startsWith("image/") ? createHash("sha256").update(bytes).digest("hex") : undefined,
  };
}

/** Asks a copy of the blog. @param {string} file @param {typeof stored} session @param {import("./content.mjs").Made} made */
async function record(file, { settings, mail, questions }, made) {
  cpSync(`${work}/data`, `${work}/${file}/data`, { recursive: true });
  const answers = await serving(jar, `${work}/${file}`, settings, async (blog) => {
    const lines = [];
    for (const question of questions(made)) lines.push(JSON.stringify(answerOf(await blog.send(question), question)));
    return lines;
  });
  save(`${out}/${file}.json`, `{"admin": ${JSON.stringify(ADMIN)},\n"mail": ${JSON.stringify(mail)},\n"settings": ${JSON.stringify(settings, null, 2)},\n"answers": [\n${answers.join(",\n")}\n]}\n`);
}

/** Each command with its options, as its help names them. @param {string[]} words @returns {string[]} */
function commands(words) {
  const [options, subcommands = ""] = run(jar, work, ...words, "--help").split("\nCommands:\n");
  const flags = [...options.matchAll(/^ {2}(?:-\w,| {3}) (--[\w-]+)/gm)].map((match) => match[1]);
  return [["daybook", ...words, ...flags].join(" "), ...[...subcommands.matchAll(/^ {2}(\w+)/gm)].flatMap((match) => commands([...words, match[1]]))];
}

/** The blog as the release stores it in PostgreSQL, in plain SQL that JDBC can run. */
function dump() {
  const url = `jdbc:postgresql://${postgres.host}${postgres.pathname}?user=${postgres.username}&password=${postgres.password}`;
  run(jar, work, "restore", `${out}/backup.zip`, "--daybook.data=on-postgresql", `--spring.datasource.url=${url}`);
  const sql = execFileSync("pg_dump", ["--inserts", "--no-owner", "--no-privileges", postgres.href], { encoding: "utf8" });
  save(`${work}/dump/postgresql.sql`, sql.replace(/^(\\(un)?restrict |SET \w+_timeout ).*\n/gm, ""));
  zip(`${work}/dump`, `${out}/postgresql.zip`);
}

try {
  // biome-ignore-start lint/suspicious/noTemplateCurlyInString: These are Thymeleaf's expressions.
  override("layout.html", "</footer>", '  <p class="own-footer">Own layout of <span th:text="${blog.title}">the blog</span></p>');
  override("post.html", "  </article>", '    <p th:unless="${post.page}" th:text="|Own post by ${post.author.label}|">Own post</p>');
  // biome-ignore-end lint/suspicious/noTemplateCurlyInString: The templates end here.
  cpSync(`${out}/theme`, `${work}/data/theme`, { recursive: true });
  save(`${work}/data/languages/en.properties`, "layout.feed=Own words for the feed\n");
  for (const [path, content] of Object.entries(OLD_FILES)) save(`${work}/old/${path}`, content);
  zip(`${work}/old`, `${work}/old.zip`);

  const first = { ...stored.settings, DAYBOOK_ADMIN_PASSWORD: ADMIN.split(":")[1] };
  const made = await serving(jar, work, first, (blog) => fill(blog, readFileSync(`${work}/old.zip`)));
  zip(`${work}/data`, `${out}/data.zip`);
  run(jar, work, "backup", `${out}/backup.zip`);
  run(jar, work, "export", "markdown");
  zip(`${work}/markdown`, `${out}/markdown.zip`);
  dump();
  await record("stored", stored, made);
  await record("configured", configured, made);
  save(`${out}/commands.txt`, `${commands([]).join("\n")}\n`);
  if (!process.exitCode) cpSync(out, target, { recursive: true });
} finally {
  rmSync(work, { recursive: true });
}
