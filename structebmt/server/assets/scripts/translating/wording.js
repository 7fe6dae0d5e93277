// A piece's origin, its bond and the grammar's decisions, in words.

import { named, t } from "../language.js";
import { percent } from "../text.js";

const ORIGINS = {
  example: t`Example`,
  dictionary: t`Dictionary`,
  glossary: t`Glossary`,
  pattern: t`Pattern`,
  copied: t`Copied`,
};

const USES = {
  whole: t`The memory holds this very sentence.`,
  subtree: t`Cut from this pair.`,
  word: t`The word's usual translation, as in this pair.`,
  pattern: t`A pattern learned from pairs such as this.`,
};

export const originName = (origin) => ORIGINS[origin] ?? origin;

/** Whether it is a word of a claim whose translation is on another of the claim's lines. */
export const isMoved = ({ rule }) => rule === "claim in lines";

export function originInWords(piece, use) {
  const { origin, text, flag } = piece;
  if (isMoved(piece)) return t`Its translation is on another line of the claim.`;
  if (!text) return flag ? "" : t`The other language leaves this unsaid.`;
  if (use) return USES[origin === "pattern" ? "pattern" : use.kind];
  if (origin === "dictionary") return t`From the dictionary, not from an example.`;
  if (origin === "glossary") return t`Your glossary has this term.`;
  if (origin === "pattern") return t`Made by a rule of the grammar.`;
  return origin === "copied" && !flag ? t`Kept as it is in the source.` : "";
}

export const CLAIM_NOTE = t`This is a patent claim. Rules give it the English form, term by term, so no examples were joined and there is no tree to draw. Point at a piece to see its rule or its term's origin.`;

export function bondInWords({ kind, head, replaces, similarity, side }) {
  if (kind === "child") {
    return t`Child bond: it replaces “${replaces}” in the example for “${head}” (similarity ${similarity.toFixed(2)}).`;
  }
  return kind === "parent"
    ? t`Parent bond: it stands ${named(side)} “${head}”, as in its own example.`
    : t`It stands ${named(side)} “${head}”, by the ordering patterns.`;
}

export function votesInWords({ votes }) {
  return votes.map(([name, share]) => `${name || t`no word`} ${percent(share)}`).join(", ");
}
