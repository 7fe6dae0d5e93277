// Which piece is lit and explained: the one under the pointer, or else the one that was selected.

import { button, byId, fill } from "../dom.js";
import { t } from "../language.js";
import { onKeys } from "../typing.js";
import { evidenceFor } from "./evidence.js";
import { sentenceAt } from "./sentence.js";

/** Of a pasted text, and of a document. */
export const LISTS = ["sentences", "segments"].map(byId);
const panel = byId("piece-evidence");

// Each is a sentence with the number `k` of one of its pieces, or null.
let selected = null;
let shown = null;
let isHeld = false; // The pointer is on `shown`.

const isSame = (one, other) => one?.sentence === other?.sentence && one?.k === other?.k;

export const selectedSentence = () => selected?.sentence;

/** After sentences have come, gone or changed. */
export function refreshPointing() {
  const exists = (it) => it?.sentence.element.isConnected && it.sentence.traced.pieces[it.k];
  if (selected) selected.k = selected.sentence.current;
  if (!exists(selected)) selected = null;
  show(exists(shown) && (isHeld || !selected) ? shown : selected);
}

/** The two views that have rows share one panel. */
export function bringPanel(view) {
  if (view.contains(panel)) return;
  view.append(byId("evidence"));
  close();
}

function show(piece) {
  const focusable = () => [...panel.querySelectorAll("button, summary")];
  const focused = focusable().indexOf(document.activeElement);
  shown = piece;
  for (const part of LISTS.flatMap((list) => [...list.querySelectorAll(".lit, .selected")])) {
    part.classList.remove("lit", "selected");
  }
  for (const part of piece?.sentence.partsOf(piece.k) ?? []) part.classList.add("lit");
  selected?.sentence.element.classList.add("selected");
  selected?.sentence.elementOf(selected.k)?.classList.add("selected");
  const closing = button("×", close, { class: "quiet closing", "aria-label": t`Close` });
  panel.classList.toggle("preview", !isSame(piece, selected));
  fill(panel, piece && [evidenceFor(piece.sentence, piece.k), closing]);
  focusable()[focused]?.focus({ preventScroll: true });
}

function close() {
  if (panel.contains(document.activeElement)) selected?.sentence.focus();
  selected = null;
  show(null);
}

function pieceAt(target) {
  const sentence = sentenceAt(target);
  const k = sentence?.pieceAt(target) ?? -1;
  return k < 0 ? null : { sentence, k };
}

function point(piece) {
  isHeld = Boolean(piece);
  // With nothing selected the last piece stays, so that the pointer can reach the panel.
  const wanted = piece ?? selected ?? shown;
  if (!isSame(wanted, shown)) show(wanted);
}

export function select(piece) {
  piece.sentence.setCurrent(piece.k);
  [selected, isHeld] = [piece, false];
  show(piece);
}

/** In a narrow window the panel may have come to cover it. */
function uncover({ target }) {
  if (target.matches(":focus-visible")) target.scrollIntoView({ block: "nearest" });
}

for (const list of LISTS) {
  // Not pointerover, which also fires when a key scrolls the page under a resting pointer.
  list.addEventListener("pointermove", ({ target, buttons }) => buttons || point(pieceAt(target)));
  list.addEventListener("pointerleave", () => point(null));
  list.addEventListener("focusin", ({ target }) => {
    if (target.matches(".piece")) select(pieceAt(target));
    else if (target.matches(".editor") && sentenceAt(target) !== selectedSentence()) close();
  });
  list.closest(".desk").addEventListener("focusin", uncover);
  list.addEventListener("click", ({ target }) => {
    const piece = pieceAt(target);
    if (!piece || !getSelection().isCollapsed) return; // The user may be selecting text to copy.
    piece.sentence.focus(piece.k, { preventScroll: true }); // The click may be far below it.
    select(piece);
    if (target.closest(".piece")) target.scrollIntoView({ block: "nearest" });
  });
  list.addEventListener("dblclick", ({ target }) => sentenceAt(target.closest(".target"))?.edit());
  list.addEventListener("redrawn", ({ target }) => {
    if ([selected, shown].some((piece) => piece?.sentence.element === target)) refreshPointing();
  });
  onKeys(list, { Escape: close });
}

// What is chosen in the panel is for the piece that it shows, selected or not.
panel.addEventListener("click", () => shown?.sentence.setCurrent((selected = shown).k), true);
onKeys(panel, { Escape: () => shown.sentence.focus(shown.k) });
