// One history of all that the user has changed: translations, corrections and terms.
//
// A step has a `message` and a `reverse`. That brings back the state before the step, and gives
// the function that in turn reverses this.

import { t } from "./language.js";
import { announce, attempt, dismiss } from "./notices.js";
import { oneAtATime } from "./turns.js";

const [done, undone] = [[], []];
// So an undo never overtakes the change that it is meant for.
const inTurn = oneAtATime();

/** A step with a `label` is announced, with a button of that name to take it back. */
export function record(step) {
  done.push(step);
  undone.length = 0;
  if (step.label) announce(step.message, { label: step.label, run: takeBack });
  else dismiss(); // Its button would now take back something else.
  return step;
}

/** `work` makes a change on the server, and gives its step if anything came of it. */
export const perform = (work) =>
  inTurn(async () => {
    const step = await work();
    if (step) record(step);
  });

export const isLatest = (step) => Boolean(step) && done.at(-1) === step;

export function withdraw(step) {
  if (done.includes(step)) done.splice(done.indexOf(step), 1);
}

export function together(...reverses) {
  return async () => {
    const again = [];
    for (const reverse of reverses.filter(Boolean)) again.push(await reverse());
    return together(...again);
  };
}

export const takeBack = () =>
  move(done, undone, t`There is nothing to undo.`, (message) => {
    announce(t`Undone: ${message}`, { label: t`Redo`, run: redo });
  });

export const redo = () =>
  move(undone, done, t`There is nothing to redo.`, (message) => {
    announce(message, { label: t`Undo`, run: takeBack });
  });

function move(from, to, ifNone, tell) {
  return attempt(() =>
    inTurn(async () => {
      const step = from.pop();
      if (!step) return announce(ifNone);
      try {
        to.push({ message: step.message, reverse: await step.reverse() });
      } catch (error) {
        if (!error.isLasting) from.push(step);
        throw error;
      }
      tell(step.message);
    }),
  );
}
