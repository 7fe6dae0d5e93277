// Text with marks in it. The server counts code points, so text is cut only as `[...text]`.

import { element } from "./dom.js";
import { language, t } from "./language.js";

export const intoLanguage = (to) => (to === "en" ? t`Into English` : t`Into Japanese`);
export const number = (count) => count.toLocaleString("en");

export const within = (spans, position) => spans.some(([a, b]) => a <= position && position < b);
export const percent = (share) => `${Math.round(100 * share)}%`;

export function counted(count, noun) {
  return t(["", ` ${noun}${count === 1 && language === "en" ? "" : "s"}`], number(count));
}

/** Joins neighbouring characters to which `keyOf(position)` gives the same value. */
export function runs(characters, keyOf) {
  const found = [];
  characters.forEach((character, start) => {
    const key = keyOf(start);
    if (found.length && found.at(-1).key === key) found.at(-1).text += character;
    else found.push({ key, start, text: character });
  });
  return found;
}

/** `marks` gives the spans of each class. Where they overlap, the first class counts. */
export function marked(text, marks) {
  const classOf = (position) => Object.keys(marks).find((name) => within(marks[name], position));
  return runs([...text], classOf).map((run) =>
    run.key ? element("mark", { class: run.key }, run.text) : run.text,
  );
}
