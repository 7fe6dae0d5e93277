// A sentence of a document. Its text is kept on the server, and saving it confirms it.

import { element, fill } from "../dom.js";
import { record, together } from "../history.js";
import { t } from "../language.js";
import { info, teach } from "../memory.js";
import { attempt } from "../notices.js";
import { Sentence, bareRow } from "../translating/sentence.js";
import { onKeys } from "../typing.js";
import { aidsFor, missingTags } from "./aids.js";
import { isDone, stateOf } from "./work.js";

export class Segment extends Sentence {
  /** The server's /api/assist, for the text `target`. */
  assistance = null;
  /** Why the server could not translate it. */
  problem = null;
  #aids = element("div", { class: "aids" });
  #drawn = [];
  #lesson = null; // one that failed

  constructor(work, entry, row) {
    super(work.document.to, row);
    [this.work, this.entry, this.own] = [work, entry, entry.target];
    row.firstChild.after(row.children[1], this.#aids);
    const taking = [1, 2, 3].map((n) => [`Ctrl+${n}`, () => this.takeMatch(n - 1)]);
    const nextTag = () => this.insertTag(missingTags(this.row.tags, this.draft.text)[0]);
    onKeys(this.editor.element, { F8: nextTag, "Ctrl+,": nextTag, ...Object.fromEntries(taking) });
    const { source, markup } = entry.segment;
    this.update(bareRow(source, entry.draft ?? "", Object.keys(markup)));
  }

  get look() {
    const { status } = this.entry;
    const draft = this.isUpdated ? t`Updated` : t`Draft`;
    const badge = {
      open: this.draft.text || this.traced.pieces.length ? draft : t`Not translated`,
      edited: t`Edited`,
      repeated: t`Repetition`,
      confirmed: t`Confirmed`,
    }[status];
    return {
      badges: [[isDone(this.entry) ? "saved" : status, badge], status === "open" && this.matchBadge],
      confidence: status === "open" && this.traced.confidence,
      saving: t`Confirm`,
      isChanged: status === "edited" || status === "repeated",
      isDone: isDone(this.entry) && !this.unlearned,
    };
  }

  /** A confirmed text stays as it is, whatever the memory says later. */
  answered() {}

  submit() {
    this.finish();
  }

  take(text, draft = null) {
    this.#set({ target: text, status: text === null ? "open" : "edited" }, draft);
  }

  snapshot() {
    return { ...super.snapshot(), state: stateOf(this.entry) };
  }

  restore(snapshot) {
    this.#set(snapshot.state);
    super.restore(snapshot);
  }

  #set(state, draft) {
    this.draft = draft ?? this.draft;
    this.work.set([[this.entry, state]]);
  }

  /** After its entry has changed. */
  follow() {
    this.show(this.entry.target, this.draft);
  }

  /** Confirms it, fills in its repetitions, and teaches the memory. */
  async save() {
    if (this.look.isDone) return true;
    const [target, { source, markup }] = [this.draft.text.trim(), this.entry.segment];
    const isFit = await attempt(() => {
      if (!target && !this.traced.is_claim)
        throw new Error(t`There is no translation to confirm yet.`);
      const [tags, given] = [
        Object.keys(markup),
        target.match(/<\/?g\d+>|<[gx]\d+\/>|\{x\d+\}/g) ?? [],
      ];
      const lost = missingTags(tags, target).join(" ");
      const extra = missingTags(given, source).join(" ");
      if (lost) throw new Error(t`The translation lacks ${lost}; F8 inserts the next tag.`);
      if (extra) throw new Error(t`The translation has ${extra} once too often; delete it.`);
    });
    if (!isFit || this.look.isDone) return isFit;
    const [{ pair }, back] = [this, this.returning(this.stateBeforeTyping())];
    const repeats = this.work.entries.filter(
      (it) =>
        it !== this.entry &&
        it.segment.source === source &&
        ["open", "repeated"].includes(it.status),
    );
    this.#set({ target, status: "confirmed" });
    const unfill = this.work.set(repeats.map((it) => [it, { target, status: "repeated" }]));
    const learning = this.#teach(pair); // The user moves on meanwhile.
    const message = [
      t`Segment ${this.entry.number + 1} is confirmed.`,
      repeats.length && t`Repetitions filled in: ${repeats.length}.`,
      info.read_only && t`The memory is read-only, and learns nothing from it.`,
    ]
      .filter(Boolean)
      .join(" ");
    const unlearn = async () => (await learning)?.();
    record({ message, reverse: together(unlearn, unfill, back), label: t`Undo` });
    return true;
  }

  /** Gives the function that reverses it, if the memory has learned it. */
  async #teach(pair) {
    this.#lesson = null;
    // A claim's line may hold words of the other lines.
    if (info.read_only || pair.ja === pair.en || this.isPartOfClaim) return;
    try {
      return (await teach(pair)).reverse;
    } catch (error) {
      this.#lesson = {
        text: this.entry.target,
        why: t`The memory has not learned it: ${error.message}`,
      };
      this.draw();
    }
  }

  /** Why the memory lacks what was confirmed. Confirming it again tries again. */
  get unlearned() {
    return this.#lesson?.text === this.entry.target ? this.#lesson.why : null;
  }

  takeMatch(k) {
    const match = this.assistance?.matches[k];
    if (match) this.replace(match[this.to]);
  }

  insert(text, closer) {
    if (!this.editor.isOpen) this.editor.open(this.draft, null);
    this.editor.insert(text, closer);
  }

  /** The opening tag of a pair takes its partner along, if words are selected. */
  insertTag(tag) {
    const closer = `</${tag?.match(/^<(\w+)/)?.[1]}>`;
    if (tag) this.insert(tag, this.row.tags.includes(closer) ? closer : "");
  }

  settle(state) {
    const reverse = this.work.settle(this.entry, state);
    record({ message: t`Segment ${this.entry.number + 1} now has “${state.target}”.`, reverse });
  }

  draw() {
    this.element.dataset.status = this.entry.status;
    const lacking = missingTags(this.row.tags, this.draft.text).join();
    const shown = [
      this.assistance,
      this.problem,
      this.unlearned,
      this.entry.rival,
      this.entry.status,
      this.row,
      lacking,
    ];
    if (shown.some((it, k) => it !== this.#drawn[k])) {
      const buttons = () => [...this.#aids.querySelectorAll("button, summary")];
      const focused = buttons().indexOf(document.activeElement);
      fill(this.#aids, aidsFor(this, this.#aids.querySelector("details")?.open));
      if (focused >= 0) (buttons()[focused] ?? this).focus();
    }
    this.#drawn = shown;
    super.draw();
  }
}
