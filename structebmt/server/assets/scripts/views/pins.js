// Fixing and forbidding links in the inspector, and saving them to the memory.

import { button, element } from "../dom.js";
import { t } from "../language.js";
import { attempt } from "../notices.js";

const KINDS = ["fixed", "forbidden"];
const isSame = (one, other) => JSON.stringify(one) === JSON.stringify(other);

/** Without these links, or with them as the `kind`. A link is never both fixed and forbidden. */
function withLinks(pins, links, kind = null) {
  const others = (it) => pins[it].filter((old) => !links.some((link) => isSame(link, old)));
  return Object.fromEntries(KINDS.map((it) => [it, [...others(it), ...(it === kind ? links : [])]]));
}

/** `answer` is that of /api/inspect. `change` and `save` take the new pins. */
export function pinsForm(answer, picture, change, save) {
  const { pins, saved, words } = answer;
  const lists = ["ja", "en"].map((side) => wordList(side, words[side]));
  const chosen = () => ["ja", "en"].map((side, k) => words[side][lists[k].value].span);
  const pin = (kind) => () => change(withLinks(pins, [chosen()], kind));

  const applySwitches = () => {
    const boxes = [...picture.querySelectorAll("tr[data-candidate] input")];
    const switched = boxes.filter((box) => box.checked !== box.defaultChecked);
    if (!switched.length) throw new Error(t`Switch a candidate off or on first.`);
    const pinned = (made, box) => {
      const { fix, forbid } = words.candidates[box.closest("tr").dataset.candidate];
      return box.checked ? withLinks(made, [fix], "fixed") : withLinks(made, forbid, "forbidden");
    };
    change(switched.reduce(pinned, pins));
  };

  const item = (kind) => (link) => {
    const [ja, en] = ["ja", "en"].map((side, k) => [...answer[side]].slice(...link[k]).join(""));
    const name = kind === "fixed" ? t`Fixed: ${ja} = ${en}` : t`Forbidden: ${ja} = ${en}`;
    const lift = () => change(withLinks(pins, [link]));
    const lifting = button("×", lift, { "aria-label": t`Lift ${ja} = ${en}` });
    return element("li", { class: `badge ${kind}` }, element("span", {}, name), lifting);
  };

  const isSaved = isSame(pins, saved);
  const saving = { class: isSaved ? "quiet" : "primary", disabled: isSaved, "data-writes": true };
  return element(
    "div",
    { id: "pins", class: "row", role: "group", "aria-label": t`Fixed and forbidden links` },
    lists,
    button(t`Fix`, pin("fixed"), { name: "fix" }),
    button(t`Forbid`, pin("forbidden"), { name: "forbid" }),
    button(t`Apply switches`, () => attempt(applySwitches), { name: "apply" }),
    element("ul", { class: "row" }, KINDS.map((kind) => pins[kind].map(item(kind)))),
    button(t`Save alignment`, () => attempt(() => save(pins)), saving),
  );
}

function wordList(side, words) {
  const options = words.map(({ text }, k) => element("option", { value: k }, `${k} ${text}`));
  const label = side === "ja" ? t`Japanese word` : t`English word`;
  return element("select", { name: side, lang: side, "aria-label": label }, options);
}
