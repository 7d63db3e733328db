// mathjs's typings are an ES module and ours are CommonJS. Under `module: node16` a user's compiler
// reports such an import as an error, although it reads the types correctly. The usual cure, an
// import attribute, does not parse before TypeScript 5.3, so the error is silenced here, in JSDoc
// comments because only those reach the declarations.

/* eslint-disable @typescript-eslint/ban-ts-comment -- `@ts-expect-error` would fail in other modes. */
/** @ts-ignore Only types are imported, so nothing is required at run time. */
import type * as mathjs from 'mathjs';
/** @ts-ignore As above. */
export type { BigNumber, Complex, Fraction, Unit } from 'mathjs';

/** Unlike `MathJsInstance`, this has a name in the typings of every supported version. */
export type Exports = typeof mathjs;
