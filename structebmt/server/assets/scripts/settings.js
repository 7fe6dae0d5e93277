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
// These end with the tab.
export const apiKey = kept("sessionStorage", "key");
export const sourceText = kept("sessionStorage", "text");
