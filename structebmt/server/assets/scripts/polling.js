// Looking now and then for what has changed elsewhere.

const INTERVAL = 3000; // milliseconds

/** Also as soon as the user comes back to the page. A failure waits for the next time. */
export function poll(look) {
  let isBusy = false;
  const once = async () => {
    if (isBusy || document.hidden || document.querySelector("#key-dialog[open]")) return;
    isBusy = true;
    await look().catch(() => {});
    isBusy = false;
  };
  setInterval(once, INTERVAL);
  addEventListener("focus", once);
  document.addEventListener("visibilitychange", once);
}
