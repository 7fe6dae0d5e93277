// The line under a translation: its state, and what can be done with it.

import { button, element, fill } from "../dom.js";
import { t } from "../language.js";
import { percent } from "../text.js";

export class Foot {
  #state = element("span", { class: "state" });

  constructor({ discard, edit, save, undo, toggleFigure }) {
    // Undo stands far from Save, which keeps its place, so that a second click undoes nothing.
    this.undo = button(t`Undo`, undo, { "data-writes": true });
    this.buttons = {
      discard: button(t`Discard`, discard),
      edit: button(t`Edit`, edit),
      save: button("", save),
      figure: button(t`Derivation`, toggleFigure),
    };
    const actions = element("span", { class: "actions push" }, Object.values(this.buttons));
    this.element = element("div", { class: "row foot" }, this.#state, this.undo, actions);
  }

  /** Each of the `badges` has a style and its words. Without a `saving` label there is no button. */
  show({ badges, confidence, saving, isChanged, isDone, canUndo }) {
    const { discard, save } = this.buttons;
    [discard.hidden, this.undo.hidden] = [!isChanged, !canUndo];
    Object.assign(save, { hidden: !saving, disabled: Boolean(isDone) });
    if (saving && save.textContent !== saving) save.textContent = saving;
    save.className = isChanged && !isDone ? "primary" : "quiet";
    const badge = ([style, words]) => element("span", { class: `badge ${style}` }, words);
    fill(
      this.#state,
      typeof confidence === "number" && gauge(confidence),
      badges.filter(Boolean).map(badge),
    );
  }
}

function gauge(confidence) {
  const meter = element("meter", { value: confidence, "aria-label": t`Confidence` });
  const title = t`Confidence: how close to a translator's version this is expected to be`;
  return element("span", { class: "gauge", title }, meter, percent(confidence));
}
