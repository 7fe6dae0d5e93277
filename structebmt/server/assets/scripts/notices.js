// Telling the user what was done, and what went wrong.

import { button, byId, element, fill } from "./dom.js";
import { t } from "./language.js";

const notice = byId("notice");
const SHOWN_FOR = 12_000; // milliseconds
let timer;

/** `action` is an optional `{label, run}`. The notice stays while the user is on it. */
export function announce(message, action) {
  show(message, action);
  const expire = () => {
    if (notice.matches(":hover, :focus-within")) timer = setTimeout(expire, SHOWN_FOR);
    else dismiss();
  };
  timer = setTimeout(expire, SHOWN_FOR);
}

/** For a button's work. A failure is shown until it is dismissed. Gives whether it succeeded. */
export async function attempt(work) {
  try {
    await work();
    return true;
  } catch (error) {
    if (error.name !== "AbortError") show(error.message, null, "failed");
    return false;
  }
}

/** For a view's work. A failure is shown in `place`, with a way to try again. */
export async function attemptIn(place, work) {
  fill(place);
  try {
    await work();
  } catch (error) {
    if (error.name === "AbortError") return;
    const again = button(t`Try again`, () => attemptIn(place, work), { class: null });
    fill(place, element("span", {}, error.message), !error.isLasting && again);
  }
}

function show(message, action, style = "") {
  clearTimeout(timer);
  const act = () => {
    dismiss();
    attempt(action.run);
  };
  notice.className = style;
  fill(
    notice,
    element("span", {}, message),
    action && button(action.label, act),
    button("×", dismiss, { "aria-label": t`Dismiss` }),
  );
}

export function dismiss() {
  clearTimeout(timer);
  fill(notice);
}
