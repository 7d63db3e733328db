/**
 * The rung of a ladder of units that leaves the smallest number of at least 1, or else the largest
 * number: 1500 m is in km, and 0.2 mm stays in mm. Zero is the same on every rung, so it takes the
 * smallest `step`.
 *
 * @param countOn - The size of the quantity on a rung, without its sign.
 */
export function chooseRung<Rung extends { readonly step: number }>(
  rungs: readonly Rung[],
  countOn: (rung: Rung) => number,
): Rung | undefined {
  return rungs.toSorted((a, b) => {
    const [onA, onB] = [countOn(a), countOn(b)];
    return onA >= 1 && onB >= 1 ? onA - onB : onB - onA || a.step - b.step;
  })[0];
}
