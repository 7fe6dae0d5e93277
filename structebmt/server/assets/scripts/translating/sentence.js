// One sentence of the text: its row, its draft, and saving that.

import { button, element, fill } from "../dom.js";
import { addCorrection, info, removeCorrection } from "../memory.js";
import { attempt } from "../notices.js";
import { percent } from "../text.js";
import { Draft } from "./draft.js";
import { Editor } from "./editor.js";
import { drawFigure, partsOf, pieceOf } from "./figure.js";
import { silentPieces, sourceWords, targetPieces } from "./pieces.js";

const sentences = new WeakMap(); // by their rows

export const sentenceAt = (target) => sentences.get(target?.closest(".sentence-row"));

/** Its row sends the events "redrawn" and, when the user is done with it, "finished". */
export class Sentence {
  /** The piece that Tab leads to. */
  current = 0;
  #isSaving = false;
  #isUpdated = false;
  #state = element("span", { class: "state" });
  #figure = element("figure", { class: "structebmt derivation", hidden: true });
  #buttons = {
    discard: button("Discard", () => this.retype(this.draft.original)),
    edit: button("Edit", () => (this.editor.isOpen ? this.#leaveEditor() : this.edit())),
    save: button("Save", () => this.save(), { "data-writes": true }),
    undo: button("Undo", () => this.undo(), { "data-writes": true }),
    figure: button("Derivation", () => this.toggleFigure(), { "aria-expanded": "false" }),
  };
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
    const actions = element("span", { class: "actions push" }, Object.values(this.#buttons));
    const foot = element("div", { class: "row foot" }, this.#state, actions);
    const side = element("div", {}, this.#target, this.editor.element, this.#silent, foot);
    this.element = element("li", { class: "sentence-row" }, this.#source, side, this.#figure);
    sentences.set(this.element, this);
  }

  /** The id of the correction that gave the whole translation, if one did. */
  get correction() {
    const [use, ...others] = this.traced.examples;
    const isWhole = use?.kind === "whole" && !others.length && !this.traced.pieces.some(wasSearched);
    return isWhole && use.correction ? use.id : null;
  }

  get pieceElements() {
    return [...this.element.querySelectorAll(".piece")];
  }

  /** A new answer from the server. What the user has changed stays as it is. */
  update(traced, drawing) {
    if (traced === this.traced) return;
    const before = this.draft;
    [this.traced, this.drawing] = [traced, drawing];
    if (before?.original === traced.translation) {
      this.draft.pieces = traced.pieces;
    } else {
      this.draft = new Draft(traced);
      if (before?.isChanged || this.editor.isOpen) this.draft.retype(before.text);
      [this.#isUpdated, this.current] = [Boolean(before), 0];
    }
    fill(this.#source, sourceWords(traced));
    this.toggleFigure(!this.#figure.hidden);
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
    this.editor.open(this.draft, this.current);
  }

  /** Gives whether the memory now holds the draft. */
  async save() {
    if (this.#isSaving || info.read_only) return false;
    if (this.correction && !this.draft.isChanged) return true;
    const text = this.draft.text;
    this.#isSaving = true;
    this.#showState();
    const pair = { [this.from]: this.traced.source, [this.to]: text };
    const isSaved = await attempt(() => addCorrection(pair));
    this.#isSaving = false;
    if (isSaved && this.draft.text === text) {
      if (this.editor.isOpen) this.#leaveEditor();
      this.draft.retype(text.trim()); // as the memory will give it back
    }
    this.#draw();
    return isSaved;
  }

  /** Saves if that is allowed, and lets the focus move on. */
  async finish() {
    if (info.read_only) this.#leaveEditor();
    else if (!(await this.save())) return;
    if (this.element.contains(document.activeElement)) this.#send("finished");
  }

  undo() {
    if (this.correction && !info.read_only) attempt(() => removeCorrection(this.correction));
  }

  toggleFigure(isWanted = this.#figure.hidden) {
    const isShown = isWanted && Boolean(this.drawing);
    this.#figure.hidden = !isShown;
    this.#buttons.figure.ariaExpanded = String(isShown);
    if (isShown) drawFigure(this.#figure, this.drawing);
  }

  /** The element of piece `k`, or of the nearest one that the draft still has. */
  elementOf(k = this.current) {
    const distance = (it) => Math.abs(it.dataset.pieces - k);
    return this.pieceElements.sort((a, b) => distance(a) - distance(b))[0];
  }

  focus(k = this.current) {
    (this.elementOf(k) ?? this.#buttons.edit).focus();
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
    this.#showState();
    if (hadFocus && !hadFocus.offsetParent) this.focus();
    this.#send("redrawn");
  }

  #showState() {
    const { isChanged } = this.draft;
    const isStored = Boolean(this.correction) && !isChanged;
    const { discard, save, undo, figure } = this.#buttons;
    [discard.hidden, save.hidden, undo.hidden] = [!isChanged, isStored, !isStored];
    figure.hidden = !this.drawing;
    save.className = isChanged ? "primary" : "quiet";
    const badge = (style, text) => element("span", { class: `badge ${style}` }, text);
    if (this.#isSaving) fill(this.#state, badge("", "Saving"));
    else if (isChanged) fill(this.#state, badge("edited", info.read_only ? "Edited" : "Not saved"));
    else if (isStored) fill(this.#state, badge("saved", "Your correction"));
    else fill(this.#state, gauge(this.traced.confidence), this.#isUpdated && badge("", "Updated"));
  }

  #send(type) {
    this.element.dispatchEvent(new Event(type, { bubbles: true }));
  }
}

/** Only the search gives a piece a confidence. */
const wasSearched = (piece) => piece.confidence !== null;

function gauge(confidence) {
  const meter = element("meter", { value: confidence, "aria-label": "Confidence" });
  const title = "Confidence: how close to a translator's version this is expected to be";
  return element("span", { class: "gauge", title }, meter, percent(confidence));
}
