// The view for translating: the text box, and the sentences below it.

import { arrange, byId, onSubmit } from "../dom.js";
import { onChange } from "../memory.js";
import { onShow } from "../navigation.js";
import { announce, attempt, attemptIn } from "../notices.js";
import { sourceText } from "../settings.js";
import { LANGUAGE_NAMES, counted } from "../text.js";
import { fitToText, onKeys, onPause } from "../typing.js";
import { DOUBTS, focusNextDoubt } from "./keyboard.js";
import { Lines } from "./lines.js";
import { refreshPointing, selectedSentence } from "./pointing.js";
import { Rows } from "./rows.js";

const [form, source, list] = ["translate-form", "source", "sentences"].map(byId);
const [lines, rows] = [new Lines(), new Rows()];

function translate() {
  attemptIn(byId("translate-problem"), () => {
    // Until the first answer, and after a failure, what is shown is for an older text.
    list.ariaBusy = "true";
    byId("results").hidden = !source.value.trim();
    byId("samples").hidden = !byId("results").hidden;
    showSummary();
    sourceText.set(source.value);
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
  byId("detected").textContent = isDetected ? `Detected ${LANGUAGE_NAMES[source.lang]}` : "Detect";
  refreshPointing();
  showSummary();
}

function showSummary() {
  const isBusy = list.ariaBusy === "true";
  const waiting = lines.waiting.length;
  const doubts = list.querySelectorAll(DOUBTS).length;
  const unsaved = rows.sentences.filter((sentence) => sentence.draft.isChanged).length;
  const parts = [
    isBusy && !list.firstChild ? "Translating" : counted(rows.sentences.length, "sentence"),
    doubts && `${doubts} to check`,
    unsaved && `${unsaved} edited`,
    waiting && `${counted(waiting, "line")} to go`,
  ];
  const summary = parts.filter(Boolean).join(" · ");
  if (byId("progress").textContent !== summary) byId("progress").textContent = summary;
  byId("next-doubt").disabled = !doubts;
  byId("copy").disabled = waiting > 0 || isBusy;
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
    if (!isCopied) throw new Error("The browser refused to copy; select the text instead.");
  }
  announce("The translation is copied.");
}

const submit = () => form.requestSubmit();
onSubmit(form, translateAnew);
onPause(source, translate);
onKeys(source, { Enter: submit, "Ctrl+Enter": submit, Escape: () => rows.sentences[0]?.focus() });
onChange(translateAnew);
source.addEventListener("input", () => fitToText(source));
form.querySelector("fieldset").addEventListener("change", translate);
list.addEventListener("redrawn", showSummary);
byId("next-doubt").addEventListener("click", focusNextDoubt);
byId("copy").addEventListener("click", () => attempt(copy));
byId("samples").addEventListener("click", ({ target }) => {
  if (!target.matches("button")) return;
  source.value = target.textContent;
  source.focus();
  submit();
});
addEventListener("beforeunload", (event) => rows.hasDrafts && event.preventDefault());

source.value = sourceText.get();
onShow("translate", () => {
  fitToText(source);
  if (source.value && !lines.all.length) translate();
});
