// mathjs's functions are made by the package typed-function, from one implementation for each
// list of argument types. A check replaces some of these, so that plain numbers cost nothing more.

/** Implementations by their argument types, such as `'Unit,Unit'`. */
export type Signatures = Record<string, (...operands: never[]) => unknown>;

export interface TypedFunction {
  (...operands: unknown[]): unknown;
  readonly signatures: Readonly<Record<string, (...operands: unknown[]) => unknown>>;
}

/** What mathjs gives a factory. Only the one of the `Unit` class has `equal`. */
export interface Dependencies {
  readonly typed: (name: string, signatures: Signatures) => TypedFunction;
  readonly equal: (a: unknown, b: unknown) => boolean;
}

/** Gives all the implementations of the checked function, from mathjs's `own`. */
export type Check = (own: TypedFunction) => Signatures;

/** The check that passes each implementation whose signature matches `pattern` through `replace`. */
export function replacing(
  pattern: RegExp,
  replace: (implementation: (...operands: unknown[]) => unknown, operands: unknown[]) => unknown,
): Check {
  return ({ signatures }) =>
    Object.fromEntries(
      Object.entries(signatures).map(([types, implementation]) => [
        types,
        pattern.test(types)
          ? (...operands: unknown[]): unknown => replace(implementation, operands)
          : implementation,
      ]),
    );
}
