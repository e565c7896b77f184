// @ts-nocheck
// Requests to the server. Each fails with a message that is fit to show.

const ATTEMPTS = 5;

/** @type {(path: string, parameters?: object, signal?: AbortSignal) => Promise<any>} */
export const getJson = (path, parameters = [], signal = undefined) =>
  get(`${path}?${new URLSearchParams(parameters)}`, (response) => response.json(), signal);

/** @type {(path: string, parameters?: object) => Promise<ArrayBuffer>} */
export const getBytes = (path, parameters = []) =>
  get(`${path}?${new URLSearchParams(parameters)}`, (response) => response.arrayBuffer());

/** Waits its turn while the server is busy. */
async function get(address, read, signal) {
  for (let attempt = 1; ; attempt++) {
    const response = await fetch(address, { signal }).catch(noAnswer);
    if (response.ok) {
      return read(response).catch(noAnswer);
    }
    const { message } = await response.json().catch(noAnswer);
    if (response.status !== 503 || attempt === ATTEMPTS) {
      throw new Error(message);
    }
    const seconds = Number(response.headers.get("Retry-After"));
    await new Promise((resume) => setTimeout(resume, 1000 * seconds));
  }
}

function noAnswer() {
  throw new Error("The server does not answer. Is it still running?");
}
