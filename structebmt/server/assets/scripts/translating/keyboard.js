// The keys that work on a piece. index.html lists them for the user.

import { byId } from "../dom.js";
import { onKeys } from "../typing.js";
import { lookUpPiece, optionsFor, termFromPiece } from "./evidence.js";
import { LISTS, select, selectedSentence } from "./pointing.js";
import { sentenceAt } from "./sentence.js";

export const DOUBTS = ".piece.flagged, .piece.doubtful";

const panel = byId("piece-evidence");
const every = (selector) => [
  ...LISTS.find((list) => list.checkVisibility()).querySelectorAll(selector),
];

/** From the selected piece on, and then from the start. */
export function focusNextDoubt() {
  const pieces = every(".piece");
  const isOnPiece = pieces.includes(document.activeElement);
  const from = isOnPiece ? document.activeElement : selectedSentence()?.elementOf();
  const start = pieces.indexOf(from) + 1;
  [...pieces.slice(start), ...pieces.slice(0, start)].find((it) => it.matches(DOUBTS))?.focus();
}

function stepAmong(stops, by) {
  stops[stops.indexOf(document.activeElement) + by]?.focus();
}

function stepSentence(sentence, by) {
  const rows = every(".sentence-row");
  sentenceAt(rows[rows.indexOf(sentence.element) + by])?.focus();
}

function choose(sentence, number) {
  const option = optionsFor(sentence, sentence.current)[number];
  if (option) sentence.choose(sentence.current, option.sentence);
}

function enterPanel(sentence) {
  select({ sentence, k: sentence.current });
  const first = panel.querySelector(".options [aria-pressed=true]:not(details *)");
  (first ?? panel.querySelector("button")).focus();
}

function stepOption(by) {
  const stops = [...panel.querySelectorAll("button, summary")];
  stepAmong(
    stops.filter((stop) => stop.checkVisibility()),
    by,
  );
}

const ON_PIECES = {
  ArrowLeft: () => stepAmong(every(".piece"), -1),
  ArrowRight: () => stepAmong(every(".piece"), 1),
  ArrowUp: (sentence) => stepSentence(sentence, -1),
  ArrowDown: (sentence) => stepSentence(sentence, 1),
  Enter: enterPanel,
  " ": enterPanel,
};

const ON_SENTENCES = {
  n: focusNextDoubt,
  e: (sentence) => sentence.edit(),
  d: (sentence) => sentence.toggleFigure(),
  c: (sentence) => lookUpPiece(sentence, sentence.current),
  g: (sentence) => termFromPiece(sentence, sentence.current),
  "Ctrl+Enter": (sentence) => sentence.finish(),
  ...Object.fromEntries([..."012345678"].map((key) => [key, (sentence) => choose(sentence, key)])),
};

function withSentence(actions) {
  const calling = (action) => (event) => {
    const sentence = sentenceAt(event.target) ?? selectedSentence();
    if (sentence) action(sentence);
  };
  return Object.fromEntries(Object.entries(actions).map(([key, action]) => [key, calling(action)]));
}

for (const list of LISTS) {
  onKeys(list, withSentence(ON_PIECES), ".piece");
  onKeys(list, withSentence(ON_SENTENCES));
}
onKeys(panel, withSentence(ON_SENTENCES));
onKeys(panel, { ArrowUp: () => stepOption(-1), ArrowDown: () => stepOption(1) });
byId("sentences").addEventListener("finished", ({ target }) => stepSentence(sentenceAt(target), 1));
