// Translating what is left of a document, and saving the file.

import * as api from "../api.js";
import { element } from "../dom.js";
import { answered, t } from "../language.js";

/** Gives each open segment a draft from the memory as it is now, and then what is left to check.
 * `onProgress` gets the number still to do, and may hold up the work or end it by throwing. */
export async function complete({ id }, onProgress) {
  for (let limit = 0, remaining = 1; remaining; limit = 8) {
    ({ remaining } = await api.post(`api/documents/${id}/drafts`, { limit }));
    await onProgress(remaining);
  }
  return (await api.get(`api/documents/${id}/warnings`)).warnings;
}

export async function download({ id, name, to }) {
  const href = URL.createObjectURL(await api.getFile(`api/documents/${id}/download`));
  element("a", { href, download: name.replace(/\.[^.]*$/, `.${to}$&`) }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** `show` gives what stands for a warning's place. */
export function warningList(warnings, show = ({ place }) => answered(place)) {
  const items = warnings.map((it) => element("li", {}, show(it), `: ${answered(it.message)}`));
  const summary = element("summary", {}, t`Places to check: ${warnings.length}`);
  return (
    items.length > 0 && element("details", { class: "warnings" }, summary, element("ul", {}, items))
  );
}
