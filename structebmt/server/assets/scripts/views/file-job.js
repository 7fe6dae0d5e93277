// One document, from its upload to its download.

import * as api from "../api.js";
import { button, element, fill } from "../dom.js";
import { info } from "../memory.js";
import { attemptIn } from "../notices.js";
import { LANGUAGE_NAMES, counted } from "../text.js";

const POLL = 400; // milliseconds

export const megabytes = (bytes) => `${(bytes / 1e6).toLocaleString("en")} MB`;

export class FileJob {
  #id = null;
  #isDropped = false;
  #state = element("span", { class: "faint" });
  #bar = element("progress", { "aria-label": "Progress" });
  #result = element("span", { role: "status" });
  #close = button("Cancel", () => this.#drop());
  #problem = element("div", { class: "problem", role: "alert" });

  constructor(file, to) {
    const name = element("b", {}, file.name);
    const actions = element("span", { class: "actions push" }, this.#result, this.#close);
    const head = element("div", { class: "row" }, name, this.#state, actions);
    this.element = element("li", {}, head, this.#bar, this.#problem);
    attemptIn(this.#problem, () => this.#follow(file, to));
  }

  /** After a failure to reach the server, this takes up the same job again. */
  async #follow(file, to) {
    this.#setBusy(true);
    try {
      this.#id ??= await upload(file, to);
      while (!this.#isDropped) {
        const job = await api.get(`api/files/${this.#id}`);
        if (job.status === "failed") throw new api.Refusal(job.error, 400);
        if (job.status === "done") return this.#finish(job);
        this.#showProgress(job);
        await new Promise((resolve) => setTimeout(resolve, POLL));
      }
    } finally {
      this.#setBusy(false);
      if (this.#isDropped) this.#forget();
    }
  }

  #setBusy(isBusy) {
    this.#bar.hidden = !isBusy;
    this.#close.textContent = isBusy ? "Cancel" : "Remove";
    if (!this.#result.firstChild) this.#state.textContent = isBusy ? "Sending" : "";
  }

  #showProgress({ status, done, total }) {
    const stage = status === "waiting" ? "Waiting for its turn" : "Reading";
    this.#state.textContent = total ? `${done} of ${counted(total, "passage")}` : stage;
    if (total) Object.assign(this.#bar, { max: total, value: done });
  }

  #finish({ total, to, url, warnings }) {
    this.#state.textContent = `${counted(total, "passage")} into ${LANGUAGE_NAMES[to]}`;
    const link = { class: "primary", href: `.${url}`, download: true };
    fill(this.#result, element("a", link, "Download"));
    if (!warnings.length) return;
    const items = warnings.map(({ place, message }) => element("li", {}, `${place}: ${message}`));
    const summary = element("summary", {}, `${counted(warnings.length, "place")} to check`);
    this.element.append(element("details", {}, summary, element("ul", {}, items)));
  }

  #drop() {
    this.#isDropped = true;
    this.element.remove();
    this.#forget();
  }

  #forget() {
    // If this fails, the server forgets the file by itself.
    if (this.#id) api.remove(`api/files/${this.#id}`).catch(() => {});
    this.#id = null;
  }
}

async function upload(file, to) {
  // The server would refuse it too, but a browser that is still sending may not hear why.
  if (file.size > info.limits.file_bytes) {
    const limit = megabytes(info.limits.file_bytes);
    throw new api.Refusal(`It is larger than ${limit}; use structebmt translate -i.`, 413);
  }
  const content = await file.arrayBuffer().catch(() => {
    throw new api.Refusal("It cannot be read; if it is a folder, drop the files in it.", 400);
  });
  const form = new FormData();
  form.append("file", new Blob([content]), file.name);
  form.append("to", to);
  return (await api.post("api/files", form)).id;
}
