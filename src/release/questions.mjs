// What a release is asked. Its answers are recorded, and every later version must give them too.
import { ADMIN, AUTHOR } from "./content.mjs";

/**
 * @typedef {import("./blog.mjs").Request & {shows?: string[], hides?: string[]}} Question
 * The answer must hold each text of `shows` in its body or headers, and none of `hides`.
 */

const FOG = "/2024/03/09/fog-at-dawn/";
const PRIVATE = ["The far tide", "Unfinished chart", "A wrong forecast", "Three charts", "doubloons", "jonas@", "waits for Update"];
const NOTICES = { to: "mira@blog.example", about: ["all night.", "They never sleep.", "Three charts"] };
const read = (/** @type {string} */ path, /** @type {string[]} */ ...shows) => ({ path, shows, hides: PRIVATE });
const by = (/** @type {string} */ as) => (/** @type {string} */ path, /** @type {string[]} */ ...shows) => ({ as, path, shows });
const author = by(AUTHOR);
const admin = by(ADMIN);

/** @typedef {(made: import("./content.mjs").Made) => Question[]} Questions */

/** @type {Questions} */
const pages = ({ photo, preview }) => [
  read("/", "Harbour Log", "Fog at dawn", "港口的早晨", "Own layout", "Own words for the feed", "About the log"),
  read("/posts", "Fog at dawn"),
  read("/?page=2", "Ropes &amp; &lt;knots&gt;", "Which knot holds.", "The first ferry"),
  read(FOG, "Own layout", "Own post by Mira Ström", "<em>lighthouse</em>", "Fog on the water", "400w", "800w", "<strong>horn</strong>", "So did the gulls.", "They never sleep.", 'name="commenter"'),
  read("/2024/", "Fog at dawn", "港口的早晨"),
  read("/2024/03/", "Fog at dawn", "calendar", "filled", "/2024/03/09/"),
  read("/2024/04/01/", "港口的早晨"),
  read("/about/", "Notes from a small harbour."),
  read("/archive/", "/2011/04/", "/2023/11/"),
  read("/tags/", "Weather", "C++", "Ferries"),
  read("/tags/weather/", "Fog at dawn"),
  read("/authors/mira/", "Mira Ström", "Fog at dawn"),
  read("/search?q=lighthouse", FOG),
  read("/search?q=%E6%B8%94%E8%88%B9", "/2024/04/01/"),
  ...["/feed.xml", "/rss.xml", "/feed.json", "/tags/weather/feed.xml", "/authors/mira/feed.xml"].map((path) => read(path, "lighthouse", "渔船")),
  read("/comments/feed.xml", "So did the gulls."),
  read("/sitemap.xml", `http://blog.example${FOG}`, "/about/"),
  read("/robots.txt", "http://blog.example/sitemap.xml"),
  read("/actuator/health", "UP"),
  read("/posts/1/comments/new", 'name="commenter"'),
  { path: "/", headers: { "Accept-Language": "de" }, shows: ['lang="de"'] },
  { path: preview, shows: ["Soundings are missing.", "Own layout"] },
  { path: photo },
  { path: photo, headers: { Range: "bytes=0-99" } },
  ...["/posts/1", FOG.slice(0, -1), "/2024/03/09/fog/", "/logbook", "/?p=41", "/2011/04/first-ferry/", "/category/ferries/"].map((path) => ({ path })),
  ...["/wp-content/uploads/2011/04/ferry.png", "/posts/1/comments/3", "/posts/5", "/posts/6", "/posts/7", "/2999/01/01/the-far-tide/"].map((path) => read(path)),
];

