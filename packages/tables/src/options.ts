import { badOption, isRecord, quote } from '@openunits/core/toolkit';

/** The type of each option, or `other` for one that is checked where it is used. */
export type OptionTypes<Options> = Readonly<
  Record<keyof Options, 'boolean' | 'function' | 'string' | 'other'>
>;

/** Refuses an unknown option too, since ignoring a misspelt `unitColumn` would give wrong values. */
export function assertOptions(options: unknown, types: Readonly<Record<string, string>>): void {
  if (!isRecord(options)) throw badOption("The options are an object, such as { column: 'Mass' }");
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(types, name))
      throw badOption(
        `There is no option ${quote(name)}. The options are ${Object.keys(types).join(', ')}`,
      );
    const type = types[name];
    if (type !== 'other' && typeof value !== type)
      throw badOption(`The \`${name}\` option is a ${String(type)}`);
  }
}
