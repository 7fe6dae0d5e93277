// The two sides of a sentence as elements. Each has the numbers of its pieces in `data-pieces`.

import { element } from "../dom.js";
import { runs, within } from "../text.js";
import { doubtAbout } from "./doubts.js";

export function sourceWords({ source, pieces }) {
  // The narrowest first, since pointing at a word leads to its first piece.
  const numbers = [...pieces.keys()].sort((a, b) => pieces[a].source.length - pieces[b].source.length);
  const piecesAt = (position) => numbers.filter((k) => within(pieces[k].spans, position)).join(" ");
  return runs([...source], piecesAt).map(({ key, text }) =>
    key ? element("span", { "data-pieces": key }, text) : text,
  );
}

export function targetPieces(traced, draft) {
  const cells = draft.cells();
  const keyOf = (position) => (cells[position].k < 0 && cells[position].isNew ? "new" : cells[position].k);
  return runs(cells.map((cell) => cell.character), keyOf).map(({ key: k, text }) => {
    if (k === "new") return element("span", { class: "changed" }, text);
    if (k < 0) return text;
    const own = cells.filter((cell) => cell.k === k);
    const [start, stop] = traced.pieces[k].place;
    const isChanged = own.length !== stop - start || own.some((cell) => cell.isNew);
    return pieceElement(k, text, isChanged ? { style: "changed" } : lookOf(traced, k));
  });
}

/** The pieces that have no text: what was left out, or is at fault in the sentence as a whole. */
export function silentPieces({ pieces }) {
  return pieces.map((piece, k) => {
    const look = { style: piece.flag ? "silent flagged" : "silent", mark: piece.flag ?? "implied" };
    return !piece.text && pieceElement(k, piece.source, look);
  });
}

function lookOf({ pieces, examples }, k) {
  const { origin, use } = pieces[k];
  if (origin === "glossary" || (origin === "example" && examples[use]?.correction)) {
    return (pieces[k].flag && doubtAbout(pieces[k])) || { style: "yours" };
  }
  return doubtAbout(pieces[k]) ?? { style: origin === "copied" ? "verbatim" : "" };
}

function pieceElement(k, text, { style, mark }) {
  const attributes = { role: "button", tabindex: -1, "data-pieces": k, "data-mark": mark };
  return element("span", { class: `piece ${style}`, ...attributes }, text);
}