/** @type {Questions} */
const json = ({ script }) => [
  ...["/posts.json", "/posts.json?kind=page", "/tags.json", "/posts/1/comments.json", "/posts/1/comments/2.json", "/posts/9/comments.json"].map((path) => read(path)),
  ...[1, 2, 3, 4, 5, 6, 7, 9].map((id) => read(`/posts/${id}.json`)),
  read("/posts.json?page=2&per_page=1", "x-total-count: 4", 'rel="next"'),
  { path: "/posts/1", headers: { Accept: "application/json" } },
  ...["draft", "scheduled", "all"].map((status) => ({ as: script, path: `/posts.json?status=${status}` })),
  ...[5, 6].map((id) => ({ as: script, path: `/posts/${id}.json` })),
  { path: "/posts.json?status=draft", shows: ["www-authenticate: Basic"] },
];

/** @type {Questions} */
const desk = () => [
  { as: "mira:a wrong password", path: "/admin/", shows: ["www-authenticate: Basic"] },
  author("/admin/", "Unfinished chart"),
  author("/admin/posts", "The far tide", "Unfinished chart"),
  author("/admin/trash"),
  author("/admin/comments", "Three charts"),
  author("/admin/comments?status=SPAM", "doubloons"),
  author("/admin/posts/1/revisions/1", "A first try."),
  author("/admin/profile", "Tide script", "mira@blog.example"),
  author("/admin/media", "fog.png"),
  author("/posts/new", 'name="content"'),
  author("/posts/2/edit", "An edit that waits for Update."),
  author("/admin/settings"),
  admin("/admin/settings", "Tides &amp; weather", "doubloons", "#1f5fb4", ".own-footer"),
  admin("/admin/settings/en.properties", "layout.feed"),
  admin("/admin/accounts", "mira", "skipper"),
  admin("/admin/tags", "Tides"),
  admin("/admin/redirects", "/logbook"),
  admin("/admin/import", "old-log.zip"),
  admin("/admin/import/1", "old-log.zip"),
  admin("/admin/export/wxr", "The first ferry"),
  ...["/admin/export", "/admin/export/markdown", "/admin/export/html", "/admin/backups", "/admin/backup.zip"].map((path) => admin(path)),
  admin("/actuator/prometheus", "jvm_memory_used_bytes"),
];

/** @type {Questions} */
const writes = ({ script }) => [
  { as: script, path: "/posts.json", json: { title: "After the upgrade", content: "Still *afloat*.", tags: ["weather"] }, shows: ['"id":10', '"Weather"', "<em>afloat</em>"] },
  { as: script, path: "/posts.json", json: { title: "", content: "" }, shows: ['"errors"'] },
  { as: script, method: "PATCH", path: "/posts/10.json", json: { title: "After the storm" }, shows: ["After the storm"] },
  { as: script, method: "PUT", path: "/posts/1.json", json: { content: "Stale.", version: 0 } },
  { path: "/posts/1/comments.json", json: { commenter: "Ada", body: "Clear today.", parent_id: 3 }, shows: ['"id":7'] },
  { path: "/posts/1/comments", form: { commenter: "Bo", body: "Calm today." } },
  { as: script, method: "DELETE", path: "/posts/1/comments/7.json" },
  { as: script, method: "DELETE", path: "/posts/10.json" },
  { as: AUTHOR, path: "/posts", form: { title: "From the form", content: "Typed.", status: "published" } },
  { as: AUTHOR, path: "/posts/11", form: { _method: "PATCH", content: "Typed again." } },
  { as: AUTHOR, path: "/admin/comments", form: { verdict: "APPROVE", ids: "4" } },
  { as: AUTHOR, path: "/admin/trash/7/restore", form: {} },
  { path: "/2024/02/01/a-wrong-forecast/", shows: ["It did not snow."] },
  { path: FOG, shows: ["Three charts", "Calm today."], hides: ["Clear today."] },
  { path: "/feed.xml", shows: ["Typed again."], hides: ["After the storm"] },
];

/** The blog as it was stored, with nothing set but its address. */
export const stored = {
  settings: { DAYBOOK_BASE_URL: "http://blog.example" },
  mail: { from: "daybook@blog.example", ...NOTICES },
  /** @type {Questions} */
  questions: (made) => [pages, json, desk, writes].flatMap((questions) => questions(made)),
};

const from = (/** @type {string} */ address) => ({ "X-Forwarded-For": address });

