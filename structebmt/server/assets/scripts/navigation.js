// One view at a time. The address names it, and never holds any of the user's text.

import { byId } from "./dom.js";

const links = [...document.querySelectorAll(".bar nav a")];
const listeners = new Map();
const leftAt = new Map(); // for each view, its scroll position and what had the focus
let current = null;

const sectionOf = (name) => byId(`${name}-view`);

export const isShown = (name) => current === name;
export const onShow = (name, listener) => listeners.set(name, listener);

export function startNavigation() {
  history.scrollRestoration = "manual";
  addEventListener("hashchange", followAddress);
  document.querySelector("main").addEventListener("focusin", ({ target }) => {
    leftAt.set(current, { focused: target });
  });
  followAddress();
}

export function go(name) {
  location.hash = name;
  followAddress();
}

export function focusMainField() {
  const fields = [...sectionOf(current).querySelectorAll("[data-main]")];
  fields.find((field) => field.offsetParent)?.focus();
}

/** A document has an address, such as #document/ID, but no link of its own. */
function followAddress() {
  const [asked, id] = location.hash.slice(1).split("/");
  const link =
    links.find(({ hash }) => hash === `#${asked === "document" ? "files" : asked}`) ?? links[0];
  const name = asked === "document" && id ? asked : link.hash.slice(1);
  if (name === current) return id && listeners.get(name)(id);
  leftAt.set(current, { ...leftAt.get(current), top: scrollY });
  current = name;
  for (const section of document.querySelectorAll("main > section"))
    section.hidden = section !== sectionOf(name);
  for (const each of links) each.setAttribute("aria-current", each === link ? "page" : "false");
  document.title = `${link.textContent} · structebmt`;
  const { focused, top = 0 } = leftAt.get(name) ?? {};
  if (focused?.isConnected) focused.focus({ preventScroll: true });
  else focusMainField();
  scrollTo({ top });
  listeners.get(name)?.(id);
}
