// Work that will still change the post, such as an upload. Publishing waits for it.

/** @type {Set<Promise<unknown>>} */
export const unfinished = new Set();

/** @param {Promise<unknown>} work */
export function awaitBeforeLeaving(work) {
  unfinished.add(work);
  work.finally(() => unfinished.delete(work));
}
