// The glossary.

import * as api from "../api.js";
import { button, byId, element, refill } from "../dom.js";
import { addTerm, onChange, removeTerm } from "../memory.js";
import { go, isShown, onShow } from "../navigation.js";
import { attempt, attemptIn } from "../notices.js";
import { counted } from "../text.js";
import { lookUp } from "./concordance.js";
import { onNewPair, pairRow } from "./pairs.js";

const MOST_SHOWN = 200;

const [form, filter] = ["term-form", "term-filter"].map(byId);
const begin = api.newestOnly();
let terms = [];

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
    byId("glossary-file").textContent =
      "Write terms in their dictionary form; they are inflected as needed. Of two for one word, " +
      `the upper one counts. They are kept in ${glossary.file}.`;
    show();
  });
}

function show() {
  const folded = (text) => text.normalize("NFKC").toLowerCase();
  const wanted = folded(filter.value.trim());
  const found = terms.filter(({ ja, en }) => folded(`${ja}\n${en}`).includes(wanted));
  const shown = found.slice(0, MOST_SHOWN);
  const part = shown.length < terms.length ? `${shown.length} of ` : "";
  byId("term-count").textContent = `${part}${counted(terms.length, "term")}`;
  refill(byId("terms"), shown.map(termRow));
}

function termRow(term) {
  const remove = () => attempt(() => removeTerm(term));
  const fixed = { class: "badge", title: "From the file given by --glossary; edit it there." };
  return pairRow(
    term,
    button("Look up", () => lookUp(term.ja)),
    term.editable
      ? button("Remove", remove, { "data-writes": true })
      : element("span", fixed, "From file"),
  );
}

onNewPair(form, addTerm);
filter.addEventListener("input", show);
onShow("glossary", load);
onChange(() => isShown("glossary") && load());
