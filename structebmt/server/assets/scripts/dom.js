// Making elements. A string always becomes a text node, so users' text stays text.

export const byId = (id) => document.getElementById(id);

/** An attribute such as `onclick` adds a listener. False or null leaves one out. */
export function element(name, attributes = {}, ...children) {
  const made = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) {
    if (value === false || value === null || value === undefined) continue;
    if (key.startsWith("on")) made.addEventListener(key.slice(2), value);
    else made.setAttribute(key, value === true ? "" : value);
  }
  fill(made, children);
  return made;
}

/** Children may be nested in arrays; false, null and the like are left out. */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat(Infinity).filter(Boolean));
}

/** The second click of a double click does nothing: by then another button may lie there. */
export function button(label, act, attributes = {}) {
  const onclick = (event) => event.detail > 1 || act();
  return element("button", { type: "button", class: "quiet", onclick, ...attributes }, label);
}

/** Only for the server's own drawings, in which it has escaped all text. */
export function drawn(markup) {
  return Object.assign(document.createElement("template"), { innerHTML: markup }).content;
}

/** Like `fill`, but a child that stays is not moved, and so keeps its focus and its input method. */
export function arrange(parent, children) {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = next.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

/** Fills a list anew. If that takes the focus away, it goes to the row now in that place. */
export function refill(list, rows) {
  const focused = [...list.children].findIndex((row) => row.contains(document.activeElement));
  fill(list, rows);
  if (focused >= 0) rows[Math.min(focused, rows.length - 1)]?.querySelector("button")?.focus();
}

export function onSubmit(form, handle) {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    handle(Object.fromEntries(new FormData(form)));
  });
}
