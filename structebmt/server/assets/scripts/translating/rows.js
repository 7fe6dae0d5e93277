// The rows for a text's lines. A sentence keeps its row, and so its draft, as the text changes.

import { element } from "../dom.js";
import { Sentence } from "./sentence.js";

export class Rows {
  #byKey = new Map();
  #byLine = []; // the sentences of each line

  get sentences() {
    return this.#byLine.flat();
  }

  /** Also of sentences that are no longer in the text, since they may come back. */
  get hasDrafts() {
    return [...this.#byKey.values()].some((sentence) => sentence.draft.isChanged);
  }

  /** Gives an element for each sentence, and for each line that the server refused. */
  update({ all, to }) {
    const [before, seen] = [this.#byKey, new Map()];
    this.#byKey = new Map([...before].filter(([, sentence]) => sentence.draft.isChanged));
    this.#byLine = all.map((line) =>
      (line.answer?.trace.sentences ?? []).map((traced, k) => {
        seen.set(traced.source, (seen.get(traced.source) ?? 0) + 1);
        const key = `${to} ${seen.get(traced.source)} ${traced.source}`;
        const sentence = before.get(key) ?? new Sentence(to);
        this.#byKey.set(key, sentence);
        sentence.line = line;
        sentence.update(traced, line.answer.drawings[k]);
        return sentence;
      }),
    );
    return all.flatMap((line, l) =>
      line.problem ? refused(line, to) : this.#byLine[l].map((sentence) => sentence.element),
    );
  }

  /** The whole translation with the user's changes, and with all that lies between sentences. */
  translation({ all }) {
    const translated = ({ text, answer }, l) => {
      const characters = [...(answer?.trace.translation ?? text)];
      for (const { traced, draft } of this.#byLine[l].toReversed()) {
        characters.splice(traced.place[0], traced.place[1] - traced.place[0], draft.text);
      }
      return characters.join("");
    };
    return all.map(translated).join("\n");
  }
}

function refused({ text, problem }, to) {
  return element(
    "li",
    { class: "line-row" },
    element("p", { class: "source", lang: to === "en" ? "ja" : "en" }, text),
    element("p", { class: "problem" }, problem),
  );
}
