// The glossary.

import * as api from "../api.js";
import { button, byId, element, fill, refill } from "../dom.js";
import { answered, t } from "../language.js";
import { addTerm, info, onChange, removeTerm } from "../memory.js";
import { go, isShown, onShow } from "../navigation.js";
import { attempt, attemptIn } from "../notices.js";
import { counted, number } from "../text.js";
import { lookUp } from "./concordance.js";
import { onNewPair, pairRow } from "./pairs.js";

const PAGE = 200;

const [form, filter] = ["term-form", "term-filter"].map(byId);
const begin = api.newestOnly();
let terms = [];
let limit = PAGE;

/** Fills in the form, with the side in the language `to` ready to be typed over. */
export function proposeTerm({ ja, en }, to) {
  [form.ja.value, form.en.value] = [ja, en];
  go("glossary");
  form[to].focus();
  form[to].select();
}

function load() {
  attemptIn(byId("glossary-problem"), async () => {
    const glossary = await api.get("api/glossary", {}, begin());
    terms = glossary.terms;
    const advice =
      !info.read_only && t`Write terms in their dictionary form; they are inflected as needed.`;
    const facts = t`Of two for one word, the upper one counts. They are kept in ${glossary.file}.`;
    fill(byId("glossary-file"), advice, " ", facts);
    const warning = (problem) =>
      element("p", { class: "warning" }, `${glossary.file}: ${answered(problem)}`);
    fill(byId("glossary-warnings"), glossary.problems.map(warning));
    show();
  });
}

function show() {
  const folded = (text) => text.normalize("NFKC").toLowerCase();
  const wanted = folded(filter.value.trim());
  const found = terms.filter(({ ja, en }) => folded(`${ja}\n${en}`).includes(wanted));
  const shown = found.slice(0, limit);
  const part = shown.length < terms.length ? `${number(shown.length)} / ` : "";
  byId("term-count").textContent = `${part}${counted(terms.length, "term")}`;
  byId("more-terms").hidden = shown.length === found.length;
  refill(byId("terms"), shown.map(termRow));
}

function termRow(term) {
  const remove = () => attempt(() => removeTerm(term));
  const fixed = {
    class: "badge",
    title: t`From a file that the server only reads; edit it there.`,
  };
  return pairRow(
    term,
    button(t`Look up`, () => lookUp(term.ja)),
    term.editable
      ? button(t`Remove`, remove, { "data-writes": true })
      : element("span", fixed, t`From file`),
  );
}

onNewPair(form, addTerm);
filter.addEventListener("input", () => {
  limit = PAGE;
  show();
});
byId("more-terms").addEventListener("click", () => {
  limit *= 4;
  show();
});
onShow("glossary", load);
onChange(() => isShown("glossary") && load());
