// Starts the workbench, and fills in its top bar. Each view sets itself up when it is imported.

import "./translating/view.js";
import "./views/concordance.js";
import "./views/corrections.js";
import "./views/files.js";
import "./views/glossary.js";
import "./views/inspector.js";

import { byId } from "./dom.js";
import { loadInfo, onInfo } from "./memory.js";
import { focusMainField, startNavigation } from "./navigation.js";
import { attemptIn, takeBack } from "./notices.js";
import { theme } from "./settings.js";
import { counted } from "./text.js";
import { onKeys } from "./typing.js";

function useTheme(name) {
  theme.set(name);
  byId("theme").value = name;
  document.documentElement.style.colorScheme = name;
}

onInfo(({ starter, path, memory, read_only }) => {
  const name = starter ? "Starter memory" : path.split(/[\\/]/).at(-1);
  byId("memory").textContent = `${name} · ${counted(memory.pairs, "pair")}`;
  byId("memory").title = path;
  byId("read-only").hidden = !read_only;
  document.body.classList.toggle("read-only", read_only);
});

const showKeys = () => byId("keys-dialog").open || byId("keys-dialog").showModal();
byId("show-keys").addEventListener("click", showKeys);
byId("theme").addEventListener("change", ({ target }) => useTheme(target.value));
useTheme(theme.get());

attemptIn(byId("start-problem"), async () => {
  await loadInfo();
  startNavigation();
  onKeys(document, { "/": focusMainField, "?": showKeys, "Ctrl+z": takeBack });
});
