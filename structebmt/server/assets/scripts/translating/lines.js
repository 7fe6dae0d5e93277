// Translating a text a line at a time, so that results come early and typing redoes only one.
// The lines of a patent claim count as one.

import * as api from "../api.js";
import { t } from "../language.js";
import { info } from "../memory.js";

const begin = api.newestOnly();

export class Lines {
  to = null;
  /** The text and the choice of direction that `all` is for. */
  asked = {};
  /** Each has its `text`, and in time an `answer` from /api/trace/rows, or a `problem`. */
  all = [];

  get waiting() {
    return this.all.filter((line) => !line.isCurrent);
  }

  /** The answers stay until new ones come. */
  outdate() {
    for (const line of this.all) line.isCurrent = !line.text.trim();
  }

  /** Begins with the line `first`, calls `onProgress` often, and stops any earlier run. */
  async translate(text, chosen, first, onProgress) {
    const signal = begin();
    const to = text.trim() ? await direction(text, chosen, signal) : null;
    const texts = await passages(text, to, signal);
    const known = new Map(to === this.to ? this.all.map((line) => [line.text, line]) : []);
    [this.to, this.asked] = [to, { text, chosen }];
    this.all = texts.map((text) => {
      if (!known.has(text)) known.set(text, { text, isCurrent: !text.trim() });
      return known.get(text);
    });
    const start = Math.max(0, this.all.indexOf(first));
    for (const line of [...this.all.slice(start), ...this.all.slice(0, start)]) {
      if (line.isCurrent) continue;
      Object.assign(line, await traced(line.text, to, signal), { isCurrent: true });
      onProgress();
    }
    onProgress();
  }
}

/** One for the whole text: an English title on a line of its own does not turn it round. */
async function direction(text, chosen, signal) {
  if ([...text].length > info.limits.characters) {
    const most = info.limits.characters.toLocaleString("en");
    throw new api.Refusal(t`The text has over ${most} characters; open it under Files.`, 413);
  }
  if (chosen) return chosen;
  const [{ language }] = await api.post("detect", { q: text }, signal);
  return language === "ja" ? "en" : "ja";
}

async function passages(text, to, signal) {
  if (to !== "en" || !text.includes("\n")) return text.split("\n");
  return (await api.post("api/passages", { text }, signal)).passages;
}

/** A line that the server cannot take does not hold up the others. */
async function traced(text, to, signal) {
  try {
    return { answer: await api.post("api/trace/rows", { text, to }, signal), problem: null };
  } catch (error) {
    if (!error.isLasting && error.status !== 500) throw error;
    return { answer: null, problem: error.message };
  }
}
