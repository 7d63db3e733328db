import { OpenUnitsError } from '@openunits/core';
import { errorMessage } from './advice.js';

export const EXIT_REFUSED = 1;
export const EXIT_USAGE = 2;

/** An error that ends the command and is not about a unit: a wrong flag, or an unreadable file. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: typeof EXIT_REFUSED | typeof EXIT_USAGE,
    readonly code: string = exitCode === EXIT_USAGE ? 'usage' : 'input',
  ) {
    super(message);
  }
}

/** A failure of the file system. Its message names the file. */
export class FileFailure extends Failure {}

/** Rewords the refusal of a whole table. Any other error is returned as it is. */
export function tableFailure(error: unknown): unknown {
  return error instanceof OpenUnitsError
    ? new Failure(errorMessage(error), error.reason === 'bad-option' ? EXIT_USAGE : EXIT_REFUSED)
    : error;
}

/** Runs `check` on a flag's value, and turns a refusal into a usage error that names `flag`. */
export function checkFlag(flag: string, check: () => unknown): void {
  try {
    check();
  } catch (error) {
    throw error instanceof OpenUnitsError
      ? new Failure(`${flag}: ${error.problem}.`, EXIT_USAGE)
      : error;
  }
}

/** The `code` of an error from the operating system, such as ENOENT. */
export function systemCode(error: unknown): string | undefined {
  const { code, syscall } = (error ?? {}) as NodeJS.ErrnoException;
  return syscall === undefined ? undefined : code;
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

/** Rewords an error from the file system. Any other error is returned as it is. */
export function fileFailure(error: unknown, action: 'read' | 'write', path: string): unknown {
  const code = systemCode(error);
  return code === undefined
    ? error
    : new FileFailure(`Cannot ${action} ${path}: ${CAUSES[code] ?? code}.`, EXIT_USAGE);
}
