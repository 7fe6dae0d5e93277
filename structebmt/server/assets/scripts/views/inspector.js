// The consistency inspector. The server draws it, and the inspector's own script brings it to life.

import * as api from "../api.js";
import { button, byId, drawn, fill, onSubmit } from "../dom.js";
import { localize, t } from "../language.js";
import { go } from "../navigation.js";
import { attemptIn } from "../notices.js";

const [typed, stored, picture] = ["pair-form", "stored-form", "inspection"].map(byId);
const begin = api.newestOnly();

export function inspectButton(id, memory = null) {
  const open = () => {
    go("inspector");
    inspect({ id, memory });
  };
  return button(t`Inspect`, open, { "aria-label": t`Inspect pair ${id}` });
}

/** `pair` has an `id`, or `ja` and `en`. */
function inspect(pair) {
  stored.number.value = pair.id ?? "";
  if (pair.id) typed.reset();
  attemptIn(byId("inspector-problem"), async () => {
    picture.ariaBusy = "true";
    const { ja, en, html } = await api.post("api/inspect", pair, begin());
    picture.ariaBusy = "false";
    if (!typed.ja.value && !typed.en.value) [typed.ja.value, typed.en.value] = [ja, en];
    const shown = drawn(html);
    for (const root of [
      shown,
      ...[...shown.querySelectorAll("template")].map((it) => it.content),
    ]) {
      root.querySelectorAll("thead, figcaption, .totals, .readout, .note").forEach(localize);
    }
    fill(picture, shown);
  });
}

onSubmit(typed, inspect);
onSubmit(stored, ({ number }) => inspect({ id: Number(number) }));
