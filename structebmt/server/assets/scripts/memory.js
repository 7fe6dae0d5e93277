// What the page knows of the memory, and every change to it. Each change can be taken back.

import * as api from "./api.js";
import { announce } from "./notices.js";

/** The server's /api/info. */
export let info = null;

const listeners = { info: [], change: [] };
export const onInfo = (listener) => listeners.info.push(listener);
export const onChange = (listener) => listeners.change.push(listener);

export async function loadInfo() {
  info = await api.get("api/info");
  for (const listener of listeners.info) listener(info);
}

function changed(message, label, run) {
  announce(message, { label, run });
  // The change is made. If this fails, the counts are only late.
  loadInfo().catch(() => {});
  for (const listener of listeners.change) listener();
}

export async function addCorrection({ ja, en }) {
  const copied = info.starter ? ", in your own copy of the starter memory" : "";
  const { id } = await api.post("api/corrections", { ja, en });
  changed(`Saved as correction ${id}${copied}.`, "Undo", () => removeCorrection(id));
}

export async function removeCorrection(id) {
  const pair = await api.remove(`api/corrections/${id}`);
  changed(`Correction ${id} is undone.`, "Restore", () => addCorrection(pair));
}

export async function addTerm({ ja, en }) {
  const term = await api.post("api/glossary", { ja, en });
  changed(`Added ${term.ja} = ${term.en}.`, "Undo", () => removeTerm(term));
}

export async function removeTerm({ ja, en }) {
  const term = await api.remove("api/glossary", { ja, en });
  changed(`Removed ${term.ja} = ${term.en}.`, "Restore", () => addTerm(term));
}
