// The line under a translation: its state, and what can be done with it.

import { button, element, fill } from "../dom.js";
import { info } from "../memory.js";
import { percent } from "../text.js";

export class Foot {
  #state = element("span", { class: "state" });

  constructor({ discard, edit, save, undo, toggleFigure }) {
    this.buttons = {
      discard: button("Discard", discard),
      edit: button("Edit", edit),
      save: button("Save", save, { "data-writes": true }),
      undo: button("Undo", undo, { "data-writes": true }),
      figure: button("Derivation", toggleFigure),
    };
    const actions = element("span", { class: "actions push" }, Object.values(this.buttons));
    this.element = element("div", { class: "row foot" }, this.#state, actions);
  }

  /** `state` is "made", "updated", "edited", "saving" or "stored". */
  show(state, confidence) {
    const { discard, save, undo } = this.buttons;
    discard.hidden = state !== "edited";
    [save.hidden, undo.hidden] = [state === "stored", state !== "stored"];
    save.className = state === "edited" ? "primary" : "quiet";
    const badges = {
      updated: ["", "Updated"],
      edited: ["edited", info.read_only ? "Edited" : "Not saved"],
      saving: ["", "Saving"],
      stored: ["saved", "Your correction"],
    };
    const [style, words] = badges[state] ?? [];
    const badge = words && element("span", { class: `badge ${style}` }, words);
    fill(this.#state, ["made", "updated"].includes(state) && gauge(confidence), badge);
  }
}

function gauge(confidence) {
  const meter = element("meter", { value: confidence, "aria-label": "Confidence" });
  const title = "Confidence: how close to a translator's version this is expected to be";
  return element("span", { class: "gauge", title }, meter, percent(confidence));
}
