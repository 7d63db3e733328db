/** One failed check of one case. */
export interface Mismatch {
  /** The field of the case, or the step of the adapter, that was being checked. */
  readonly check: string;
  readonly expected: string;
  readonly actual: string;
  /** The relative error, where a size is wrong: 0.01 for 101 in place of 100. */
  readonly error?: number;
}

/** The relative error that is allowed unless the subject says otherwise. */
export const TOLERANCE = 1e-9;

export function isRefusal(error: unknown): error is Error & { readonly code: unknown } {
  // By name, since the adapter under test may have its own copy of core.
  return error instanceof Error && error.name === 'OpenUnitsError' && 'code' in error;
}

/** The code of a refusal, or a description of any other error. */
export function describeThrown(error: unknown): string {
  return isRefusal(error) ? `error ${String(error.code)}` : `crash: ${String(error)}`;
}

/** Gathers the mismatches of one case. */
export class Verdict {
  readonly mismatches: Mismatch[] = [];
  /** The label of the case's unit without its prefix: `68 eV` for `68 keV`. */
  readonly unprefixed: string[] = [];
  /** The labels of the units in the case, under which a deviation may also be declared. */
  readonly units: string[] = [];

  /** Checks that `observe` gives `expected`, or something that `accepts` takes. */
  expect(
    check: string,
    expected: string,
    observe: () => string,
    accepts = (actual: string): boolean => actual === expected,
  ): void {
    let actual = '';
    try {
      actual = observe();
      if (accepts(actual)) return;
    } catch (error) {
      actual ||= describeThrown(error);
    }
    this.mismatches.push({ check, expected, actual });
  }

  /** Checks that `observe` gives `wanted`, within a relative `tolerance`. */
  expectNear(check: string, wanted: number, observe: () => number, tolerance = TOLERANCE): void {
    const expected = String(wanted);
    try {
      const actual = observe();
      if (Math.abs(actual - wanted) <= tolerance * Math.abs(wanted)) return;
      const error = Math.abs((actual - wanted) / wanted);
      const size = Number.isFinite(error) && { error };
      this.mismatches.push({ check, expected, actual: String(actual), ...size });
    } catch (error) {
      this.mismatches.push({ check, expected, actual: describeThrown(error) });
    }
  }

  expectRefusal(check: string, code: string, action: () => unknown, otherwise = 'no error'): void {
    this.expect(check, `error ${code}`, () => {
      try {
        action();
        return otherwise;
      } catch (error) {
        return describeThrown(error);
      }
    });
  }
}
