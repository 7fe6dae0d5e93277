// The corrections that the memory holds, a page at a time.

import * as api from "../api.js";
import { button, byId, refill } from "../dom.js";
import { t } from "../language.js";
import { addCorrection, info, onChange, onInfo, removeCorrection } from "../memory.js";
import { isShown, onShow } from "../navigation.js";
import { attempt, attemptIn } from "../notices.js";
import { counted } from "../text.js";
import { inspectButton } from "./inspector.js";
import { onNewPair, pairRow } from "./pairs.js";

const PAGE = 50;

const [newer, older] = ["newer-corrections", "older-corrections"].map(byId);
const begin = api.newestOnly();
let offset = 0;

function load(from = offset) {
  attemptIn(byId("corrections-problem"), async () => {
    const page = { offset: from, limit: PAGE };
    const { total, corrections } = await api.get("api/corrections", page, begin());
    if (from && from >= total) return load(from - PAGE);
    offset = from;
    const part = total > PAGE ? `${offset + 1}–${offset + corrections.length} / ` : "";
    byId("correction-count").textContent = total
      ? t`${part + counted(total, "correction")}, the newest first.`
      : info.read_only
        ? t`This memory has no corrections.`
        : t`No corrections yet. Save a sentence under Translate, and the next translation uses it.`;
    refill(byId("correction-list"), corrections.map(correctionRow));
    [newer.hidden, older.hidden] = [!offset, offset + PAGE >= total];
  });
}

function correctionRow(pair) {
  const undo = () => attempt(() => removeCorrection(pair));
  return pairRow(pair, inspectButton(pair.id), button(t`Undo`, undo, { "data-writes": true }));
}

onNewPair(byId("correction-form"), addCorrection);
newer.addEventListener("click", () => load(offset - PAGE));
older.addEventListener("click", () => load(offset + PAGE));
onShow("corrections", () => load());
onChange(() => isShown("corrections") && load());
onInfo(({ starter, path }) => {
  byId("corrections-file").textContent = starter ? "" : t`They are kept in ${path}.`;
});
