import { parse, parseDimension } from '@openunits/core';
import { quote } from '@openunits/core/toolkit';
import type { EverydayOptions } from '@openunits/everyday';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Context } from './context.js';
import { checkFlag } from './failure.js';

export interface EverydayFlags extends Pick<
  EverydayOptions,
  'region' | 'strict' | 'ton' | 'dollar' | 'decimal' | 'unknown'
> {
  readonly dimension?: string;
  readonly like?: string;
  readonly spelling?: Readonly<Record<string, string>>;
}

function collectSpelling(
  pair: string,
  earlier: EverydayFlags['spelling'],
): EverydayFlags['spelling'] {
  const cut = pair.indexOf('=');
  if (cut < 1) throw new InvalidArgumentError('Write it as WORD=UNIT, such as MT=t.');
  return { ...earlier, [pair.slice(0, cut)]: pair.slice(cut + 1) };
}

export function addEverydayFlags(command: Command): void {
  command
    .optionsGroup('Reading everyday text:')
    .addOption(
      new Option('--region <code>', 'whose gallons, pints and tons are meant').choices([
        'US',
        'UK',
      ]),
    )
    .option('--strict', 'refuse text that can be read only by making an assumption')
    .addOption(
      new Option('--ton <kind>', 'which ton a bare "ton" is').choices(['metric', 'short', 'long']),
    )
    .option('--dollar <code>', 'the currency that "$" stands for, such as USD')
    .addOption(new Option('--decimal <sign>', 'the decimal sign').choices(['.', ',']))
    .option(
      '--spelling <word=unit>',
      'what your data means by a word; may be repeated',
      collectSpelling,
    )
    .addOption(
      new Option(
        '--unknown <action>',
        'refuse a word that is not a unit, or keep it as a mark such as {widget}',
      ).choices(['refuse', 'mark']),
    );
}

/** The name of an everyday flag that was given, if any. */
export function givenEverydayFlag(flags: EverydayFlags): string | undefined {
  const names = [
    'region',
    'strict',
    'like',
    'ton',
    'dollar',
    'decimal',
    'spelling',
    'unknown',
    'dimension',
  ] as const;
  const given = names.find((name) => flags[name] !== undefined);
  return given && `--${given}`;
}

/**
 * Turns the flags into options. They are checked here, so that a bad flag fails once and not on
 * every row.
 */
export function everydayOptions(
  { region, strict, like, ton, dollar, decimal, unknown, dimension, spelling }: EverydayFlags,
  context: Context,
): EverydayOptions {
  const verify = (
    flag: string,
    value: string | undefined,
    read: (text: string) => unknown,
  ): void => {
    if (value !== undefined) checkFlag(`${flag} ${quote(value)}`, () => read(value));
  };
  verify('--dollar', dollar, (code) => parse(`{currency: ${code}}`, context));
  verify('--like', like, (unit) => parse(unit, context));
  verify('--dimension', dimension, parseDimension);
  for (const text of Object.values(spelling ?? {}))
    verify('--spelling', text, (each) => parse(each, context));
  return {
    definitions: context.definitions,
    region,
    strict,
    like,
    ton,
    dollar,
    decimal,
    unknown,
    dimension,
    spellings: spelling,
  };
}
