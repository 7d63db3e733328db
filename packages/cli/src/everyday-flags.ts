import { parse, parseDimension } from '@openunits/core';
import { quote } from '@openunits/core/toolkit';
import type { EverydayOptions } from '@openunits/everyday';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Context } from './context.js';
import { checkFlag } from './failure.js';

type OptionName = Exclude<keyof EverydayOptions, 'definitions' | 'onNotes'>;

export interface EverydayFlags extends Pick<EverydayOptions, Exclude<OptionName, 'spellings'>> {
  readonly dimension?: string;
  readonly like?: string;
  readonly spelling?: EverydayOptions['spellings'];
}

interface Flag {
  /** Left out for a flag that only some commands have, and add themselves. */
  readonly option?: () => Option;
  /** Throws if a value of the flag is wrong. */
  readonly check?: (text: string, context: Context) => unknown;
}

function collectSpelling(
  pair: string,
  earlier: EverydayFlags['spelling'],
): EverydayFlags['spelling'] {
  const cut = pair.indexOf('=');
  if (cut < 1) throw new InvalidArgumentError('Write it as WORD=UNIT, such as MT=t.');
  return { ...earlier, [pair.slice(0, cut)]: pair.slice(cut + 1) };
}

/** The flag for each option of the reader, in the order of the help. The compiler asks for them all. */
const FLAGS: Readonly<Record<keyof EverydayFlags, Flag>> = {
  region: {
    option: () =>
      new Option('--region <code>', 'whose gallons, pints and tons are meant').choices([
        'US',
        'UK',
      ]),
  },
  strict: {
    option: () =>
      new Option('--strict', 'refuse text that can be read only by making an assumption'),
  },
  like: { check: parse },
  ton: {
    option: () =>
      new Option('--ton <kind>', 'which ton a bare "ton" is').choices(['metric', 'short', 'long']),
  },
  dollar: {
    option: () => new Option('--dollar <code>', 'the currency that "$" stands for, such as USD'),
    check: (code, context) => parse(`{currency: ${code}}`, context),
  },
  decimal: { option: () => new Option('--decimal <sign>', 'the decimal sign').choices(['.', ',']) },
  spelling: {
    option: () =>
      new Option(
        '--spelling <word=unit>',
        'what your data means by a word; may be repeated',
      ).argParser(collectSpelling),
    check: parse,
  },
  unknown: {
    option: () =>
      new Option(
        '--unknown <action>',
        'refuse a word that is not a unit, or keep it as a mark such as {widget}',
      ).choices(['refuse', 'mark']),
  },
  dimension: { check: (text) => parseDimension(text) },
};

const NAMES = Object.keys(FLAGS) as (keyof EverydayFlags)[];

export function addEverydayFlags(command: Command): void {
  command.optionsGroup('Reading everyday text:');
  for (const { option } of Object.values(FLAGS)) if (option) command.addOption(option());
}

/** The name of an everyday flag that was given, if any. */
export function givenEverydayFlag(flags: EverydayFlags): string | undefined {
  const given = NAMES.find((name) => flags[name] !== undefined);
  return given && `--${given}`;
}

/**
 * Turns the flags into options. They are checked here, so that a bad flag fails once and not on
 * every row.
 */
export function everydayOptions(flags: EverydayFlags, context: Context): EverydayOptions {
  for (const name of NAMES) {
    const value = flags[name];
    for (const text of typeof value === 'object' ? Object.values(value) : [value])
      if (typeof text === 'string')
        checkFlag(`--${name} ${quote(text)}`, () => FLAGS[name].check?.(text, context));
  }
  const given: EverydayFlags = Object.fromEntries(NAMES.map((name) => [name, flags[name]]));
  const { spelling, ...rest } = given;
  return { ...rest, spellings: spelling, definitions: context.definitions };
}
