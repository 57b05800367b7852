// What a key costs in the editor, in an empty post and in the middle of a long one.
import { setTimeout as sleep } from "node:timers/promises";
import { openTab } from "./chromium.mjs";

/** @typedef {import("./chromium.mjs").Send} Send */

const LONG_POST_BYTES = 200 * 1024;
const SENTENCE = "The tide came in over the flats, and we walked back along the wall. ";

/** This is a quick typist's pace. Autosave and the copy in the browser run as they would, and are counted. */
const KEY_EVERY_MS = 80;

/** A little more than autosave's pause, so that the save at the end of the typing is counted too. */
const SETTLE_MS = 2000;

/** @param {number} number */
const section = (number) => `## Part ${number}

${SENTENCE.repeat(4)}It was **cold**, and [the map](https://example.org/${number}) was *wrong*.

- ${SENTENCE}
- ${SENTENCE}

> ${SENTENCE.repeat(2)}

| Port | Height |
| --- | --- |
| Dover | ${number} |

${SENTENCE.repeat(6)}

`;

/**
 * @param {string} url of a running blog, which gets two drafts
 * @param {Record<string, string>} credentials
 * @returns {Promise<{empty: number, long: number}>} milliseconds of the page's main thread for each key
 */
export async function timePerKey(url, credentials) {
  let text = "";
  for (let number = 1; text.length < LONG_POST_BYTES; number++) {
    text += section(number);
  }
  const { send, close } = await openTab();
  try {
    await send("Network.enable");
    await send("Network.setExtraHTTPHeaders", { headers: credentials });
    await send("Emulation.setFocusEmulationEnabled", { enabled: true });
    await send("Performance.enable", { timeDomain: "threadTicks" });
    const times = [];
    for (const content of ["", text]) {
      const body = JSON.stringify({ title: "Typing", content, status: "draft" });
      const headers = { ...credentials, "Content-Type": "application/json" };
      const { id } = await (await fetch(`${url}/posts.json`, { method: "POST", headers, body })).json();
      await openInTheMiddle(send, `${url}/posts/${id}/edit`);
      await type(send, SENTENCE);
      times.push(await type(send, SENTENCE.repeat(2)));
    }
    return { empty: times[0], long: times[1] };
  } finally {
    await close();
  }
}

/**
 * @param {Send} send
 * @param {string} address
 */
async function openInTheMiddle(send, address) {
  await send("Page.navigate", { url: address });
  const expression = `(async () => {
    while (!document.querySelector(".scripted")) await new Promise(requestAnimationFrame);
    const view = (await import("@codemirror/view")).EditorView.findFromDOM(document.querySelector(".cm-editor"));
    const text = view.state.doc.toString();
    view.focus();
    view.dispatch({ selection: { anchor: Math.max(0, text.indexOf("It was", text.length / 2)) }, scrollIntoView: true });
  })()`;
  const { exceptionDetails } = await send("Runtime.evaluate", { expression, awaitPromise: true });
  if (exceptionDetails) {
    throw new Error(`The editor did not open: ${exceptionDetails.exception?.description}`);
  }
}

/**
 * @param {Send} send
 * @param {string} keys
 * @returns {Promise<number>} milliseconds for each key, with scripts, layout and painting
 */
async function type(send, keys) {
  const busy = async () => {
    const { metrics } = await send("Performance.getMetrics");
    return metrics.find((/** @type {{name: string}} */ metric) => metric.name === "TaskDuration").value * 1000;
  };
  const before = await busy();
  for (const key of keys) {
    await Promise.all([send("Input.dispatchKeyEvent", { type: "keyDown", key, text: key }), sleep(KEY_EVERY_MS)]);
    await send("Input.dispatchKeyEvent", { type: "keyUp", key });
  }
  await sleep(SETTLE_MS);
  return ((await busy()) - before) / keys.length;
}
