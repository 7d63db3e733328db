/** The bounds on input. Past them comes a `limit` or `out-of-range` error. */
export const LIMITS = /* @__PURE__ */ Object.freeze({
  /** Characters in an expression. */
  length: 4096,
  /** Levels of parentheses. */
  depth: 32,
  /** Size of a unit's exponent, also after equal units are merged. */
  exponent: 1000,
  /** Size of the power of ten in a number. */
  decimalExponent: 9999,
  /** Characters in a definitions file. */
  definitionsLength: 1_000_000,
  /** Entries in each list of a definitions file. */
  definitionsEntries: 2000,
});
