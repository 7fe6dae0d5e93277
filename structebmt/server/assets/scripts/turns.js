// Running work one piece at a time.

/** Gives a function that starts its work when all that it was given before has ended. */
export function oneAtATime() {
  let turn = Promise.resolve();
  return (work) => {
    const result = turn.then(work);
    turn = result.catch(() => {});
    return result;
  };
}
