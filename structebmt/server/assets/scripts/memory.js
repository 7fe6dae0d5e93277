// What the page knows of the memory, and every change to it. Each change can be taken back.

import * as api from "./api.js";
import { perform } from "./history.js";
import { t } from "./language.js";
import { announce } from "./notices.js";

/** The server's /api/info. */
export let info = null;
let revision = null;

const listeners = { info: [], change: [] };
export const onInfo = (listener) => listeners.info.push(listener);
export const onChange = (listener) => listeners.change.push(listener);

export async function loadInfo() {
  revision ??= (await api.get("api/revision")).revision;
  info = await api.get("api/info");
  for (const listener of listeners.info) listener(info);
}

/** Notices what another tab or program has changed. */
export async function followMemory() {
  const known = revision;
  const answer = await api.get("api/revision");
  if (known === revision && answer.revision !== revision) changed(answer.revision);
}

function changed(newRevision) {
  revision = newRevision;
  // The change is made. If this fails, the counts are only late.
  loadInfo().catch(() => {});
  for (const listener of listeners.change) listener();
}

async function change(asked) {
  const answer = await api.post("api/changes", asked);
  changed(answer.revision);
  return { ...answer, reverse: async () => (await change(answer.undo)).reverse };
}

/** Gives the `message` and the `reverse` for a step of the history. */
export async function teach({ ja, en }) {
  const isCopied = info.starter;
  const { id, reverse } = await change({ kind: "correction", ja, en, place: 0 });
  const message = isCopied
    ? t`Saved as correction ${id}, in your own copy of the starter memory.`
    : t`Saved as correction ${id}.`;
  return { id, message, reverse };
}

/** Gives the pair's `id`, and a `reverse`. A pair that has no id is first saved as a correction. */
export async function saveAlignment(pair, pins) {
  const taught = pair.id ? null : await teach(pair);
  const id = pair.id ?? taught.id;
  const { undo, revision: newRevision } = await api.post(`api/alignments/${id}`, pins);
  changed(newRevision);
  const reverse = async () => {
    await (taught ? taught.reverse() : saveAlignment(pair, undo));
    return async () => (await saveAlignment(pair, pins)).reverse;
  };
  return { id, reverse };
}

export const addCorrection = (pair) =>
  perform(async () => ({ ...(await teach(pair)), label: t`Undo` }));

export const addTerm = ({ ja, en }) =>
  perform(async () => {
    const { undo, reverse } = await change({ kind: "term", ja, en, place: 0 });
    const term = `${undo.ja} = ${undo.en}`;
    const message =
      undo.place === null ? t`Added ${term}.` : t`${term} was listed already, and now comes first.`;
    return { message, reverse, label: t`Undo` };
  });

const remove = (kind, { ja, en }) =>
  perform(async () => {
    const { undo, reverse } = await change({ kind, ja, en, place: null });
    if (undo.place === null) return announce(t`That was removed already.`);
    return { message: t`Removed ${ja} = ${en}.`, reverse, label: t`Restore` };
  });

export const removeCorrection = (pair) => remove("correction", pair);
export const removeTerm = (pair) => remove("term", pair);
