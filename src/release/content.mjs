// The blog that a release's fixtures hold. It has rows in every table, and is written as its users would write it.
import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { deflateSync, gzipSync } from "node:zlib";

/** @typedef {{script: string, photo: string, preview: string}} Made what the blog chose at random or by a hash */

export const ADMIN = "admin:the keeper's passphrase";
export const AUTHOR = "mira:a lantern in the fog";

const OLD_BLOG = `<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:content="http://purl.org/rss/1.0/modules/content/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:wp="http://wordpress.org/export/1.2/">
<channel><title>The old log</title><link>https://old.example</link><wp:wxr_version>1.2</wp:wxr_version>
<item><title>The first ferry</title><link>https://old.example/2011/04/first-ferry/</link><dc:creator>skipper</dc:creator>
<guid isPermaLink="false">https://old.example/?p=41</guid>
<content:encoded><![CDATA[It left at six, half empty.

<img src="https://old.example/wp-content/uploads/2011/04/ferry.png" alt="The ferry" />]]></content:encoded>
<wp:post_id>41</wp:post_id><wp:post_date>2011-04-09 08:00:00</wp:post_date><wp:post_date_gmt>2011-04-09 06:00:00</wp:post_date_gmt>
<wp:post_name>first-ferry</wp:post_name><wp:status>publish</wp:status><wp:post_type>post</wp:post_type>
<category domain="category" nicename="ferries">Ferries</category>
<wp:comment><wp:comment_id>7</wp:comment_id><wp:comment_author>Passenger</wp:comment_author>
<wp:comment_date_gmt>2011-04-10 09:00:00</wp:comment_date_gmt><wp:comment_content>I was on board.</wp:comment_content>
<wp:comment_approved>1</wp:comment_approved></wp:comment></item>
</channel></rss>`;

/**
 * A grey PNG of noise, so that its narrower copies are lighter and are kept.
 * @param {number} width
 */
function picture(width) {
  const chunk = (/** @type {string} */ type, /** @type {Buffer} */ data) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    const length = Buffer.alloc(4);
    length.writeUInt32BE(data.length);
    // A gzip stream ends with the same CRC-32 that PNG wants, in the other byte order.
    return Buffer.concat([length, body, gzipSync(body).subarray(-8, -4).reverse()]);
  };
  const header = Buffer.from([0, 0, width >> 8, width & 255, 0, 0, 0, 12, 8, 0, 0, 0, 0]);
  const rows = Array.from({ length: 12 }, (_, row) => [Buffer.alloc(1), createHash("shake128", { outputLength: width }).update(String(row)).digest()]);
  const pixels = deflateSync(Buffer.concat(rows.flat()));
  return Buffer.concat([Buffer.from("89504e470d0a1a0a", "hex"), chunk("IHDR", header), chunk("IDAT", pixels), chunk("IEND", Buffer.alloc(0))]);
}

/** The files of a WordPress export with its uploads, by their paths. */
export const OLD_FILES = { "blog.xml": Buffer.from(OLD_BLOG), "uploads/2011/04/ferry.png": picture(40) };

/**
 * @param {import("./blog.mjs").Blog} blog
 * @param {Buffer} oldBlog a ZIP of OLD_FILES
 * @returns {Promise<Made>}
 */
