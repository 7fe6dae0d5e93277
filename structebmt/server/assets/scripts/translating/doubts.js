// Which pieces deserve a look, and why.

import { t } from "../language.js";

const LOW_CONFIDENCE = 0.4; // about one piece in fifteen

const FLAGS = {
  copied: t`Nothing knows this word, so it stands as it was.`,
  transliterated: t`Nothing knows this word, so it is spelled by its sound.`,
  guessed: t`This unknown compound was translated by its parts.`,
  omitted: t`The translation has no word for this part of the source.`,
  fuzzy: t`This is from a stored sentence much like yours, whose source differs here.`,
  unplaced: t`This phrase found no place in the claim's form, so it stands at the end.`,
  unsupported: t`No example shows how these parts join, so the sentence may need retyping.`,
  negation: t`One side seems to have a negation that the other lacks.`,
  number: t`The two sides do not have the same numbers.`,
  placeholder: t`A placeholder, a tag or a name from code may be missing or out of place.`,
  order: t`These placeholders have changed places, and are filled in by position.`,
};

/** Null, or the `style` and `mark` that the piece is shown with, and the `reason`. */
export function doubtAbout({ flag, confidence, origin }) {
  if (flag) return { style: "flagged", mark: flag, reason: FLAGS[flag] ?? t`Check it: ${flag}.` };
  if (origin === "copied" || confidence === null || confidence >= LOW_CONFIDENCE) return null;
  return { style: "doubtful", mark: "?", reason: t`A translator would likely choose other words.` };
}
