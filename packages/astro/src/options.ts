/** How strictly astronomy text is read. */
export interface AstroOptions {
  /**
   * Accepts what real headers hold although the standard forbids it: several slashes
   * (`erg/cm**2/s`), any style of power or scale (`1E-17 erg`, `[10-7W]`), capitals (`JY/BEAM`) and
   * names (`degrees`).
   */
  readonly lenient?: boolean | undefined;
}

/** How carefully astronomy text is written. */
export interface PortableOption {
  /**
   * Writes only units, prefixes and functions that are valid in the target, and at most one slash
   * in CDS. Anything else is re-expressed or refused.
   */
  readonly portable?: boolean | undefined;
}
