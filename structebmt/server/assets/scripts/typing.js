// Keys and typing, with an input method in mind.

const PAUSE = 450; // milliseconds
const FIELDS = "input:not([type=radio], [type=checkbox]), textarea, select";

/** Safari ends the composition before it sends the key that ended it; only the code 229 tells. */
const isComposing = (event) => event.isComposing || event.keyCode === 229;

/** `actions` has a function for each key, such as "Escape", "Ctrl+Enter" or "e". In a field, a
 * letter is left to the field, unless the action is that field's own. */
export function onKeys(target, actions, selector = "*") {
  target.addEventListener("keydown", (event) => {
    const action = !event.defaultPrevented && actions[keyName(event)];
    const isField = event.target !== target && event.target.matches(FIELDS);
    if (!action || (isField && event.key.length === 1) || !event.target.matches(selector)) return;
    event.preventDefault();
    action(event);
  });
}

/** A key that an input method uses has no name. */
export function keyName(event) {
  const { key = "", altKey, ctrlKey, metaKey, shiftKey } = event;
  const held = (altKey ? "Alt+" : "") + (ctrlKey || metaKey ? "Ctrl+" : "");
  const isShifted = shiftKey && (key.length > 1 || (held && /[a-z]/i.test(key)));
  return isComposing(event)
    ? ""
    : held + (isShifted ? "Shift+" : "") + (key.length > 1 ? key : key.toLowerCase());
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