export async function fill({ write }, oldBlog) {
  const form = (/** @type {string} */ as, /** @type {string} */ path, fields = {}) => write({ as, path, form: fields });
  const post = (/** @type {Record<string, unknown>} */ json, as = AUTHOR) => write({ as, path: "/posts.json", json });
  const comment = (/** @type {Record<string, unknown>} */ json) => write({ path: "/posts/1/comments.json", json });

  await form(ADMIN, "/admin/accounts", { username: "mira", password: AUTHOR.split(":")[1], display_name: "Mira Ström", email: "mira@blog.example", biography: "Keeps the harbour's log." });
  const script = (await form(AUTHOR, "/admin/profile/app-passwords", { label: "Tide script" })).match(/id="db-secret">([^<]+)/)?.[1];
  const upload = await write({ as: AUTHOR, path: "/media.json", file: { name: "fog.png", bytes: picture(1200) }, form: { alt: "Fog on the water" } });
  const photo = JSON.parse(upload).path;
  await form(ADMIN, "/admin/settings", { _method: "PUT", title: "Harbour Log", tagline: "Tides & weather", time_zone: "Europe/Berlin", posts_per_page: "2", accent: "#1f5fb4", menu: "About the log /about/", block_list: "doubloons", custom_css: ".own-footer { opacity: 0.9; }", logo: photo });

  // Posts 1 to 8, in this order.
  await post({ title: "Fog at dawn", slug: "fog", content: "A first try.", tags: ["Weather", "C++"], published_at: "2024-03-09T06:30:00Z", cover: photo, pinned: true });
  await post({ title: "港口的早晨", content: "渔船在天亮前回来了。🌊", language: "zh-CN", tags: ["Weather"], published_at: "2024-03-31T22:30:00Z", comments_open: false });
  await post({ title: "Ropes & <knots>", format: "html", content: "<p>A <b>bowline</b> holds.</p>", name: "A guest", excerpt: "Which knot holds.", published_at: "2023-11-02T12:00:00Z" }, ADMIN);
  await post({ title: "About the log", kind: "page", slug: "about", content: "Notes from a small harbour.", published_at: "2023-01-01T12:00:00Z" }, ADMIN);
  await post({ title: "The far tide", content: "Not before its time.", tags: ["Tides"], published_at: "2999-01-01T12:00:00Z" });
  await post({ title: "Unfinished chart", content: "Soundings are missing.", status: "draft" });
  await post({ title: "A wrong forecast", content: "It did not snow.", published_at: "2024-02-01T12:00:00Z" });
  await post({ title: "Deleted for good", content: "Its id is never given out again." }, ADMIN);
  await write({ as: ADMIN, method: "DELETE", path: "/posts/8.json" });
  await form(ADMIN, "/admin/trash", { _method: "DELETE" });
  await write({ as: AUTHOR, method: "DELETE", path: "/posts/7.json" });

  const content = `The *lighthouse* was hidden.\n\n<!--more-->\n\n## Visibility\n\n![Fog on the water](${photo})\n\n\`\`\`java\nint metres = 40;\n\`\`\`\n`;
  await write({ as: AUTHOR, method: "PATCH", path: "/posts/1.json", json: { slug: "fog-at-dawn", content } });
  await form(AUTHOR, "/admin/editor/autosave", { id: "2", title: "港口的早晨", content: "An edit that waits for Update.", editor: "a".repeat(20), sequence: "1" });
  await form(AUTHOR, "/admin/posts/6/preview-link");
  const preview = (await write({ as: AUTHOR, path: "/admin/posts/6" })).match(/\/preview\/[\w-]+/)?.[0];

  // Comments 1 to 5. The fourth is held for its links, and the fifth is spam.
  await comment({ commenter: "Jonas", body: "I heard the **horn** all night.", email: "jonas@reader.example", url: "https://reader.example/" });
  await form(AUTHOR, "/admin/posts/1/comments", { body: "So did the gulls.", parent_id: "1" });
  await comment({ commenter: "Zoë", body: "They never sleep.", parent_id: 2 });
  await comment({ commenter: "Linker", body: "Three charts: https://a.example https://b.example https://c.example" });
  await comment({ commenter: "Pirate", body: "Cheap doubloons here." });

  await form(ADMIN, "/admin/redirects", { source: "/logbook", target: "/archive/" });
  await write({ as: ADMIN, path: "/admin/import", file: { name: "old-log.zip", bytes: oldBlog }, form: {} });
  while (!(await write({ path: "/search?q=empty" })).includes("first ferry")) await sleep(500);
  await form(ADMIN, "/admin/backups");
  if (!script || !preview) throw new Error("The application password or the preview link was not shown");
  return { script: `mira:${script}`, photo, preview };
}
