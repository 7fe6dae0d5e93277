// Taking in documents, dropped anywhere or chosen.

import { byId } from "../dom.js";
import { info, onInfo } from "../memory.js";
import { go } from "../navigation.js";
import { FileJob, megabytes } from "./file-job.js";

const [form, input] = ["file-form", "file-input"].map(byId);

function translateFiles(files) {
  go("files");
  for (const file of files) byId("jobs").prepend(new FileJob(file, form.to.value).element);
}

/** Dragged text is left to the text boxes. */
function onFileDrag(type, handle) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", type === "dragover");
    handle?.(event.dataTransfer.files);
  });
}

onFileDrag("dragover");
onFileDrag("dragleave");
onFileDrag("drop", (files) => info && translateFiles(files));
byId("choose-files").addEventListener("click", () => input.click());
input.addEventListener("change", () => {
  translateFiles(input.files);
  input.value = ""; // so that the same file can be chosen again
});
onInfo(({ file_extensions, limits }) => {
  input.accept = file_extensions.join();
  byId("file-kinds").textContent =
    `Up to ${megabytes(limits.file_bytes)} of ${file_extensions.join(" ")}`;
});
