// Keys and typing, with an input method in mind.

const PAUSE = 450; // milliseconds

/** Safari ends the composition before it sends the key that ended it; only the code 229 tells. */
const isComposing = (event) => event.isComposing || event.keyCode === 229;

/** `actions` has a function for each key, such as "Escape", "Ctrl+Enter" or "e". */
export function onKeys(target, actions, selector = "*") {
  target.addEventListener("keydown", (event) => {
    const action = !isComposing(event) && !event.defaultPrevented && actions[nameOf(event)];
    const isText = event.key?.length === 1 && event.target.matches("input, textarea, select");
    if (!action || isText || !event.target.matches(selector)) return;
    event.preventDefault();
    action(event);
  });
}

function nameOf({ key = "", altKey, ctrlKey, metaKey, shiftKey }) {
  const held = (altKey ? "Alt+" : "") + (ctrlKey || metaKey ? "Ctrl+" : "");
  return held + (key.length === 1 ? key.toLowerCase() : (shiftKey ? "Shift+" : "") + key);
}

/** Calls `handle` when typing rests, but not while a word is being composed or after a submit. */
export function onPause(field, handle) {
  let timer;
  const cancel = () => clearTimeout(timer);
  const wait = ({ isComposing }) => {
    cancel();
    if (!isComposing) timer = setTimeout(handle, PAUSE);
  };
  field.addEventListener("input", wait);
  field.addEventListener("compositionend", wait);
  field.addEventListener("compositionstart", cancel);
  field.form.addEventListener("submit", cancel);
}

/** For browsers that cannot size a box by its text. */
export function fitToText(box) {
  if (CSS.supports("field-sizing", "content")) return;
  box.style.height = "auto";
  box.style.height = `${box.scrollHeight + 2}px`;
}
