// The view for one document: its progress, its analysis, its segments and its download.

import * as api from "../api.js";
import { button, byId, element, fill } from "../dom.js";
import { answered, named, t } from "../language.js";
import { onChange } from "../memory.js";
import { isShown, onShow } from "../navigation.js";
import { announce, attempt, attemptIn } from "../notices.js";
import { poll } from "../polling.js";
import { intoLanguage, number } from "../text.js";
import { bringPanel } from "../translating/pointing.js";
import { sentenceAt } from "../translating/sentence.js";
import { onKeys } from "../typing.js";
import { complete, download, warningList } from "./delivery.js";
import { Sheet } from "./sheet.js";
import { Work, isDone } from "./work.js";

const [list, problem, analysis] = ["segments", "document-problem", "analysis"].map(byId);
const [beginOpening, beginAnalysis, beginDelivery] = [0, 1, 2].map(api.newestOnly);
const sheets = new Map(); // of the documents that were opened, since the history refers to them
let sheet = null;
let edited = null; // the segment whose editor was opened last

function open(id) {
  bringPanel(byId("document-view"));
  const signal = beginOpening();
  if (sheet?.work.document.id === id) return refresh();
  [sheet, edited, analysis.open, byId("document").hidden] = [null, null, false, true];
  fill(byId("document-warnings"));
  attemptIn(problem, async () => {
    if (!sheets.has(id)) {
      const contents = await api.get(`api/documents/${encodeURIComponent(id)}`, {}, signal);
      sheets.set(id, new Sheet(new Work(contents, (entries) => follow(id, entries))));
    }
    sheet = sheets.get(id);
    byId("document-name").textContent = sheet.work.document.name;
    byId("document").hidden = false;
    fill(list, sheet.element);
    showProgress();
    edit((sheet.work.entries.find((entry) => !isDone(entry)) ?? sheet.work.entries[0]).number);
    sheet.work.sync().catch(() => {});
  });
}

function follow(id, entries) {
  sheets.get(id)?.follow(entries);
  if (!sheet || sheets.get(id) !== sheet) return;
  showProgress();
  if (sheet.work.isSaved) refresh(); // So checks wait for a rest in the typing.
}

function refresh() {
  sheet?.refresh().catch((error) => fill(problem, error.message));
}

function showProgress() {
  const { entries, isSaved, failure, document } = sheet.work;
  const done = entries.filter(isDone).length;
  Object.assign(byId("document-bar"), { max: entries.length, value: done });
  const clashes = entries.filter((entry) => entry.rival).map((entry) => entry.number + 1);
  const progress = `${intoLanguage(document.to)} · ${t`${number(done)} of ${number(entries.length)} confirmed`}`;
  if (byId("document-progress").textContent !== progress)
    byId("document-progress").textContent = progress;
  byId("document-saved").textContent = isSaved
    ? t`All saved`
    : failure || clashes.length
      ? t`Not saved`
      : t`Saving`;
  byId("next-open").disabled = done === entries.length;
  const kept = !isSaved && t`Your edits are kept in this tab, and will be sent.`;
  const clash =
    clashes.length > 0 &&
    t`Another tab has also changed segment ${clashes.join(", ")}; choose a text there.`;
  const message = (failure ? [failure.message, !failure.isLasting && kept] : [clash])
    .filter(Boolean)
    .join(" ");
  if (problem.textContent !== message) fill(problem, message);
}

function edit(at) {
  if (!sheet.work.entries[at]) return;
  const segment = sheet.segment(at);
  segment.editor.open(segment.draft, null);
  segment.element.scrollIntoView({ block: "nearest" });
  refresh();
}

/** The next after the one in hand, and then from the start. */
function editNextOpen(from = edited) {
  const open = sheet.work.entries.filter((entry) => !isDone(entry));
  const next = open.find((entry) => entry.number > (from?.entry.number ?? -1)) ?? open[0];
  if (next) edit(next.number);
  else byId("download").focus();
}

function analyze() {
  const signal = beginAnalysis();
  if (!analysis.open) return;
  fill(byId("bands"), element("p", { class: "faint" }, t`Matching`));
  attempt(async () => {
    const { counts } = await api.get(`${sheet.work.path}/analysis`, {}, signal);
    const row = (name, cells) =>
      element(
        "tr",
        {},
        cells.map((cell) => element(name, {}, cell)),
      );
    const rows = counts.map((it) => [
      named(it.band),
      ...[it.segments, it.words, it.characters].map(number),
    ]);
    const heading = row("th", [t`Match`, t`Segments`, t`Words`, t`Characters`]);
    fill(
      byId("bands"),
      element(
        "table",
        {},
        heading,
        rows.map((cells) => row("td", cells)),
      ),
    );
  });
}

async function deliver() {
  const [{ work }, signal, place] = [sheet, beginDelivery(), byId("document-warnings")];
  const state = element("span", { role: "status" });
  try {
    fill(place, element("p", { class: "row faint" }, state, button(t`Cancel`, beginDelivery)));
    await work.sync();
    const warnings = await complete(work.document, (remaining) => {
      signal.throwIfAborted();
      state.textContent = t`Translating the open segments: ${number(remaining)} to go`;
    });
    await work.sync();
    if (!work.isSaved)
      throw new Error(t`Some edits clash with another tab's; choose a text first.`);
    await download(work.document);
    const link = ({ line, place }) => {
      const entry = work.entries.find(({ segment }) => segment.line === line);
      return entry ? button(answered(place), () => edit(entry.number)) : answered(place);
    };
    fill(place, sheet?.work === work && warningList(warnings, link));
    const open = work.entries.filter((entry) => !isDone(entry)).length;
    announce(open ? t`Downloaded. Segments not confirmed: ${number(open)}.` : t`Downloaded.`);
  } catch (error) {
    fill(place);
    throw error;
  }
}

const stepping =
  (by) =>
  ({ target }) =>
    edit(sentenceAt(target).entry.number + by);
onKeys(list, { "Alt+ArrowDown": stepping(1), "Alt+ArrowUp": stepping(-1) });
list.addEventListener("finished", ({ target }) => editNextOpen(sentenceAt(target)));
list.addEventListener("focusin", ({ target }) => {
  if (!target.matches(".editor") || sentenceAt(target) === edited) return;
  edited?.leaveEditor();
  edited = sentenceAt(target);
});
byId("next-open").addEventListener("click", () => editNextOpen());
byId("download").addEventListener("click", ({ detail }) => detail > 1 || attempt(deliver));
analysis.addEventListener("toggle", analyze);
for (const type of ["scroll", "resize"]) addEventListener(type, refresh, { passive: true });
onShow("document", open);
onChange(() => {
  for (const each of sheets.values()) each.outdate();
  refresh();
});
poll(() => {
  const wanted = [...sheets.values()].filter(
    (it) => !it.work.isSaved || (it === sheet && isShown("document")),
  );
  return Promise.all(wanted.map(({ work }) => work.sync()));
});

export const hasUnsentEdits = () => [...sheets.values()].some(({ work }) => !work.isSaved);

/** For a document that is to be downloaded from elsewhere on the page. */
export const sendEdits = (id) => sheets.get(id)?.work.sync();

export function forgetDocument(id) {
  if (sheets.get(id) === sheet) sheet = null;
  sheets.delete(id);
}
