// The language of the interface. English is written in the code, and japanese.js has the rest.

import { JAPANESE, JAPANESE_ANSWERS } from "./japanese.js";
import { interfaceLanguage } from "./settings.js";

export const language = interfaceLanguage.get() || (/^ja\b/.test(navigator.language) ? "ja" : "en");

// The server's remedies are for the command line and for programs. These are the page's own.
const REMEDIES = [
  [/choose with --to en or ja\.$/, "choose Into English or Into Japanese."],
  [/, or take it line by line with --format text\.$/, ", or paste its text under Translate."],
  [/give TMX or TBX to build or to --glossary\.$/, "it can only be imported in a terminal."],
  [/send it in parts, or as a file\.$/, "break the line, or open the text under Files."],
  [/start it without --read-only\.$/, "ask whoever runs it."],
  [/; send (\.\w+(, )?)+\.$/, "; the types that can are listed above."],
];

const filled = (pattern, values) => pattern.replace(/\{(\d)\}/g, (_, k) => values[k]);

/** For a template literal: t`Pair ${id}` looks up "Pair {}". */
export function t(strings, ...values) {
  const known = language === "ja" && JAPANESE[strings.join("{}")];
  return known ? filled(known, values) : String.raw({ raw: strings }, ...values);
}

/** One of a fixed set of names, such as a flag. */
export const named = (name) => t([name]);

/** A sentence of the server's. One that japanese.js does not know stays in English. */
export function answered(message) {
  const text = REMEDIES.reduce((said, [old, own]) => said.replace(old, own), message);
  for (const [english, japanese] of language === "ja" ? Object.entries(JAPANESE_ANSWERS) : []) {
    const parts = english.split("{}").map(escaped);
    const found = text.match(new RegExp(`^${parts.join("(.*?)")}$`, "s"));
    if (found)
      return filled(
        japanese,
        found.slice(1).map((part) => JAPANESE_ANSWERS[part] ?? part),
      );
  }
  return text;
}

export const escaped = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** For markup that came from the server, and that holds none of the user's text. */
export function localize(root) {
  if (language !== "ja") return;
  const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const known = JAPANESE[texts.currentNode.data.trim().replace(/\s+/g, " ")];
    if (typeof known === "string") texts.currentNode.data = known;
  }
  for (const name of ["aria-label", "placeholder", "title"]) {
    for (const it of root.querySelectorAll(`[${name}]`))
      it.setAttribute(name, named(it.getAttribute(name)));
  }
}

document.documentElement.lang = language;
localize(document.body);
