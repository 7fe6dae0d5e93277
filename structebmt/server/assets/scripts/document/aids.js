// What a segment shows below its two sides: tags, terms, findings and matches.

import { button, element } from "../dom.js";
import { answered, named, t } from "../language.js";
import { marked } from "../text.js";
import { isDone } from "./work.js";

const LONGEST_MARKUP = 24; // characters, beside a tag

/** In their order, and as often as they are missing. */
export function missingTags(tags, text) {
  return tags.filter((tag) => !text.includes(tag) || ((text = text.replace(tag, "\0")), false));
}

export function aidsFor(segment, isUnfolded) {
  const { entry, assistance } = segment;
  const problem = segment.problem ?? segment.unlearned;
  const [best, ...others] = isDone(entry)
    ? []
    : (assistance?.matches ?? []).map((it, k) => match(segment, it, k));
  const insertable = [
    ...tagButtons(segment),
    ...(assistance?.terms ?? []).flatMap((it) => termButtons(segment, it)),
  ];
  return [
    problem && element("p", { class: "problem" }, problem),
    entry.rival && clash(segment),
    insertable.length > 0 && element("p", { class: "row insertable" }, insertable),
    assistance?.findings.map(({ kind, message }) =>
      element(
        "p",
        { class: "warning finding" },
        element("b", {}, named(kind)),
        " ",
        answered(message),
      ),
    ),
    best,
    others.length > 0 &&
      element(
        "details",
        { open: isUnfolded },
        element("summary", {}, t`More matches: ${others.length}`),
        others,
      ),
  ];
}

/** A press leaves the focus and the selection in the editor. */
const inserting = (content, insert, attributes) =>
  button(content, insert, { onmousedown: (event) => event.preventDefault(), ...attributes });

function tagButtons(segment) {
  const missing = segment.draft.text ? missingTags(segment.row.tags, segment.draft.text) : [];
  return [...new Set(segment.row.tags)].map((tag) => {
    const markup = segment.entry.segment.markup[tag] ?? tag;
    const hint = markup !== tag && markup.length <= LONGEST_MARKUP && element("small", {}, markup);
    const style = missing.includes(tag) ? "tag missing" : "tag";
    const attributes = { class: style, title: markup, "aria-label": t`Insert ${tag}` };
    return inserting([tag, hint], () => segment.insertTag(tag), attributes);
  });
}

function termButtons(segment, { source, translations }) {
  return translations.map((term) => {
    const sides = [
      element("small", { lang: segment.from }, source),
      element("span", { lang: segment.to }, term),
    ];
    return inserting(sides, () => segment.insert(term), {
      class: "term",
      "aria-label": t`Insert ${term}`,
    });
  });
}

function match(segment, found, k) {
  const [source, target] = [segment.from, segment.to].map((lang) =>
    element("span", { lang }, marked(found[lang], { differing: found[`${lang}_spans`] })),
  );
  const changes = found.differences.map((it) => `${it.old || "∅"} → ${it.new || "∅"}`).join(" · ");
  const rate = element("b", { class: "rate" }, `${found.rate}%`);
  const use = inserting(t`Use`, () => segment.takeMatch(k), { title: `Ctrl+${k + 1}` });
  return element(
    "div",
    { class: "match" },
    element("p", {}, rate, source, changes && element("small", { lang: segment.from }, changes)),
    element("p", {}, target, use),
  );
}

function clash(segment) {
  const { entry, to } = segment;
  return element(
    "p",
    { class: "problem" },
    element(
      "span",
      {},
      t`Another tab has changed it to:`,
      " ",
      element("b", { lang: to }, entry.rival.target),
    ),
    element(
      "span",
      { class: "actions" },
      button(t`Keep mine`, () => segment.settle(entry), { class: null }),
      button(t`Use theirs`, () => segment.settle(entry.rival), { class: null }),
    ),
  );
}