/** The same blog with every documented setting that needs no other server. */
export const configured = {
  settings: {
    DAYBOOK_BASE_URL: "http://blog.example/log",
    DAYBOOK_DATA: "./data",
    DAYBOOK_ADMIN_PASSWORD: "ignored from now on",
    DAYBOOK_TITLE: "Fixed title",
    DAYBOOK_TAGLINE: "Fixed tagline",
    DAYBOOK_MENU: "Fixed menu /about/",
    DAYBOOK_POSTS_PER_PAGE: "1",
    DAYBOOK_LANGUAGE: "de",
    DAYBOOK_LANGUAGE_FIXED: "true",
    DAYBOOK_TIME_ZONE: "America/Lima",
    DAYBOOK_COMMENT_POLICY: "moderated",
    DAYBOOK_BLOCK_LIST: "barnacles",
    DAYBOOK_ACCENT: "#123456",
    DAYBOOK_LOGO: "/media/fixed-logo.png",
    DAYBOOK_ICON: "/media/fixed-icon.png",
    DAYBOOK_CUSTOM_CSS: ".fixed-rule { color: teal; }",
    DAYBOOK_VIDEO_HOSTS: "video.example",
    DAYBOOK_COMMENTS_PER_MINUTE: "1",
    DAYBOOK_FAILED_SIGN_INS_PER_MINUTE: "1",
    DAYBOOK_TRUSTED_PROXIES: "127.0.0.1",
    DAYBOOK_PAGE_CACHE: "true",
    DAYBOOK_PAGE_CACHE_SIZE: "2MB",
    DAYBOOK_SHARED_CACHE_SECONDS: "77",
    DAYBOOK_BACKUPS_FOLDER: "fixed-backups",
    DAYBOOK_BACKUPS_KEEP: "3",
    DAYBOOK_BACKUPS_DAILY: "false",
    DAYBOOK_BACKUPS_CHECK_EVERY: "2m",
    DAYBOOK_DATABASE_MIGRATE: "true",
    DAYBOOK_DATABASE_MIN_FREE_SPACE: "8MB",
    DAYBOOK_MAIL_FROM: "log@blog.example",
    SERVER_ADDRESS: "127.0.0.1",
    SERVER_TOMCAT_MAX_CONNECTIONS: "100",
    SPRING_DATASOURCE_HIKARI_MAXIMUM_POOL_SIZE: "7",
  },
  mail: { from: "log@blog.example", ...NOTICES },
  /** @type {Questions} */
  questions: ({ script }) => [
    { path: "/", headers: { "Accept-Language": "en" }, shows: ["Fixed title", "Fixed tagline", "Fixed menu", 'lang="de"', "fixed-logo.png", "fixed-icon.png", "s-maxage=77", "/log/about/", "Own layout"], hides: ["Harbour Log", "渔船"] },
    { path: "/2024/03/31/", shows: ["渔船"] },
    { path: "/sitemap.xml", shows: ["http://blog.example/log/about/"] },
    admin("/admin/settings", "#123456", ".fixed-rule", "barnacles"),
    admin("/admin/backups", "fixed-backups"),
    { as: script, path: "/posts.json", json: { title: "Two films", content: '<iframe src="https://video.example/1"></iframe>' }, shows: ['"html":"<iframe'] },
    { path: "/posts/1/comments.json", headers: from("192.0.2.1"), json: { commenter: "Ada", body: "Held by the policy." }, shows: ['"pending"'] },
    { path: "/posts/1/comments.json", headers: from("192.0.2.1"), json: { commenter: "Ada", body: "One too many." } },
    { path: "/posts/1/comments.json", headers: from("192.0.2.2"), json: { commenter: "Bo", body: "Fresh barnacles." } },
    admin("/admin/comments?status=SPAM", "Fresh barnacles."),
    { as: "admin:ignored from now on", path: "/admin/", headers: from("192.0.2.3") },
    { as: ADMIN, path: "/admin/", headers: from("192.0.2.3") },
  ],
};
