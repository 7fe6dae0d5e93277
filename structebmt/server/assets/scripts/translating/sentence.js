// One sentence of the text: its row, its draft, and saving that.

import { element, fill } from "../dom.js";
import { addCorrection, info, removeCorrection } from "../memory.js";
import { announce, attempt } from "../notices.js";
import { Draft } from "./draft.js";
import { Editor } from "./editor.js";
import { drawFigure, partsOf, pieceOf } from "./figure.js";
import { Foot } from "./foot.js";
import { silentPieces, sourceWords, targetPieces } from "./pieces.js";

const sentences = new WeakMap(); // by their rows

export const sentenceAt = (target) => sentences.get(target?.closest(".sentence-row"));

/** Its row sends the events "redrawn" and, when the user is done with it, "finished". */
export class Sentence {
  /** The piece that Tab leads to. */
  current = 0;
  #saving = null; // the text that is on its way into the memory and back
  #isUpdated = false;
  #figure = element("figure", { class: "structebmt derivation", hidden: true });
  #foot = new Foot({
    discard: () => this.#discard(),
    edit: () => (this.editor.isOpen ? this.#leaveEditor() : this.edit()),
    save: () => this.save(),
    undo: () => attempt(() => removeCorrection(this.#correction)),
    toggleFigure: () => this.toggleFigure(),
  });
  #source;
  #target;
  #silent;

  constructor(to) {
    [this.to, this.from] = [to, to === "en" ? "ja" : "en"];
    this.#source = element("p", { class: "source", lang: this.from });
    this.#target = element("p", { class: "target", lang: to });
    this.#silent = element("p", { class: "silences", lang: this.from });
    this.editor = new Editor({
      lang: to,
      onInput: (text) => {
        this.draft.retype(text);
        this.#draw();
      },
      onAccept: () => this.finish(),
      onLeave: () => this.#leaveEditor(),
    });
    const below = [this.editor.element, this.#silent, this.#foot.element];
    const side = element("div", {}, this.#target, below);
    this.element = element("li", { class: "sentence-row" }, this.#source, side, this.#figure);
    sentences.set(this.element, this);
  }

  /** The id of the correction that gave the whole translation, if one did. */
  get #correction() {
    const { examples, pieces } = this.traced;
    const isWhole = examples.length === 1 && examples[0].kind === "whole";
    // Only the search gives a piece a confidence.
    const isStored = isWhole && pieces.every((piece) => piece.confidence === null);
    return isStored && examples[0].correction ? examples[0].id : null;
  }

  get #state() {
    if (this.#saving === this.draft.text.trim()) return "saving";
    if (this.draft.isChanged) return "edited";
    if (this.#correction) return "stored";
    return this.#isUpdated ? "updated" : "made";
  }

  get pieceElements() {
    return [...this.element.querySelectorAll(".piece")];
  }

  /** A new answer from the server. What the user has changed stays as it is. */
  update(traced, drawing) {
    if (traced === this.traced) return;
    const before = this.draft;
    [this.traced, this.drawing] = [traced, drawing];
    this.#isUpdated = Boolean(before) && before.original !== traced.translation;
    if (before && !this.#isUpdated) {
      this.draft.pieces = traced.pieces;
    } else {
      [this.draft, this.current] = [new Draft(traced), 0];
      const isUnsaved = before?.isChanged || this.editor.isOpen;
      if (isUnsaved && before.text.trim() !== traced.translation) this.draft.retype(before.text);
    }
    this.#saving = null;
    fill(this.#source, sourceWords(traced));
    this.#showFigure(!this.#figure.hidden);
    this.#draw();
  }

  /** Takes an alternative for piece `k`. */
  choose(k, sentence) {
    this.draft.choose(k, sentence);
    this.#showDraft();
  }

  retype(text) {
    this.draft.retype(text);
    this.#showDraft();
  }

  edit() {
    this.editor.open(this.draft, this.element.matches(".selected") ? this.current : null);
  }

  /** Gives whether the memory now holds the draft. */
  async save() {
    if (this.#state === "saving") return false;
    if (this.#state === "stored") return true;
    const text = (this.#saving = this.draft.text.trim());
    this.#draw();
    const pair = { [this.from]: this.traced.source, [this.to]: text };
    const isSaved = await attempt(() => addCorrection(pair));
    if (!isSaved) this.#saving = null;
    else if (this.editor.isOpen && this.draft.text.trim() === text) this.#leaveEditor();
    this.#draw();
    return isSaved;
  }

  /** Saves if that is allowed, and lets the focus move on. */
  async finish() {
    if (!info.read_only && !(await this.save())) return;
    if (!this.element.contains(document.activeElement)) return;
    this.#leaveEditor();
    this.#send("finished");
  }

  toggleFigure() {
    this.#showFigure(this.#figure.hidden);
    this.#send("redrawn");
  }

  #showFigure(isWanted) {
    const hasFigure = Boolean(this.drawing) || this.traced.is_claim;
    const isShown = isWanted && hasFigure;
    this.#figure.hidden = !isShown;
    this.#foot.buttons.figure.hidden = !hasFigure;
    this.#foot.buttons.figure.ariaExpanded = String(isShown);
    if (isShown) drawFigure(this.#figure, this.drawing);
  }

  /** The element of piece `k`, or of the nearest one that the draft still has. */
  elementOf(k = this.current) {
    const distance = (it) => Math.abs(it.dataset.pieces - k);
    return this.pieceElements.sort((a, b) => distance(a) - distance(b))[0];
  }

  focus(k = this.current, options = {}) {
    (this.elementOf(k) ?? this.#foot.buttons.edit).focus(options);
  }

  /** The number of the piece that an element of the row shows, or -1. */
  pieceAt(target) {
    const part = target.closest("[data-pieces], [data-input]");
    if (!part) return -1;
    return part.dataset.pieces ? parseInt(part.dataset.pieces) : pieceOf(part, this.traced);
  }

  /** All that shows piece `k`, in the source, the translation and the picture. */
  partsOf(k) {
    const words = this.element.querySelectorAll(`[data-pieces~="${k}"]`);
    return [...words, ...partsOf(this.#figure, this.traced, this.traced.pieces[k])];
  }

  setCurrent(k) {
    this.current = k;
    const entry = this.elementOf(k);
    for (const piece of this.pieceElements) piece.tabIndex = piece === entry ? 0 : -1;
  }

  #discard() {
    const { text, original } = this.draft;
    this.retype(original);
    announce("Your changes are discarded.", { label: "Restore", run: () => this.retype(text) });
  }

  #leaveEditor() {
    if (this.element.contains(document.activeElement)) this.focus();
    this.editor.close();
  }

  #showDraft() {
    this.editor.show(this.draft.text);
    this.#draw();
  }

  #draw() {
    const hadFocus = this.element.contains(document.activeElement) && document.activeElement;
    fill(this.#target, targetPieces(this.traced, this.draft));
    fill(this.#silent, silentPieces(this.traced));
    this.setCurrent(this.current);
    this.#foot.show(this.#state, this.traced.confidence);
    if (hadFocus && !hadFocus.offsetParent) this.focus();
    this.#send("redrawn");
  }

  #send(type) {
    this.element.dispatchEvent(new Event(type, { bubbles: true }));
  }
}
