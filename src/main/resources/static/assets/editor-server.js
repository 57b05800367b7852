// Finding the editor's parts, and talking to the server on its behalf.

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
export function part(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {HTMLFormElement} form
 * @param {string} name
 * @returns {HTMLTextAreaElement}
 */
export function field(form, name) {
  return /** @type {HTMLTextAreaElement} */ (form.elements.namedItem(name));
}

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

/**
 * @param {HTMLFormElement} form
 * @param {string} path within the blog, without the first slash
 * @param {URLSearchParams | FormData} body
 * @returns {Promise<any>}
 */
export async function post(form, path, body) {
  // Built from the origin, because fetch refuses a base address that holds a name and password.
  const response = await fetch(location.origin + form.dataset.root + path, {
    method: "POST",
    headers: { Accept: "application/json", "X-XSRF-TOKEN": field(form, "_csrf").value },
    body,
    signal: body instanceof FormData ? null : AbortSignal.timeout(30_000),
  });
  const answer = await response.json();
  if (!response.ok) {
    throw new Refused(response.status, answer.detail);
  }
  return answer;
}
