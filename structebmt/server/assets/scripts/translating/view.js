// The view for translating: the text box, and the sentences below it.

import { arrange, byId, onSubmit } from "../dom.js";
import { t } from "../language.js";
import { onChange } from "../memory.js";
import { isShown, onShow } from "../navigation.js";
import { announce, attempt, attemptIn } from "../notices.js";
import { keepDirection, sourceText } from "../settings.js";
import { counted } from "../text.js";
import { fitToText, onKeys, onPause } from "../typing.js";
import { DOUBTS, focusNextDoubt } from "./keyboard.js";
import { Lines } from "./lines.js";
import { bringPanel, refreshPointing, selectedSentence } from "./pointing.js";
import { Rows } from "./rows.js";

const [form, source, list] = ["translate-form", "source", "sentences"].map(byId);
const [lines, rows] = [new Lines(), new Rows()];

export const hasDrafts = () => rows.edited.length > 0;

function translate() {
  attemptIn(byId("translate-problem"), () => {
    // Until the first answer, and after a failure, what is shown is for an older text.
    list.ariaBusy = "true";
    byId("results").hidden = !source.value.trim() && !hasDrafts();
    byId("samples").hidden = Boolean(source.value.trim());
    showSummary();
    return lines.translate(source.value, form.to.value, selectedSentence()?.line, showLines);
  });
}

/** With the memory as it is now, which another program may have changed. */
function translateAnew() {
  lines.outdate();
  translate();
}

function showLines() {
  arrange(list, rows.update(lines));
  list.ariaBusy = "false";
  source.lang = lines.to === "ja" ? "en" : "ja";
  const isDetected = lines.to && !form.to.value;
  const detected = lines.to === "en" ? t`Detected Japanese` : t`Detected English`;
  byId("detected").textContent = isDetected ? detected : t`Detect`;
  byId("results").hidden = !source.value.trim() && !hasDrafts();
  rows.keepDrafts();
  refreshPointing();
  showSummary();
}

function showSummary() {
  const isBusy = list.ariaBusy === "true";
  const waiting = lines.waiting.length;
  const doubts = list.querySelectorAll(DOUBTS).length;
  const unsaved = rows.sentences.filter((sentence) => sentence.draft.isChanged).length;
  const parts = [
    isBusy && !list.firstChild ? t`Translating` : counted(rows.sentences.length, "sentence"),
    doubts && t`${doubts} to check`,
    unsaved && t`${unsaved} edited`,
    waiting && t`${counted(waiting, "line")} to go`,
  ];
  const summary = parts.filter(Boolean).join(" · ");
  if (byId("progress").textContent !== summary) byId("progress").textContent = summary;
  byId("next-doubt").disabled = !doubts;
  const isCurrent = lines.asked.text === source.value && lines.asked.chosen === form.to.value;
  byId("copy").disabled = waiting > 0 || isBusy || !isCurrent || !rows.sentences.length;
}

async function copy() {
  const text = rows.translation(lines);
  if (navigator.clipboard) {
    await navigator.clipboard.writeText(text);
  } else {
    // A page that comes from another machine by plain HTTP has only the old way.
    const give = (event) => {
      event.clipboardData.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", give, { once: true });
    const isCopied = document.execCommand("copy");
    document.removeEventListener("copy", give);
    if (!isCopied) throw new Error(t`The browser refused to copy; select the text instead.`);
  }
  const left = lines.all.filter((line) => line.problem).length;
  if (left) throw new Error(t`Copied, but with lines that are not translated: ${left}.`);
  announce(t`The translation is copied.`);
}

const submit = () => form.requestSubmit();
onSubmit(form, translateAnew);
onPause(source, translate);
onKeys(source, { Enter: submit, "Ctrl+Enter": submit, Escape: () => rows.sentences[0]?.focus() });
onChange(() => (isShown("translate") ? translateAnew() : lines.outdate()));
keepDirection(form);
source.addEventListener("input", () => {
  fitToText(source);
  sourceText.set(source.value);
  showSummary();
});
form.querySelector("fieldset").addEventListener("change", translate);
list.addEventListener("redrawn", () => {
  showSummary();
  rows.keepDrafts();
});
byId("next-doubt").addEventListener("click", focusNextDoubt);
byId("copy").addEventListener("click", () => attempt(copy));
byId("samples").addEventListener("click", ({ target }) => {
  if (!target.matches("button")) return;
  sourceText.set((source.value = target.textContent));
  source.focus();
  submit();
});

source.value = sourceText.get();
onShow("translate", () => {
  fitToText(source);
  bringPanel(byId("translate-view"));
  if (!lines.all.length || lines.waiting.length) translate();
});
