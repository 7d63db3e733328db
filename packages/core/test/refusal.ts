import { OpenUnitsError } from '@openunits/core';

/** The OpenUnitsError that `action` throws. Anything else, or no error, fails the test. */
export function refusal(action: () => unknown): OpenUnitsError {
  let result: unknown;
  try {
    result = action();
  } catch (error) {
    if (error instanceof OpenUnitsError) return error;
    throw error;
  }
  throw new Error(`Expected a refusal, but got ${JSON.stringify(result)?.slice(0, 200)}`);
}
