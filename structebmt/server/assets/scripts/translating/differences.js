// How one text differs from another, by English words and by Japanese characters.

const TOKEN = /<\/?\w+\/?>|\{\w+\}|[\p{Script=Latin}\d]+|./gsu;
const MOST_CELLS = 4e6; // Beyond this, all that differs counts as one change.

const lengthOf = (tokens) => [...tokens.join("")].length;

/** The edits `{start, stop, text}` that make `changed` of `original`, in code points, in order. */
export function differences(original, changed) {
  const [before, after] = [original, changed].map((text) => text.match(TOKEN) ?? []);
  const edits = [];
  let [i, j, start] = [0, 0, 0];
  for (const [nextI, nextJ] of [...shared(before, after), [before.length, after.length]]) {
    const stop = start + lengthOf(before.slice(i, nextI));
    if (i < nextI || j < nextJ) edits.push({ start, stop, text: after.slice(j, nextJ).join("") });
    [i, j, start] = [nextI + 1, nextJ + 1, stop + lengthOf(before.slice(nextI, nextI + 1))];
  }
  return edits;
}

/** From 0 to 1: the share of their characters that two texts have in common. */
export function likeness(one, other) {
  const [a, b] = [[...one], [...other]];
  return (2 * [...shared(a, b)].length) / (a.length + b.length);
}

/** The places in both lists of their longest common subsequence. */
function* shared(before, after) {
  if (before.length * after.length > MOST_CELLS) return;
  const width = after.length + 1;
  const longest = new Uint16Array((before.length + 1) * width);
  const from = (i, j) => longest[i * width + j];
  for (let i = before.length - 1; i >= 0; i--) {
    for (let j = after.length - 1; j >= 0; j--) {
      longest[i * width + j] =
        before[i] === after[j] ? 1 + from(i + 1, j + 1) : Math.max(from(i + 1, j), from(i, j + 1));
    }
  }
  for (let i = 0, j = 0; i < before.length && j < after.length;) {
    if (before[i] === after[j]) yield [i++, j++];
    else if (from(i + 1, j) >= from(i, j + 1)) i++;
    else j++;
  }
}
