import type { AdapterOptions, NameTable } from '@openunits/core';
import type { NumberType } from './values.js';

/** The options of {@link mathjsAdapter}. */
export interface MathjsAdapterOptions extends AdapterOptions {
  /**
   * By default a mark is refused. With `'define'` each mark becomes a base unit of its own, which
   * adds that unit to the mathjs instance.
   */
  readonly marks?: 'refuse' | 'define' | undefined;
  /**
   * By default a unit that mathjs lacks is converted: `Gy` becomes `J/kg`. With `'define'` such
   * units are added to the instance, and no string that it already reads changes its meaning.
   */
  readonly missing?: 're-express' | 'define' | undefined;
  /** Units that you made with `createUnit`, each with its OpenUnits text: `{ smoot: '67 in' }`. */
  readonly units?: NameTable | undefined;
  /** The kind of number to build with. The default is the one that the instance is configured for. */
  readonly number?: NumberType | undefined;
}
