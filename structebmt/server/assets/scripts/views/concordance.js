// The concordance: stored pairs that hold a word or phrase, with its translation marked.

import * as api from "../api.js";
import { byId, element, fill, onSubmit } from "../dom.js";
import { t } from "../language.js";
import { onChange } from "../memory.js";
import { go, isShown, onShow } from "../navigation.js";
import { attemptIn } from "../notices.js";
import { counted, marked } from "../text.js";
import { onPause } from "../typing.js";
import { inspectButton } from "./inspector.js";
import { pairRow } from "./pairs.js";

const FIRST = 30;
const MOST = 500; // that the server gives

const [query, list, moreButton] = ["query", "matches", "more-matches"].map(byId);
const begin = api.newestOnly();
let limit = FIRST;

export function lookUp(text) {
  [query.value, limit] = [text, FIRST];
  go("concordance");
  query.select();
}

function search(count = limit) {
  limit = Math.min(count, MOST);
  attemptIn(byId("concordance-problem"), async () => {
    const q = query.value.trim();
    list.ariaBusy = "true";
    const { matches, more } = await api.get("api/examples", { q, limit }, begin());
    list.ariaBusy = "false";
    fill(list, q ? grouped(matches) : matches.map(matchRow));
    byId("match-count").textContent = summary(q, matches.length, more);
    moreButton.hidden = !more || limit === MOST;
  });
}

function summary(q, count, more) {
  if (!q) return t`The newest pairs of the memory.`;
  if (!count) return t`No pair holds that; try fewer words.`;
  const pairs = counted(count, "pair");
  return more ? t`The first ${pairs}, by translation.` : t`${pairs}, by translation.`;
}

/** The commonest translation first, but a correction's before it, and parts of other words last. */
function grouped(matches) {
  const groups = [...Map.groupBy(matches, (it) => it.whole_word && it.translation)];
  const rank = ([key, own]) =>
    key === false ? 3 : !key ? 2 : own.some((it) => it.correction) ? 0 : 1;
  groups.sort((a, b) => rank(a) - rank(b) || b[1].length - a[1].length);
  return groups.map(([key, own]) => {
    const lang = own[0].language === "ja" ? "en" : "ja";
    const name = key
      ? element("b", { lang }, key)
      : key === false
        ? t`Inside other words`
        : t`With no aligned word`;
    const heading = element(
      "li",
      { class: "group" },
      name,
      element("small", {}, counted(own.length, "pair")),
    );
    return [heading, own.map(matchRow)];
  });
}

function matchRow(match) {
  const [ja, en] = ["ja", "en"].map((side) => {
    const style = side === match.language ? "matched" : "aligned";
    return marked(match[side], { [style]: match[`${side}_spans`] });
  });
  const badge = match.correction && element("span", { class: "badge saved" }, t`Correction`);
  return pairRow({ id: match.id, ja, en }, badge, inspectButton(match.id, match.memory));
}

onSubmit(byId("concordance-form"), () => search(FIRST));
onPause(query, () => search(FIRST));
moreButton.addEventListener("click", () => search(4 * limit));
onShow("concordance", () => search());
onChange(() => isShown("concordance") && search());
