// A document's segments, kept in step with the server and so with any other tab.

import * as api from "../api.js";
import { t } from "../language.js";
import { unsentEdits } from "../settings.js";
import { oneAtATime } from "../turns.js";

const REST = 300; // milliseconds after a key before its edit is sent
const MOST_SENT = 100; // edits in one request

export const isDone = ({ status }) => status === "confirmed" || status === "repeated";
export const stateOf = ({ target, status }) => ({ target, status });
const isSame = (one, other) => one.target === other.target && one.status === other.status;

/** An entry is a segment of /api/documents/ID. Its `rival` is another tab's edit that clashes. */
export class Work {
  /** Why the last edits could not be sent, if they could not. */
  failure = null;
  #unsent = new Set();
  #kept;
  #since;
  #timer;
  #inTurn = oneAtATime();
  #onChange;

  /** `onChange` gets the entries that have changed, whenever there is news. */
  constructor({ document, segments }, onChange) {
    [this.document, this.entries, this.#since] = [document, segments, document.revision];
    [this.#kept, this.#onChange] = [unsentEdits(document.id), onChange];
    this.path = `api/documents/${document.id}`;
    for (const edit of JSON.parse(this.#kept.get() || "[]")) {
      const stored = { ...segments[edit.number] };
      this.#unsent.add(Object.assign(segments[edit.number], edit));
      this.#receive(stored);
    }
  }

  get isSaved() {
    return this.#unsent.size === 0;
  }

  /** Gives each entry its state. The result is the `reverse` for a step of the history. */
  set(changes) {
    const earlier = changes.map(([entry]) => [entry, stateOf(entry)]);
    for (const [entry, state] of changes) this.#unsent.add(Object.assign(entry, state));
    this.#changed(changes.map(([entry]) => entry));
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.sync().catch(() => {}), REST);
    return () => this.set(earlier);
  }

  /** Ends a clash, with this tab's text or with the other's. */
  settle(entry, state) {
    [entry.revision, entry.rival] = [entry.rival.revision, null];
    return this.set([[entry, stateOf(state)]]);
  }

  /** Sends the edits, and fetches those of others. */
  sync() {
    return this.#inTurn(async () => {
      try {
        do await this.#exchange();
        while (this.#sendable().length);
      } catch (error) {
        this.failure = error;
        this.#onChange([]);
        throw error;
      }
    });
  }

  #sendable() {
    return [...this.#unsent].filter((entry) => !entry.rival);
  }

  async #exchange() {
    const [edits, since] = [this.#sendable().slice(0, MOST_SENT).map(editOf), this.#since];
    const { document, segments, refused } = await (edits.length
      ? api.post(`${this.path}/edits`, { edits, since })
      : api.get(this.path, { since }));
    [this.#since, this.failure] = [document.revision, null];
    const made = new Map(
      edits.filter((it) => !refused.includes(it.number)).map((it) => [it.number, it]),
    );
    for (const stored of segments) {
      const [entry, edit] = [this.entries[stored.number], made.get(stored.number)];
      if (edit && isSame(edit, stored)) entry.revision = stored.revision;
      if (edit && isSame(edit, entry)) this.#unsent.delete(entry);
      this.#receive(stored);
    }
    if (refused.some((number) => segments.every((it) => it.number !== number))) {
      throw new Error(t`The server has an older copy of this document; reload the page.`);
    }
    this.#changed(segments.map(({ number }) => this.entries[number]));
  }

  /** Typed text never gives way by itself. */
  #receive(stored) {
    const entry = this.entries[stored.number];
    if (stored.revision === entry.revision) return;
    const isTyped = this.#unsent.has(entry) && ["edited", "confirmed"].includes(entry.status);
    if (!isTyped || isSame(entry, stored)) {
      Object.assign(entry, editOf(stored), { rival: null });
      this.#unsent.delete(entry);
    } else if (["edited", "confirmed"].includes(stored.status) && stored.target !== entry.target) {
      entry.rival = editOf(stored);
    } else {
      [entry.revision, entry.rival] = [stored.revision, null];
    }
  }

  #changed(entries) {
    this.#kept.set(JSON.stringify([...this.#unsent].map(editOf)));
    this.#onChange(entries);
  }
}

const editOf = ({ number, target, status, revision }) => ({ number, target, status, revision });
