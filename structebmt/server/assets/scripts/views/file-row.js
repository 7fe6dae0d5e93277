// One document in the list of files, from its upload to its download.

import * as api from "../api.js";
import { complete, download, warningList } from "../document/delivery.js";
import { forgetDocument, sendEdits } from "../document/view.js";
import { button, element, fill } from "../dom.js";
import { t } from "../language.js";
import { info } from "../memory.js";
import { isShown } from "../navigation.js";
import { attemptIn } from "../notices.js";
import { intoLanguage, number } from "../text.js";
import { oneAtATime } from "../turns.js";

export const megabytes = (bytes) => `${number(bytes / 1e6)} MB`;

// So any number of files can be dropped at once.
const [inTurnToSend, inTurnToDraft] = [oneAtATime(), oneAtATime()];

export class FileRow {
  /** The server's facts, once it has the file. */
  document = null;
  #isRemoved = false;
  #state = element("span", { class: "faint" }, t`Waiting for its turn`);
  #bar = element("progress", { "aria-label": t`Progress`, hidden: true });
  #actions = element("span", { class: "actions" });
  #problem = element("div", { class: "problem", role: "alert" });
  #warnings = element("div");

  constructor(name) {
    const remove = button(t`Remove`, () => attemptIn(this.#problem, () => this.#remove()));
    const actions = element("span", { class: "actions push" }, this.#actions, remove);
    const head = element("div", { class: "row" }, element("b", {}, name), this.#state, actions);
    this.element = element("li", {}, head, this.#bar, this.#problem, this.#warnings);
  }

  show(document) {
    const { id, to, done, total } = document;
    this.#state.textContent = `${intoLanguage(to)} · ${t`${number(done)} of ${number(total)} confirmed`}`;
    if (!this.document) {
      const deliver = () => attemptIn(this.#problem, () => this.#deliver());
      fill(
        this.#actions,
        element("a", { class: "primary", href: `#document/${id}` }, t`Open`),
        button(t`Download`, deliver),
      );
    }
    this.document = document;
  }

  /** `onStored` is called once the server has it. */
  send(file, to, onStored) {
    attemptIn(this.#problem, async () => {
      if (!this.document) {
        await inTurnToSend(async () => {
          if (this.#isRemoved) return;
          this.#state.textContent = "";
          this.show(await upload(file, to));
          onStored();
        });
      }
      if (this.#isRemoved) return this.#remove();
      // An open document has its own rows translated first, so this waits meanwhile.
      await inTurnToDraft(() => this.#complete(() => isShown("files")));
    });
  }

  async #complete(mayGoOn = () => true) {
    const goOn = async () => {
      while (!mayGoOn() && !this.#isRemoved)
        await new Promise((resolve) => setTimeout(resolve, 500));
      if (this.#isRemoved) throw new DOMException("", "AbortError");
    };
    try {
      await goOn();
      this.#bar.hidden = false;
      const warnings = await complete(this.document, (remaining) => {
        Object.assign(this.#bar, {
          max: this.document.total,
          value: this.document.total - remaining,
        });
        return goOn();
      });
      fill(this.#warnings, warningList(warnings));
    } finally {
      this.#bar.hidden = true;
    }
  }

  async #deliver() {
    await sendEdits(this.document.id);
    await this.#complete();
    await download(this.document);
  }

  async #remove() {
    const { id, name, done, edited } = this.document ?? {};
    if (done + edited && !confirm(t`Remove ${name} and your edits to it? This cannot be undone.`))
      return;
    if (id)
      await api
        .remove(`api/documents/${id}`)
        .catch((error) => error.status === 404 || Promise.reject(error));
    this.#isRemoved = true;
    forgetDocument(id);
    this.element.remove();
  }
}

async function upload(file, to) {
  // The server would refuse it too, but a browser that is still sending may not hear why.
  if (file.size > info.limits.file_bytes) {
    throw new api.Refusal(
      t`It is larger than ${megabytes(info.limits.file_bytes)}; split it into smaller files.`,
      413,
    );
  }
  const content = await file.arrayBuffer().catch(() => {
    throw new api.Refusal(t`It cannot be read; if it is a folder, drop the files in it.`, 400);
  });
  const form = new FormData();
  form.append("file", new Blob([content]), file.name);
  form.append("to", to);
  return api.post("api/documents", form);
}
