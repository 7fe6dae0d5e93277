// The two sides of a sentence as elements. Each has the numbers of its pieces in `data-pieces`.

import { element } from "../dom.js";
import { escaped, named, t } from "../language.js";
import { runs, within } from "../text.js";
import { doubtAbout } from "./doubts.js";
import { isMoved } from "./wording.js";

export function sourceWords({ source, pieces }, tags) {
  // The narrowest first, since pointing at a word leads to its first piece.
  const width = (k) => pieces[k].source.length;
  const numbers = [...pieces.keys()].sort((a, b) => width(a) - width(b));
  const piecesAt = (at) => numbers.filter((k) => within(pieces[k].spans, at)).join(" ");
  return runs([...source], piecesAt).map(({ key, text }) =>
    key ? element("span", { "data-pieces": key }, boxed(text, tags)) : boxed(text, tags),
  );
}

export function targetPieces(traced, draft, tags) {
  const cells = draft.cells();
  const keyOf = (at) => (cells[at].k < 0 && cells[at].isNew ? "new" : cells[at].k);
  return runs(
    cells.map((cell) => cell.character),
    keyOf,
  ).map(({ key: k, text: plain }) => {
    const text = boxed(plain, tags);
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
    const mark = piece.flag ?? (isMoved(piece) ? "other line" : "implied");
    const look = { style: piece.flag ? "silent flagged" : "silent", mark };
    const isWorthShowing = piece.flag || /[\p{L}\p{N}]/u.test(piece.source);
    const shown = piece.flag === "unsupported" ? t`whole sentence` : piece.source;
    return !piece.text && isWorthShowing && pieceElement(k, shown, look);
  });
}

/** With each tag and placeholder in a box. */
function boxed(text, tags) {
  const longestFirst = tags.toSorted((a, b) => b.length - a.length).map(escaped);
  const parts = tags.length ? text.split(new RegExp(`(${longestFirst.join("|")})`)) : [text];
  return parts.map((part, k) => (k % 2 ? element("span", { class: "tag" }, part) : part));
}

function lookOf({ pieces, examples }, k) {
  const { origin, use } = pieces[k];
  const isYours = origin === "glossary" || (origin === "example" && examples[use]?.correction);
  const style = origin === "copied" ? "verbatim" : "";
  return doubtAbout(pieces[k]) ?? { style: isYours ? "yours" : style };
}

function pieceElement(k, text, { style, mark }) {
  const attributes = {
    role: "button",
    tabindex: -1,
    "data-pieces": k,
    "data-mark": mark && named(mark),
  };
  return element("span", { class: `piece ${style}`, ...attributes }, text);
}
