// The picture of a sentence's derivation, and how its nodes answer to the pieces.

import { drawn, element, fill } from "../dom.js";
import { localize, t } from "../language.js";
import { CLAIM_NOTE } from "./wording.js";

const LEAST_SCALE = 0.75; // Beyond that it scrolls, so that it stays legible.

const overlap = (spans, others) => spans.some(([a, b]) => others.some(([c, d]) => a < d && c < b));

/** A claim has no `drawing`. */
export function drawFigure(figure, drawing) {
  if (!drawing) return fill(figure, element("figcaption", {}, CLAIM_NOTE));
  const frame = { class: "scrolling", tabindex: 0, role: "group", "aria-label": t`Derivation` };
  const picture = element("div", frame, drawn(drawing));
  const svg = picture.firstElementChild;
  svg.querySelectorAll(".heading").forEach(localize);
  svg.style.minWidth = `${LEAST_SCALE * svg.getAttribute("width")}px`;
  const key = [
    ["matched", t`matched`],
    ["bond", t`child bond, replaced by the words of its colour`],
    ["head", t`parent bond, which gives the side`],
  ].map(([style, words]) => element("span", { class: `swatch ${style}` }, words));
  fill(figure, picture, element("figcaption", {}, key));
}

/** Selects all that belongs to the input nodes which a piece renders. */
export function partsOf(figure, { input, output }, piece) {
  const nodes = new Set([
    ...[...input.keys()].filter((n) => overlap(input[n].spans, piece.spans)),
    ...output.filter((node) => overlap(node.spans, [piece.place])).map((node) => node.input),
  ]);
  const parts = [...figure.querySelectorAll("[data-input]")];
  return parts.filter((part) => nodes.has(Number(part.dataset.input)));
}

/** The number of the piece that gave the most words for a part of the picture, or -1. */
export function pieceOf(part, { input, output, pieces }) {
  const n = Number(part.dataset.input);
  const words = output.find((node) => node.input === n)?.spans ?? [];
  const merit = ({ place, spans, confidence }) =>
    (overlap(words, [place]) + overlap(input[n].spans, spans)) * (confidence === null ? 1 : 3);
  const merits = pieces.map(merit);
  return Math.max(...merits) ? merits.indexOf(Math.max(...merits)) : -1;
}
