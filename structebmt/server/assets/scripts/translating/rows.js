// The rows for a text's lines. A sentence keeps its row, and so its draft, as the text changes.

import { element } from "../dom.js";
import { keptDrafts } from "../settings.js";
import { likeness } from "./differences.js";
import { Sentence, bareRow } from "./sentence.js";

const ALIKE = 0.5; // A source this close to an earlier one is that sentence, retouched.

export class Rows {
  #byKey = null;
  #byLine = []; // the sentences of each line

  get sentences() {
    return this.#byLine.flat();
  }

  /** Also those that are no longer in the text. */
  get edited() {
    return [...(this.#byKey ?? [])].filter(([, sentence]) => sentence.own !== null);
  }

  /** For after a reload. */
  keepDrafts() {
    if (!this.#byKey) return;
    const drafts = this.edited.map(([key, { to, traced, own }]) => [key, to, traced.source, own]);
    keptDrafts.set(JSON.stringify(drafts));
  }

  /** Gives an element for each sentence, each line that the server refused, and each stray draft. */
  update({ all, to, waiting }) {
    const [before, seen] = [this.#byKey ?? restoredDrafts(), new Map()];
    const keyed = all.map((line) =>
      (line.answer?.rows ?? []).map((row) => {
        const { source } = row.sentence;
        seen.set(source, (seen.get(source) ?? 0) + 1);
        return [`${to} ${seen.get(source)} ${source}`, row];
      }),
    );
    const keys = new Set(keyed.flat().map(([key]) => key));
    const strays = new Map(
      [...before].filter(([key, it]) => (it.own !== null || it.isStray) && !keys.has(key)),
    );
    const heir = ({ sentence: { source } }) => {
      // The sentence of a line that has yet to be translated is not gone.
      const isGone = (it) => !waiting.some((line) => line.text.includes(it.traced.source));
      const isAlike = (it) =>
        it.own !== null && it.to === to && likeness(it.traced.source, source) >= ALIKE;
      const [key, found] = [...strays].find(([, it]) => isGone(it) && isAlike(it)) ?? [];
      strays.delete(key);
      return found && Object.assign(found, { isOutdated: true });
    };
    const placed = new Map();
    const byLine = keyed.map((rows, l) =>
      rows.map(([key, row]) => {
        const sentence = before.get(key) ?? heir(row) ?? new Sentence(to);
        placed.set(key, sentence);
        sentence.line = all[l];
        sentence.update(row);
        sentence.isStray = false;
        return sentence;
      }),
    );
    [this.#byLine, this.#byKey] = [byLine, new Map([...placed, ...strays])];
    const shown = [...strays.values()].filter((it) => !waiting.length || it.isStray);
    for (const sentence of shown) sentence.isStray = true;
    const rows = all.flatMap((line, l) =>
      line.problem ? refused(line, to) : this.#byLine[l].map((sentence) => sentence.element),
    );
    return [...rows, ...shown.map((sentence) => sentence.element)];
  }

  /** The whole translation with the user's changes, and with all that lies between sentences. */
  translation({ all }) {
    const translated = ({ text, answer }, l) => {
      const characters = [...(answer?.translation ?? text)];
      for (const { traced, draft } of this.#byLine[l].toReversed()) {
        characters.splice(traced.place[0], traced.place[1] - traced.place[0], draft.text);
      }
      return characters.join("");
    };
    return all.map(translated).join("\n");
  }
}

function restoredDrafts() {
  const restored = ([key, to, source, own]) => {
    const sentence = Object.assign(new Sentence(to), { own });
    sentence.update(bareRow(source));
    return [key, sentence];
  };
  return new Map(JSON.parse(keptDrafts.get() || "[]").map(restored));
}

function refused({ text, problem }, to) {
  return element(
    "li",
    { class: "line-row" },
    element("p", { class: "source", lang: to === "en" ? "ja" : "en" }, text),
    element("p", { class: "problem" }, problem),
  );
}
