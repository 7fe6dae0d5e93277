// The consistency inspector. The server draws it, and the inspector's own script brings it to life.

import * as api from "../api.js";
import { button, byId, drawn, fill, onSubmit } from "../dom.js";
import { perform } from "../history.js";
import { localize, t } from "../language.js";
import { info, saveAlignment } from "../memory.js";
import { go } from "../navigation.js";
import { attemptIn } from "../notices.js";
import { pinsForm } from "./pins.js";

const [typed, stored, picture] = ["pair-form", "stored-form", "inspection"].map(byId);
const begin = api.newestOnly();
let shownPair = null;

export function inspectButton(id, memory = null) {
  const open = () => {
    go("inspector");
    inspect({ id, memory });
  };
  return button(t`Inspect`, open, { "aria-label": t`Inspect pair ${id}` });
}

/** `pair` has an `id`, or `ja` and `en`. It may have `pins` that are not saved yet. */
function inspect(pair) {
  stored.number.value = pair.id ?? "";
  if (pair.id && !pair.pins) typed.reset();
  shownPair = pair;
  attemptIn(byId("inspector-problem"), async () => {
    picture.ariaBusy = "true";
    const answer = await api.post("api/inspect", pair, begin());
    const { ja, en, html } = answer;
    picture.ariaBusy = "false";
    if (!typed.ja.value && !typed.en.value) [typed.ja.value, typed.en.value] = [ja, en];
    const shown = drawn(html);
    for (const root of [
      shown,
      ...[...shown.querySelectorAll("template")].map((it) => it.content),
    ]) {
      root.querySelectorAll("thead, figcaption, .totals, .readout, .note").forEach(localize);
    }
    const change = (pins) => inspect({ ...pair, pins });
    const form = pinsForm(answer, picture, change, (pins) => save(pair, answer, pins));
    const old = byId("pins");
    const focused = old?.contains(document.activeElement) && (document.activeElement.name || "ja");
    for (const list of old && pair.pins ? old.querySelectorAll("select") : []) {
      form.querySelector(`[name=${list.name}]`).value = list.value;
    }
    fill(picture, form, shown);
    if (focused) form.querySelector(`[name=${focused}]`).focus();
  });
}

/** A pair of a lower layer becomes a correction in the first memory, as a typed one does. */
function save(pair, { ja, en }, pins) {
  const isOwn = pair.id && (!pair.memory || pair.memory === info.path);
  let shown = pair;
  const follow = (next) => shownPair === shown && inspect((shown = next));
  // The picture follows an undo and a redo, unless another pair is open by then.
  const following = (reverse) => async () => {
    const again = await reverse();
    follow(isOwn ? { id: pair.id } : { ja, en, pins });
    return following(again);
  };
  return perform(async () => {
    const { id, reverse } = await saveAlignment(isOwn ? { id: pair.id } : { ja, en }, pins);
    follow({ id });
    const message = t`Saved the alignment of pair ${id}.`;
    return { message, reverse: following(reverse), label: t`Undo` };
  });
}

onSubmit(typed, inspect);
onSubmit(stored, ({ number }) => inspect({ id: Number(number) }));
