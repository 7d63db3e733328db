export const EXIT_REFUSED = 1;
export const EXIT_USAGE = 2;

/** A fault of the user's that is not about a unit: a wrong flag, or a file that cannot be read. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: typeof EXIT_REFUSED | typeof EXIT_USAGE,
    readonly code: string = exitCode === EXIT_USAGE ? 'usage' : 'input',
  ) {
    super(message);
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
    : new Failure(`Cannot ${action} ${path}: ${CAUSES[code] ?? code}.`, EXIT_USAGE);
}
