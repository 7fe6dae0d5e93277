// Asking for the API key.

import { byId, onSubmit } from "./dom.js";
import { apiKey } from "./settings.js";

const dialog = byId("key-dialog");

onSubmit(byId("key-form"), () => {
  apiKey.set(byId("key").value.trim());
  byId("key-form").reset();
  dialog.close("given");
});

/** Gives whether the user entered one. All requests that were refused wait for one dialog. */
export function askForKey(reason) {
  byId("key-reason").textContent = reason;
  dialog.returnValue = "";
  if (!dialog.open) dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => resolve(Boolean(dialog.returnValue)), { once: true });
  });
}
