// A sentence's translation with the user's changes, and which piece each character belongs to.

import { within } from "../text.js";
import { differences } from "./differences.js";

export class Draft {
  // Each has a `start` and a `stop` in the translation, and the `edits` between them. An
  // alternative is one change however many words it moves, so that it comes and goes as a whole.
  #changes = [];

  constructor({ translation, pieces }) {
    this.original = translation;
    this.pieces = pieces;
  }

  copy() {
    const copy = new Draft({ translation: this.original, pieces: this.pieces });
    copy.#changes = [...this.#changes];
    return copy;
  }

  get text() {
    return this.cells()
      .map((cell) => cell.character)
      .join("");
  }

  get isChanged() {
    return this.#changes.length > 0;
  }

  retype(text) {
    this.#changes = differences(this.original, text).map((edit) => ({ ...edit, edits: [edit] }));
  }

  /** Takes over what `sentence` does differently for piece `k`. Changes elsewhere are kept. */
  choose(k, sentence) {
    const edits = differences(this.original, sentence);
    const ends = [...this.pieces[k].place, ...edits.flatMap(({ start, stop }) => [start, stop])];
    const change = { start: Math.min(...ends), stop: Math.max(...ends), edits, k, sentence };
    this.#changes = this.#changes.filter((other) => !collide(other, change));
    if (edits.length) this.#changes.push(change);
  }

  /** The sentence that was chosen for piece `k`, or null if it was changed some other way. */
  chosen(k) {
    const [start, stop] = this.pieces[k].place;
    const there = this.#changes.filter((change) => collide(change, { start, stop }));
    return there.length
      ? (there.find((change) => change.k === k)?.sentence ?? null)
      : this.original;
  }

  /** For each code point: the `character`, its piece `k` or -1, and whether it `isNew`. */
  cells() {
    const cells = [...this.original].map((character, position) => ({
      character,
      k: this.pieces.findIndex((piece) => within([piece.place], position)),
    }));
    const edits = this.#changes.flatMap(({ edits, k }) => edits.map((edit) => ({ ...edit, k })));
    for (const { start, stop, text, k } of edits.sort((a, b) => b.start - a.start)) {
      const replaced = cells
        .slice(start, stop)
        .map((cell) => cell.k)
        .filter((it) => it >= 0);
      const owner = replaced.includes(k) ? k : (replaced[0] ?? k ?? -1);
      const added = [...text].map((character) => ({ character, k: owner, isNew: true }));
      cells.splice(start, stop - start, ...added);
    }
    return cells;
  }
}

/** An insertion collides with what it touches, and other changes only with what they overlap. */
function collide(one, other) {
  const overlap = Math.min(one.stop, other.stop) - Math.max(one.start, other.start);
  return overlap > 0 || (overlap === 0 && [one, other].some(({ start, stop }) => start === stop));
}
