import { OpenUnitsError } from '@openunits/core';

/** The result of `work`, or its refusal. */
export function attempt<Result>(work: () => Result): Result | OpenUnitsError {
  try {
    return work();
  } catch (error) {
    if (error instanceof OpenUnitsError) return error;
    throw error;
  }
}

export function isRefusal(outcome: unknown): outcome is OpenUnitsError {
  return outcome instanceof OpenUnitsError;
}
