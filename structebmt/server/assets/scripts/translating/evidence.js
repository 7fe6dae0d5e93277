// The panel that tells where a piece came from, and what else it could be.

import { button, element } from "../dom.js";
import { t } from "../language.js";
import { info } from "../memory.js";
import { marked, percent } from "../text.js";
import { lookUp } from "../views/concordance.js";
import { proposeTerm } from "../views/glossary.js";
import { inspectButton } from "../views/inspector.js";
import { doubtAbout } from "./doubts.js";
import { bondInWords, originInWords, originName, votesInWords } from "./wording.js";

const GAP = " … "; // in a piece's source, between words that are not neighbours

export function evidenceFor(sentence, k) {
  const { traced, from, to } = sentence;
  const piece = traced.pieces[k];
  const [use, doubt] = [traced.examples[piece.use], doubtAbout(piece)];
  const facts = [
    originName(piece.origin),
    piece.confidence !== null && t`confidence ${percent(piece.confidence)}`,
    piece.score && t`score ${piece.score}`,
  ];
  const actions = [
    button(t`Look up`, () => lookUpPiece(sentence, k), { class: null }),
    button(t`Make a term`, () => termFromPiece(sentence, k), { class: null, "data-writes": true }),
  ];
  return [
    element(
      "h2",
      {},
      element("span", { lang: from }, piece.source || t`(supplied)`),
      element("span", { class: "faint" }, " → "),
      element("span", { lang: to }, piece.text || t`(nothing)`),
    ),
    element("p", { class: "faint" }, facts.filter(Boolean).join(" · ")),
    doubt && element("p", { class: "warning" }, doubt.reason),
    element("p", {}, originInWords(piece, use)),
    use && example(use),
    piece.rule && element("p", { class: "rule" }, t`Rule:`, " ", element("b", {}, piece.rule)),
    piece.bond && element("p", {}, bondInWords(piece.bond)),
    pieceChoices(sentence, k),
    piece.source && element("p", { class: "row" }, actions),
    sentenceChoices(sentence),
    decisions(sentence),
  ];
}

export function lookUpPiece({ traced }, k) {
  lookUp(traced.pieces[k].source.split(GAP)[0]);
}

export function termFromPiece({ traced, draft, from, to }, k) {
  const words = draft.cells().map((cell) => (cell.k === k ? cell.character : ""));
  const term = { [from]: traced.pieces[k].source.split(GAP)[0], [to]: words.join("").trim() };
  if (!info.read_only) proposeTerm(term, to);
}

/** The first choice and then the alternatives, in the order of the keys 0 to 8. */
export function optionsFor({ traced }, k) {
  const piece = traced.pieces[k];
  return [{ ...piece, sentence: traced.translation }, ...piece.alternatives];
}

function example({ id, memory, correction, source, target }) {
  const sides = [source, target].map(({ language, text, matched, bonds }) =>
    element("p", { lang: language }, marked(text, { matched, bond: bonds })),
  );
  const key = (style, words) => element("span", { class: `swatch ${style}` }, words);
  const caption = element(
    "figcaption",
    { class: "row" },
    element("b", {}, correction ? t`Your correction ${id}` : t`Example ${id}`),
    element("span", { class: "push" }, inspectButton(id, memory)),
  );
  const bond = source.bonds.length > 0 && key("bond", t`bond, replaced`);
  const legend = element("div", { class: "row" }, key("matched", t`matched`), bond);
  return element("figure", { class: "example" }, caption, sides, legend);
}

function pieceChoices(sentence, k) {
  const [first, ...others] = optionsFor(sentence, k);
  const around = (text, place) => [text.slice(0, place[0]), text.slice(place[1])];
  const [before, after] = around([...first.sentence], first.place).map((part) => part.join(""));
  const items = [first, ...others].map((option, number) => {
    // One that changes other words too shows its whole sentence.
    const isLocal = option.sentence === before + option.text + after;
    return choice(
      sentence.draft.chosen(k) === option.sentence,
      () => sentence.choose(k, option.sentence),
      element("kbd", {}, String(number)),
      element("span", { lang: sentence.to }, option.text),
      element("small", {}, originName(option.origin).toLowerCase()),
      !isLocal && element("small", { class: "whole", lang: sentence.to }, option.sentence),
    );
  });
  return others.length > 0 && [element("h3", {}, t`Alternatives`), list(items)];
}

function sentenceChoices(sentence) {
  const items = sentence.traced.alternatives.map(({ translation }) =>
    choice(
      sentence.draft.text === translation,
      () => sentence.replace(translation),
      element("span", { lang: sentence.to }, translation),
    ),
  );
  return items.length > 0 && section(t`Other translations of the sentence`, list(items));
}

function decisions({ traced, from }) {
  const items = traced.decisions.map((decision) =>
    element(
      "li",
      {},
      element("b", { lang: from }, decision.source),
      ` ${decision.choice}`,
      element("small", {}, votesInWords(decision)),
    ),
  );
  const all = element("ul", { class: "decisions" }, items);
  return items.length > 0 && section(t`Votes on tense and expressions`, all);
}

function choice(isChosen, take, ...content) {
  return element("li", {}, button(content, take, { "aria-pressed": String(isChosen) }));
}

const list = (items) => element("ul", { class: "options" }, items);

const opened = new Set(); // A section stays open from one piece to the next.

function section(title, content) {
  const ontoggle = ({ target }) => (target.open ? opened.add(title) : opened.delete(title));
  const summary = element("summary", {}, title);
  return element("details", { open: opened.has(title), ontoggle }, summary, content);
}
