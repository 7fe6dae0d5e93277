// Calling the server.

import { askForKey } from "./key.js";
import { answered, t } from "./language.js";
import { apiKey } from "./settings.js";

const UNREACHABLE = t`The server does not answer; check that structebmt serve is still running.`;
const BUSY_TRIES = 5;

/** The message has the cause and the remedy. `status` is 0 if no answer came. */
export class Refusal extends Error {
  constructor(message, status) {
    super(message);
    this.status = status;
  }

  /** Whether the fault is in what was sent, so that sending it again would not help. */
  get isLasting() {
    return [400, 404, 409, 413].includes(this.status);
  }
}

/** Each call of the result cancels the work of the call before, so no stale answer arrives. */
export function newestOnly() {
  let controller;
  return () => {
    controller?.abort();
    controller = new AbortController();
    return controller.signal;
  };
}

export const get = (path, query = {}, signal) => call("GET", address(path, query), null, signal);
export const getFile = (path) => call("GET", path, null, undefined, "blob");
export const post = (path, body, signal) => call("POST", path, body, signal);
export const remove = (path, query = {}) => call("DELETE", address(path, query));

function address(path, query) {
  return Object.keys(query).length ? `${path}?${new URLSearchParams(query)}` : path;
}

async function call(method, path, body, signal, kind = "json", tries = BUSY_TRIES) {
  const headers = apiKey.get() ? { Authorization: `Bearer ${apiKey.get()}` } : {};
  const isJson = body && !(body instanceof FormData);
  if (isJson) headers["Content-Type"] = "application/json";
  const options = { method, headers, signal, body: isJson ? JSON.stringify(body) : body };
  const response = await fetch(path, options).catch(() => null);
  const answer = await response?.[response.ok ? kind : "json"]().catch(() => null);
  signal?.throwIfAborted();
  if (response?.ok && (answer || response.status === 204)) return answer;
  if (!answer?.error) throw new Refusal(UNREACHABLE, 0);
  const needsKey = response.status === 403 && answer.error.includes("API key");
  if (needsKey && (await askForKey(answered(answer.error))))
    return call(method, path, body, signal, kind);
  if (response.status === 429 && tries > 1) {
    await new Promise((resolve) => setTimeout(resolve, 1000 * response.headers.get("Retry-After")));
    return call(method, path, body, signal, kind, tries - 1);
  }
  throw new Refusal(answered(answer.error), response.status);
}
