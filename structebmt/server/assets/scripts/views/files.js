// The list of documents, and taking in those that are dropped anywhere or chosen.

import * as api from "../api.js";
import { byId } from "../dom.js";
import { t } from "../language.js";
import { info, onInfo } from "../memory.js";
import { go, onShow } from "../navigation.js";
import { attemptIn } from "../notices.js";
import { keepDirection, ownDocuments } from "../settings.js";
import { FileRow, megabytes } from "./file-row.js";

const [form, input, list] = ["file-form", "file-input", "jobs"].map(byId);
const begin = api.newestOnly();
const rows = new Map(); // by their documents' ids

function translateFiles(files) {
  go("files");
  for (const file of files) {
    const row = new FileRow(file.name);
    list.prepend(row.element);
    row.send(file, form.to.value, () => {
      const { id } = row.document;
      rows.get(id)?.element.remove(); // The list may have come in before this answer.
      rows.set(id, row);
      if (info.read_only) ownDocuments.set(`${ownDocuments.get()},${id}`);
    });
  }
}

function load() {
  attemptIn(byId("files-problem"), async () => {
    const gone = new Map(rows);
    const { documents } = await api.get("api/documents", { ids: ownDocuments.get() }, begin());
    for (const document of documents) {
      if (!rows.has(document.id)) {
        rows.set(document.id, new FileRow(document.name));
        list.append(rows.get(document.id).element);
      }
      rows.get(document.id).show(document);
      gone.delete(document.id);
    }
    for (const row of gone.values()) row.element.remove();
  });
}

/** Dragged text is left to the text boxes. */
function onFileDrag(type, handle) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes(t`Files`)) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", type === "dragover");
    handle?.(event.dataTransfer.files);
  });
}

keepDirection(form);
onShow("files", load);
document.body.dataset.dropping = t`Drop to translate`;
onFileDrag("dragover");
onFileDrag("dragleave");
onFileDrag("drop", (files) => info && translateFiles(files));
byId("choose-files").addEventListener("click", () => input.click());
input.addEventListener("change", () => {
  translateFiles([...input.files]);
  input.value = ""; // so that the same file can be chosen again
});
onInfo(({ file_extensions, limits }) => {
  input.accept = file_extensions.join();
  byId("file-kinds").textContent =
    t`Up to ${megabytes(limits.file_bytes)} of ${file_extensions.join(" ")}`;
});
