// Fedify as another server on loopback, with the one account "grace". FediverseIT drives it.
// Usage: node peer.mjs PORT cavage|rfc9421. The second sends RFC 9421 signatures, and demands signed GETs.
// Each line of input is a JSON array of a command and its arguments, and is answered with one line of JSON.
import { once } from "node:events";
import { createServer } from "node:http";
import { createInterface } from "node:readline";
import { buffer } from "node:stream/consumers";
import { createFederation, generateCryptoKeyPair, MemoryKvStore } from "@fedify/fedify";
import * as vocab from "@fedify/vocab";

const port = Number(process.argv[2]);
const secure = process.argv[3] === "rfc9421";
const origin = `http://127.0.0.1:${port}`;
const keys = await generateCryptoKeyPair("RSASSA-PKCS1-v1_5");

/** What Fedify has verified and parsed. @type {Record<string, unknown>[]} */
const received = [];

/** The kind of signature and the status of each delivery, since Fedify would silently fall back on the other kind. @type {string[]} */
const sent = [];

const realFetch = globalThis.fetch;
globalThis.fetch = async (input, init) => {
  const request = new Request(input, init);
  if (new URL(request.url).hostname !== "127.0.0.1") throw new Error(`${request.url} is not on loopback`);
  const response = await realFetch(request);
  if (request.method === "POST") sent.push(`${request.headers.has("Signature-Input") ? "rfc9421" : "cavage"} ${response.status}`);
  return response;
};

const federation = createFederation({
  kv: new MemoryKvStore(),
  allowPrivateAddress: true,
  firstKnock: secure ? "rfc9421" : "draft-cavage-http-signatures-12",
});

federation
  .setActorDispatcher("/users/{identifier}", async (context, identifier) => {
    const [pair] = await context.getActorKeyPairs(identifier);
    return new vocab.Person({
      id: context.getActorUri(identifier),
      preferredUsername: identifier,
      name: "Grace",
      inbox: context.getInboxUri(identifier),
      endpoints: new vocab.Endpoints({ sharedInbox: context.getInboxUri() }),
      publicKey: pair.cryptographicKey,
    });
  })
  .setKeyPairsDispatcher(() => [keys])
  .authorize(async (context) => !secure || (await context.getSignedKeyOwner()) !== null);

federation.setInboxListeners("/users/{identifier}/inbox", "/inbox").on(vocab.Activity, async (_context, activity) => {
  // Without "trust", Fedify would fetch its own Follow from inside an Accept, and this server serves no activities.
  received.push({ type: activity.constructor.name, object: await describe(await activity.getObject({ crossOrigin: "trust" })) });
});

const context = federation.createContext(new URL(origin), undefined);
const grace = context.getActorUri("grace");

/** @param {vocab.Object | null} object */
async function describe(object) {
  const tags = [];
  for await (const tag of object?.getTags() ?? []) tags.push(`${tag.constructor.name} ${tag.name}`);
  return {
    type: object?.constructor.name,
    id: object?.id?.href,
    name: object?.name?.toString(),
    content: object?.content?.toString(),
    inReplyTo: object?.replyTargetId?.href,
    updated: object?.updated?.toString(),
    tags,
  };
}

const server = createServer(async (incoming, outgoing) => {
  const request = new Request(origin + incoming.url, {
    method: incoming.method,
    headers: /** @type {Record<string, string>} */ (incoming.headers),
    body: incoming.method === "POST" ? await buffer(incoming) : undefined,
  });
  const response = await federation.fetch(request, { contextData: undefined });
  outgoing.writeHead(response.status, Object.fromEntries(response.headers)).end(Buffer.from(await response.arrayBuffer()));
});

const { Announce, Create, Delete, Follow, Like, Undo, Update } = vocab;
const TYPES = { Announce, Create, Delete, Follow, Like, Undo, Update };

/** @type {vocab.Person} */
let blog;

/** @type {Map<string, vocab.Activity>} */
const activities = new Map();

/** @param {string} type @param {URL | vocab.Object | undefined} object */
async function send(type, object) {
  const id = new URL(`/activities/${activities.size}`, origin);
  const activity = new TYPES[type]({ id, actor: grace, object, to: vocab.PUBLIC_COLLECTION });
  activities.set(id.href, activity);
  await context.sendActivity({ identifier: "grace" }, blog, activity);
  return id.href;
}

/** @type {Record<string, (...words: string[]) => unknown>} */
const commands = {
  up: async () => (await once(server.listen(port, "127.0.0.1"), "listening")).length,
  down: () => Boolean(server.close().closeAllConnections()),
  received: () => received,
  sent: () => sent,
  lookUp: async (address) => describe(await context.lookupObject(address)),
  follow: async (address) => {
    blog = await context.lookupObject(address);
    return send("Follow", blog.id);
  },
  send: (type, id) => send(type, new URL(id)),
  undo: (id) => send("Undo", activities.get(id)),
  note: (type, id, inReplyTo, content) =>
    send(type, new vocab.Note({ id: new URL(id), attribution: grace, replyTarget: new URL(inReplyTo), content, to: vocab.PUBLIC_COLLECTION })),
};

for await (const line of createInterface({ input: process.stdin })) {
  const [command, ...words] = JSON.parse(line);
  console.log(JSON.stringify(await commands[command](...words)));
}
process.exit();
