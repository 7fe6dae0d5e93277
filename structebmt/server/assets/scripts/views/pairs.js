// What the lists of pairs have in common.

import { element, onSubmit } from "../dom.js";
import { attempt } from "../notices.js";

export function pairRow({ id, ja, en }, ...actions) {
  return element(
    "li",
    {},
    element("span", { class: "serial" }, id && String(id)),
    element("span", { lang: "ja" }, ja),
    element("span", { lang: "en" }, en),
    element("span", { class: "actions" }, actions),
  );
}

/** For a form with the fields `ja` and `en`. It is emptied only once the pair is stored. */
export function onNewPair(form, add) {
  let isBusy = false;
  onSubmit(form, async (pair) => {
    if (isBusy) return;
    isBusy = true;
    const isStored = await attempt(() => add(pair));
    isBusy = false;
    if (isStored && form.ja.value === pair.ja && form.en.value === pair.en) {
      form.reset();
      form.ja.focus();
    }
  });
}
