// The list of a document's segments. A row is made, and then translated, as it comes into view.

import * as api from "../api.js";
import { element } from "../dom.js";
import { answered } from "../language.js";
import { info } from "../memory.js";
import { Segment } from "./segment.js";

const MARGIN = 6; // rows that are made ready above and below the window
const BLOCK = 40; // rows that the browser skips together while they are out of view

export class Sheet {
  #segments = new Map(); // by their numbers
  #epoch = 0; // counts the changes to the memory
  #isBusy = false;
  #rows;

  constructor(work) {
    this.work = work;
    // Each has its source from the start, so that the browser's search finds it.
    this.#rows = work.entries.map(({ number, segment }) => {
      const row = document.createElement("li");
      row.dataset.number = number + 1;
      return Object.assign(row, { className: "unseen", textContent: segment.source });
    });
    this.element = element("div", { lang: work.document.to === "en" ? "ja" : "en" });
    for (let first = 0; first < this.#rows.length; first += BLOCK) {
      const block = element("ol", { class: "rows" }, this.#rows.slice(first, first + BLOCK));
      block.style.setProperty("--rows", block.children.length);
      this.element.append(block);
    }
  }

  segment(number) {
    if (!this.#segments.has(number)) {
      const [entry, row] = [this.work.entries[number], this.#rows[number]];
      row.lang = document.documentElement.lang;
      this.#segments.set(number, new Segment(this.work, entry, row));
      row.firstChild.dataset.place = answered(entry.segment.place);
    }
    return this.#segments.get(number);
  }

  follow(entries) {
    for (const { number } of entries) this.#segments.get(number)?.follow();
  }

  /** After a change to the memory. */
  outdate() {
    this.#epoch++;
  }

  /** Brings the rows in view up to date, one request at a time, and looks again after each. */
  async refresh() {
    this.#inView();
    if (this.#isBusy) return;
    this.#isBusy = true;
    try {
      for (let job; (job = this.#nextJob());) await job();
    } finally {
      this.#isBusy = false;
    }
  }

  /** The segments in the window, from the one being edited on, and those just outside it. */
  #inView() {
    if (!this.element.checkVisibility()) return [];
    const [first, last] = [this.#rowAt(0), this.#rowAt(innerHeight)];
    const range = (start, stop) => {
      const [a, b] = [Math.max(start, 0), Math.min(stop, this.#rows.length)];
      return Array.from({ length: b - a }, (_, k) => this.segment(a + k));
    };
    const shown = range(first, last + 1);
    const at = Math.max(
      0,
      shown.findIndex((it) => it.element.contains(document.activeElement)),
    );
    return [
      [...shown.slice(at), ...shown.slice(0, at)],
      range(last + 1, last + 1 + MARGIN),
      range(first - MARGIN, first),
    ];
  }

  /** By way of its block, since measuring a row of any other would lay that out. */
  #rowAt(y) {
    const block = childAt(this.element, y);
    return block * BLOCK + childAt(this.element.children[block], y);
  }

  #nextJob() {
    const epoch = this.#epoch;
    const isHelped = (it) => it.helpedFor === `${epoch} ${it.draft.text}`;
    for (const segments of this.#inView()) {
      const untraced = segments.find((it) => it.tracedFor !== epoch);
      if (untraced) return () => this.#trace(untraced, epoch);
      const unhelped = segments.find((it) => !isHelped(it));
      if (unhelped) return () => this.#help(unhelped, epoch);
    }
  }

  async #trace(segment, epoch) {
    try {
      const { first, rows } = await api.post(`${this.work.path}/rows`, {
        number: segment.entry.number,
      });
      rows.forEach((row, k) => {
        const facts = { tracedFor: epoch, problem: null, isPartOfClaim: rows.length > 1 };
        Object.assign(this.segment(first + k), facts).update(row);
      });
    } catch (error) {
      if (!error.isLasting && error.status !== 500) throw error;
      Object.assign(segment, { tracedFor: epoch, problem: error.message }).draw();
    }
  }

  async #help(segment, epoch) {
    const asked = { source: segment.traced.source, target: segment.draft.text, to: segment.to };
    const isTooLong =
      Math.max(asked.source.length, asked.target.length) > info.limits.pair_characters;
    try {
      segment.assistance = isTooLong ? null : await api.post("api/assist", asked);
    } catch (error) {
      if (!error.isLasting && error.status !== 500) throw error;
      [segment.assistance, segment.problem] = [null, error.message];
    }
    segment.helpedFor = `${epoch} ${asked.target}`;
    segment.draw();
  }
}

/** The number of the child at the height `y` of the window, or of the nearest. */
function childAt({ children }, y) {
  let [low, high] = [0, children.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (children[middle].getBoundingClientRect().bottom <= y) low = middle + 1;
    else high = middle;
  }
  return low;
}
