// The box in which a translation is retyped.

import { element } from "../dom.js";
import { fitToText, onKeys } from "../typing.js";

export class Editor {
  constructor({ lang, onInput, onAccept, onLeave }) {
    const attributes = { class: "editor", rows: 1, hidden: true, "aria-label": "Translation" };
    const box = (this.element = element("textarea", { lang, ...attributes }));
    box.addEventListener("input", () => {
      fitToText(box);
      onInput(box.value.replaceAll("\n", " ")); // A sentence is one line.
    });
    const accepting = ["Enter", "Ctrl+Enter", "Shift+Enter"].map((key) => [key, onAccept]);
    onKeys(box, { ...Object.fromEntries(accepting), Escape: onLeave });
  }

  get isOpen() {
    return !this.element.hidden;
  }

  /** With the words of piece `k` selected, if it has some and is not the whole sentence. */
  open(draft, k) {
    const cells = draft.cells();
    const own = (cell) => cell.k === k;
    // A selection counts UTF-16 units.
    const offset = (count) => cells.slice(0, count).map((cell) => cell.character).join("").length;
    const isPart = cells.some(own) && !cells.every(own);
    const ends = isPart ? [cells.findIndex(own), cells.findLastIndex(own) + 1] : [];
    this.element.hidden = false;
    this.show(draft.text);
    this.element.focus();
    this.element.setSelectionRange(offset(ends[0]), offset(ends[1]));
  }

  show(text) {
    this.element.value = text;
    fitToText(this.element);
  }

  close() {
    this.element.hidden = true;
  }
}
