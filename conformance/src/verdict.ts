/** One failed check of one case. */
export interface Mismatch {
  /** The field of the case, or the step of the adapter, that was being checked. */
  readonly check: string;
  readonly expected: string;
  readonly actual: string;
}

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

  expectRefusal(check: string, code: string, action: () => unknown): void {
    this.expect(check, `error ${code}`, () => {
      try {
        action();
        return 'no error';
      } catch (error) {
        return describeThrown(error);
      }
    });
  }
}
