// One sentence, of a pasted text or of a document: its row, its draft, and saving that.

import { element, fill } from "../dom.js";
import { isLatest, perform, record, takeBack, together, withdraw } from "../history.js";
import { t } from "../language.js";
import { info, removeCorrection, teach } from "../memory.js";
import { announce, attempt } from "../notices.js";
import { Draft } from "./draft.js";
import { Editor } from "./editor.js";
import { drawFigure, partsOf, pieceOf } from "./figure.js";
import { Foot } from "./foot.js";
import { silentPieces, sourceWords, targetPieces } from "./pieces.js";

const sentences = new WeakMap(); // by their rows

export const sentenceAt = (target) => sentences.get(target?.closest(".sentence-row"));

/** In place of the server's row, for a sentence that has not been traced. */
export function bareRow(source, translation = "", tags = []) {
  const none = { pieces: [], examples: [], alternatives: [], decisions: [], input: [], output: [] };
  return { sentence: { source, translation, ...none }, edges: ["", ""], lead: "", tags };
}

/** Its row sends the events "redrawn" and, when the user is done with it, "finished". */
export class Sentence {
  /** The piece that Tab leads to. */
  current = 0;
  /** The user's translation, or null while the row follows the machine. */
  own = null;
  isUpdated = false;
  /** Whether the user's text was written for another wording of the source. */
  isOutdated = false;
  #isTyped = false;
  #typing = null; // the step of the history for this turn in the editor, with the state `before`
  #saving = null; // the text that is on its way into the memory and back
  #figure = element("figure", { class: "structebmt derivation", hidden: true });
  #foot = new Foot({
    discard: () => this.#change(t`Your changes are discarded.`, t`Restore`, () => this.take(null)),
    edit: () => (this.editor.isOpen ? this.leaveEditor() : this.edit()),
    save: () => this.submit(),
    undo: () => attempt(() => removeCorrection(this.correction)),
    toggleFigure: () => this.toggleFigure(),
  });
  #source;
  #target;
  #silent;

  constructor(to, row = element("li")) {
    [this.to, this.from] = [to, to === "en" ? "ja" : "en"];
    this.#source = element("p", { class: "source", lang: this.from });
    this.#target = element("p", { class: "target", lang: to });
    this.#silent = element("p", { class: "silences", lang: this.from });
    this.editor = new Editor({
      lang: to,
      onInput: (text) => this.#type(text),
      onAccept: () => this.finish(),
      onLeave: () => this.leaveEditor(),
      onUndo: takeBack,
    });
    const below = [this.editor.element, this.#silent, this.#foot.element];
    this.element = Object.assign(row, { className: "sentence-row" });
    fill(row, this.#source, element("div", {}, this.#target, below), this.#figure);
    sentences.set(row, this);
  }

  /** The correction that gave the whole translation, if one did. */
  get correction() {
    const { examples, pieces } = this.traced;
    const isWhole = examples.length === 1 && examples[0].kind === "whole";
    // Only the search gives a piece a confidence.
    const isStored = isWhole && pieces.every((piece) => piece.confidence === null);
    if (!isStored || !examples[0].correction) return null;
    return { [this.from]: examples[0].source.text, [this.to]: examples[0].target.text };
  }

  /** What the memory is to learn. Without the edges, it serves the sentence in any markup. */
  get pair() {
    const [before, after] = this.row.edges.map((edge) => edge.trim());
    const sides = [this.traced.source, this.draft.text.trim()];
    const hasEdges = sides.every((side) => side.startsWith(before) && side.endsWith(after));
    const core = (side) => side.slice(before.length, side.length - after.length).trim();
    const [source, target] = hasEdges ? sides.map(core) : sides;
    return { [this.from]: source, [this.to]: target };
  }

  /** What the foot shows. */
  get look() {
    const { isChanged } = this.draft;
    const isSaving = this.#saving === this.draft.text.trim();
    const isStored = !isSaving && !isChanged && Boolean(this.correction);
    const isPlain = !isSaving && !isChanged && !isStored;
    const badges = [
      isSaving && ["", t`Saving`],
      !isSaving && isChanged && ["edited", info.read_only ? t`Edited` : t`Not saved`],
      isStored && ["saved", t`Your correction`],
      isPlain && this.matchBadge,
      isPlain && this.isUpdated && ["", t`Updated`],
      isChanged && this.isStray && ["caution", t`No longer in the text`],
      isChanged && !this.isStray && this.isOutdated && ["caution", t`Its source has changed`],
    ];
    const [confidence, saving] = [isPlain && this.traced.confidence, !info.read_only && t`Save`];
    return { badges, confidence, saving, isChanged, isDone: isStored, canUndo: isStored };
  }

  /** For a translation that comes from one stored pair. */
  get matchBadge() {
    const { kind, rate } = this.traced.match ?? {};
    if (kind === "exact") return ["", t`Exact match`];
    return kind === "adapted" && ["", t`Adapted, ${rate}% match`];
  }

  /** A sentence that has left the text is still shown while it has the user's translation. */
  get isStray() {
    return this.element.classList.contains("stray");
  }

  set isStray(isWanted) {
    if (isWanted === this.isStray) return;
    this.element.classList.toggle("stray", isWanted);
    this.draw();
  }

  get pieceElements() {
    return [...this.element.querySelectorAll(".piece")];
  }

  /** A new answer from the server. What the user has changed stays as it is. */
  update(row) {
    if (row === this.row) return;
    const [before, traced] = [this.traced, row.sentence];
    const isSame = before?.translation === traced.translation;
    [this.row, this.traced, this.#saving] = [row, traced, null];
    this.isUpdated = Boolean(before?.translation) && before.source === traced.source && !isSame;
    if (isSame) this.draft.pieces = traced.pieces;
    else this.current = 0;
    this.#source.dataset.lead = this.#target.dataset.lead = row.lead;
    fill(this.#source, sourceWords(traced, row.tags));
    this.#showFigure(!this.#figure.hidden);
    this.answered();
    this.show(this.own, isSame ? this.draft : null);
  }

  /** Once the memory gives the user's translation, the row follows the memory again. */
  answered() {
    if (this.correction && this.own?.trim() === this.traced.translation) this.own = null;
  }

  /** The user has made this the translation; null is the machine's. `draft` may have its pieces. */
  take(text, draft = null) {
    this.show(text === this.traced.translation ? null : text, draft);
  }

  show(text, draft = null) {
    const wanted = text ?? this.traced.translation;
    const fits = draft?.original === this.traced.translation && draft.text === wanted;
    this.own = text;
    this.draft = fits ? draft : new Draft(this.traced);
    this.draft.pieces = this.traced.pieces;
    if (!fits && text !== null) this.draft.retype(text);
    if (text === null) [this.#isTyped, this.isOutdated] = [false, false];
    this.editor.show(wanted);
    this.draw();
  }

  /** Takes an alternative for piece `k`. */
  choose(k, sentence) {
    const draft = this.draft.copy();
    draft.choose(k, sentence);
    this.replace(draft.text, draft);
  }

  /** Takes another translation. If typed text gives way to it, the user is told. */
  replace(text, draft = null) {
    if (text === this.draft.text) return;
    const isLoss = this.#isTyped || (this.own !== null && !draft);
    const message = isLoss ? t`Your text is replaced by “${text}”.` : t`Took “${text}”.`;
    this.#change(message, isLoss && t`Undo`, () => this.take(text, draft));
  }

  snapshot() {
    return { own: this.own, draft: this.draft, isTyped: this.#isTyped };
  }

  restore({ own, draft, isTyped }) {
    [this.#isTyped, this.#saving] = [isTyped, null];
    this.show(own, draft);
  }

  /** The `reverse` of a step that leads back to `state`. */
  returning(state) {
    return () => {
      const now = this.snapshot();
      this.#typing = null;
      this.restore(state);
      if (this.element.checkVisibility()) this.element.scrollIntoView({ block: "nearest" });
      return this.returning(now);
    };
  }

  /** Typing and saving what was typed are one step. Gives the state before both. */
  stateBeforeTyping() {
    const typing = isLatest(this.#typing) && this.#typing;
    this.#typing = null;
    withdraw(typing);
    return typing ? typing.before : this.snapshot();
  }

  edit() {
    this.editor.open(this.draft, this.element.matches(".selected") ? this.current : null);
  }

  /** What its main button does. */
  submit() {
    this.save();
  }

  /** Gives whether the memory now holds the draft. */
  async save() {
    const text = this.draft.text.trim();
    if (this.#saving === text) return false;
    if (this.look.isDone) return true;
    const { pair } = this;
    this.#saving = text;
    this.draw();
    const isSaved = await attempt(() =>
      perform(async () => {
        const { message, reverse } = await teach(pair);
        const back = this.returning(this.stateBeforeTyping());
        return { message, reverse: together(reverse, back), label: t`Undo` };
      }),
    );
    if (!isSaved) this.#saving = null;
    else if (this.editor.isOpen && this.draft.text.trim() === text) this.leaveEditor();
    this.draw();
    return isSaved;
  }

  /** Saves if that is allowed, and lets the focus move on. */
  async finish() {
    if (!this.look.saving) {
      announce(t`Nothing is saved, because this server is read-only. Copy has your changes.`);
    } else if (!(await this.save())) return;
    if (!this.element.contains(document.activeElement)) return;
    this.leaveEditor();
    this.#send("finished");
  }

  leaveEditor() {
    if (this.element.contains(document.activeElement)) this.focus();
    this.editor.close();
    this.#typing = null;
  }

  toggleFigure() {
    this.#showFigure(this.#figure.hidden);
    this.#send("redrawn");
  }

  #showFigure(isWanted) {
    const hasFigure = Boolean(this.row.drawing || this.traced.is_claim);
    const isShown = isWanted && hasFigure;
    this.#figure.hidden = !isShown;
    // It keeps its room, so that the buttons beside it never move.
    this.#foot.buttons.figure.style.visibility = hasFigure ? "" : "hidden";
    this.#foot.buttons.figure.ariaExpanded = String(isShown);
    if (isShown) drawFigure(this.#figure, this.row.drawing);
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

  draw() {
    const hadFocus = this.element.contains(document.activeElement) && document.activeElement;
    fill(this.#target, targetPieces(this.traced, this.draft, this.row.tags));
    fill(this.#silent, silentPieces(this.traced));
    this.setCurrent(this.current);
    this.#foot.show(this.look);
    if (hadFocus && (!hadFocus.offsetParent || hadFocus.disabled)) this.focus();
    this.#send("redrawn");
  }

  #change(message, label, make) {
    const reverse = this.returning(this.snapshot());
    make();
    record({ message, label, reverse });
  }

  #type(text) {
    if (!isLatest(this.#typing)) {
      const before = this.snapshot();
      this.#typing = record({ message: t`Your typing.`, reverse: this.returning(before), before });
    }
    if (text === this.#typing.before.draft.text && this.#typing.before.own !== null) {
      return this.restore(this.stateBeforeTyping());
    }
    this.#isTyped = true;
    this.take(text);
  }

  #send(type) {
    this.element.dispatchEvent(new Event(type, { bubbles: true }));
  }
}
