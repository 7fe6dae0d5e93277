// The box in which a translation is retyped.

import { element } from "../dom.js";
import { t } from "../language.js";
import { fitToText, keyName, onKeys } from "../typing.js";

export class Editor {
  #shown = ""; // The browser's own undo goes back no further than this.

  constructor({ lang, onInput, onAccept, onLeave, onUndo }) {
    const attributes = { class: "editor", rows: 1, hidden: true, "aria-label": t`Translation` };
    const box = (this.element = element("textarea", { lang, ...attributes }));
    box.addEventListener("input", () => {
      fitToText(box);
      onInput(box.value.replaceAll("\n", " ")); // A sentence is one line.
    });
    box.addEventListener("keydown", (event) => {
      if (keyName(event) !== "Ctrl+z" || box.value !== this.#shown) return;
      event.preventDefault();
      onUndo();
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
    const offset = (count) =>
      cells
        .slice(0, count)
        .map((cell) => cell.character)
        .join("").length;
    const isPart = cells.some(own) && !cells.every(own);
    const ends = isPart ? [cells.findIndex(own), cells.findLastIndex(own) + 1] : [];
    this.element.hidden = false;
    this.show((this.#shown = draft.text));
    this.element.focus();
    this.element.setSelectionRange(offset(ends[0]), offset(ends[1]));
  }

  /** The same text is left alone, and so are its caret and a word that is being composed. */
  show(text) {
    if (this.element.value.replaceAll("\n", " ") !== text) this.element.value = this.#shown = text;
    fitToText(this.element);
  }

  /** As if it were typed. With a `closer`, the two go around the selection. */
  insert(text, closer = "") {
    const { value, selectionStart, selectionEnd } = this.element;
    const selected = closer && value.slice(selectionStart, selectionEnd);
    this.element.focus();
    // Unlike setRangeText, this can be undone in the box.
    document.execCommand("insertText", false, selected ? text + selected + closer : text);
  }

  close() {
    this.element.hidden = true;
  }
}
