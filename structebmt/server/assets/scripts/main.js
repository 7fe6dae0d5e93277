// Starts the workbench, and fills in its top bar. Each view sets itself up when it is imported.

import "./views/concordance.js";
import "./views/corrections.js";
import "./views/files.js";
import "./views/glossary.js";
import "./views/inspector.js";

import { hasUnsentEdits } from "./document/view.js";
import { byId } from "./dom.js";
import { redo, takeBack } from "./history.js";
import { language, t } from "./language.js";
import { followMemory, loadInfo, onInfo } from "./memory.js";
import { focusMainField, startNavigation } from "./navigation.js";
import { attemptIn } from "./notices.js";
import { poll } from "./polling.js";
import { interfaceLanguage, theme } from "./settings.js";
import { counted } from "./text.js";
import { hasDrafts } from "./translating/view.js";
import { onKeys } from "./typing.js";

function useTheme(name) {
  theme.set(name);
  byId("theme").value = name;
  document.documentElement.style.colorScheme = name;
}

onInfo(({ starter, path, memory, read_only }) => {
  const name = starter ? t`Starter memory` : path.split(/[\\/]/).at(-1);
  byId("memory").textContent = `${name} · ${counted(memory.pairs, "pair")}`;
  byId("memory").title = path;
  byId("read-only").hidden = !read_only;
  document.body.classList.toggle("read-only", read_only);
});

const showKeys = () => byId("keys-dialog").open || byId("keys-dialog").showModal();
byId("show-keys").addEventListener("click", showKeys);
byId("theme").addEventListener("change", ({ target }) => useTheme(target.value));
useTheme(theme.get());

// Drafts and edits outlast a reload, but not the tab.
const warnOfLoss = (event) => (hasDrafts() || hasUnsentEdits()) && event.preventDefault();
addEventListener("beforeunload", warnOfLoss);
byId("language").value = language;
byId("language").addEventListener("change", ({ target }) => {
  interfaceLanguage.set(target.value);
  removeEventListener("beforeunload", warnOfLoss);
  location.reload();
});

attemptIn(byId("start-problem"), async () => {
  await loadInfo();
  startNavigation();
  poll(followMemory);
  const history = { "Ctrl+z": takeBack, "Ctrl+Shift+z": redo, "Ctrl+y": redo };
  onKeys(document, { "/": focusMainField, "?": showKeys, ...history });
});
