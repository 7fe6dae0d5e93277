// Which pieces deserve a look, and why.

const LOW_CONFIDENCE = 0.4; // about one piece in fifteen

const FLAGS = {
  copied: "Nothing knows this word, so it stands as it was.",
  transliterated: "Nothing knows this word, so it is spelled by its sound.",
  guessed: "This unknown compound was translated by its parts.",
  omitted: "The translation has no word for this part of the source.",
  fuzzy: "This is from a stored sentence much like yours, whose source differs here.",
  unplaced: "This phrase found no place in the claim's form, so it stands at the end.",
  negation: "One side seems to have a negation that the other lacks.",
  number: "The two sides do not have the same numbers.",
  placeholder: "A placeholder, a tag or a name from code may be missing or out of place.",
  order: "These placeholders have changed places, and are filled in by position.",
};

/** Null, or the `style` and `mark` that the piece is shown with, and the `reason`. */
export function doubtAbout({ flag, confidence, origin }) {
  if (flag) return { style: "flagged", mark: flag, reason: FLAGS[flag] ?? `Check it: ${flag}.` };
  if (origin === "copied" || confidence === null || confidence >= LOW_CONFIDENCE) return null;
  return { style: "doubtful", mark: "?", reason: "A translator would likely choose other words." };
}
