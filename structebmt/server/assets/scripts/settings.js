// What the browser keeps for the page. It may refuse; then nothing outlasts a reload.

function kept(storage, name) {
  const key = `structebmt ${name}`;
  let value = "";
  try {
    value = window[storage].getItem(key) ?? "";
  } catch {}
  return {
    get: () => value,
    set(changed) {
      value = changed;
      try {
        window[storage].setItem(key, value);
      } catch {}
    },
  };
}

export const theme = kept("localStorage", "theme");
export const interfaceLanguage = kept("localStorage", "language");
// These end with the tab.
export const apiKey = kept("sessionStorage", "key");
export const sourceText = kept("sessionStorage", "text");
export const keptDrafts = kept("sessionStorage", "drafts");
export const ownDocuments = kept("sessionStorage", "documents");
export const unsentEdits = (id) => kept("sessionStorage", `edits ${id}`);

/** The choice of the radio buttons named "to" outlasts a reload. */
export function keepDirection(form) {
  const direction = kept("sessionStorage", `direction ${form.id}`);
  form.to.value = direction.get();
  form.addEventListener("change", () => direction.set(form.to.value));
}
