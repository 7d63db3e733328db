/** How strictly astronomy text is read. */
export interface AstroOptions {
  /**
   * Accepts what real FITS headers hold although the grammar forbids it: several slashes
   * (`erg/cm**2/s`), spaces around a slash, a plain number as the scale (`1E-17 erg`), and a `*`
   * after the scale.
   */
  readonly lenient?: boolean | undefined;
}
