// Requests to the blog on the editor's behalf.
import { field, form, phrase } from "./page.js";

const TIMEOUT_MS = 30_000;

/** The server has answered, and said no. Anything else that is thrown means that it could not be reached. */
export class Refused extends Error {
  /**
   * @param {number} status
   * @param {string} detail
   */
  constructor(status, detail) {
    super(detail);
    this.status = status;
  }
}

/** The server no longer knows who is writing. */
export class SignedOut extends Refused {
  constructor() {
    super(401, phrase("signedOut"));
  }
}

/** @param {unknown} failure */
export function reasonOf(failure) {
  return failure instanceof Refused ? failure.message : phrase("unreachable");
}

/**
 * @param {string} path within the blog, without the first slash
 * @param {Record<string, string>} [query]
 * @returns {Promise<any>}
 */
export function get(path, query) {
  return send("GET", query ? `${path}?${new URLSearchParams(query)}` : path, null);
}

/**
 * The cookie of the CSRF token may have gone since the page was loaded. So a refused request is sent again with a new one.
 * @param {string} path within the blog, without the first slash
 * @param {URLSearchParams | FormData} body
 * @param {(share: number) => void} [onProgress]
 * @returns {Promise<any>} the parsed JSON, or the text of any other answer
 */
export async function post(path, body, onProgress) {
  try {
    return await send("POST", path, body, onProgress);
  } catch (failure) {
    if (!(failure instanceof Refused && [401, 403].includes(failure.status))) {
      throw failure;
    }
    await renewToken();
    return send("POST", path, body, onProgress);
  }
}

export async function renewToken() {
  const { token } = await get("admin/editor/token");
  for (const input of document.querySelectorAll("input[name=_csrf]")) {
    /** @type {HTMLInputElement} */ (input).value = token;
  }
}

/**
 * It does not use fetch, which cannot report the progress of an upload.
 * @param {string} method
 * @param {string} path
 * @param {URLSearchParams | FormData | null} body
 * @param {(share: number) => void} [onProgress]
 */
async function send(method, path, body, onProgress) {
  const request = new XMLHttpRequest();
  request.open(method, location.origin + form.dataset.root + path);
  request.setRequestHeader("Accept", "application/json, text/markdown");
  request.setRequestHeader("X-XSRF-TOKEN", field("_csrf").value);
  request.timeout = body instanceof FormData ? 0 : TIMEOUT_MS;
  request.upload.onprogress = ({ loaded, total }) => onProgress?.(loaded / total);
  await new Promise((resolve) => {
    request.onloadend = resolve;
    request.send(body);
  });
  return answerOf(request);
}

/** @param {XMLHttpRequest} request */
function answerOf(request) {
  const { status, responseText } = request;
  if (status === 401 || request.responseURL.includes("/admin/sign-in")) {
    throw new SignedOut();
  }
  const type = request.getResponseHeader("Content-Type") ?? "";
  if (status === 200 && type.startsWith("text/markdown")) {
    return responseText;
  }
  if (!type.includes("json")) {
    // A proxy in front of the blog has answered, or nobody has.
    throw status === 413 ? new Refused(status, phrase("tooLarge")) : new Error(`Status ${status}`);
  }
  const answer = JSON.parse(responseText);
  if (status >= 400) {
    throw new Refused(status, answer.detail);
  }
  return answer;
}
