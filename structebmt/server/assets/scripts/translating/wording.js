// A piece's origin, its bond and the grammar's decisions, in words.

import { percent } from "../text.js";

const ORIGINS = {
  example: "Example",
  dictionary: "Dictionary",
  glossary: "Glossary",
  pattern: "Pattern",
  copied: "Copied",
};

const USES = {
  whole: "The memory holds this very sentence.",
  subtree: "Cut from this pair.",
  word: "The word's usual translation, as in this pair.",
  pattern: "A pattern learned from pairs such as this.",
};

export const originName = (origin) => ORIGINS[origin] ?? origin;

/** Whether it is a word of a claim whose translation is on another of the claim's lines. */
export const isMoved = ({ rule }) => rule === "claim in lines";

export function originInWords(piece, use) {
  const { origin, text, flag } = piece;
  if (isMoved(piece)) return "Its translation is on another line of the claim.";
  if (!text) return flag ? "" : "The other language leaves this unsaid.";
  if (use) return USES[origin === "pattern" ? "pattern" : use.kind];
  if (origin === "dictionary") return "From the dictionary, not from an example.";
  if (origin === "glossary") return "Your glossary has this term.";
  if (origin === "pattern") return "Made by a rule of the grammar.";
  return origin === "copied" && !flag ? "Kept as it is in the source." : "";
}

export const CLAIM_NOTE =
  "This is a patent claim. Rules give it the English form, term by term, so no examples were " +
  "joined and there is no tree to draw. Point at a piece to see its rule or its term's origin.";

export function bondInWords({ kind, head, replaces, similarity, side }) {
  if (kind === "child") {
    const likeness = `similarity ${similarity.toFixed(2)}`;
    return `Child bond: it replaces “${replaces}” in the example for “${head}” (${likeness}).`;
  }
  return kind === "parent"
    ? `Parent bond: it stands ${side} “${head}”, as in its own example.`
    : `It stands ${side} “${head}”, by the ordering patterns.`;
}

export function votesInWords({ votes }) {
  return votes.map(([name, share]) => `${name || "no word"} ${percent(share)}`).join(", ");
}
