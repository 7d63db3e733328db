import file from '../../../../definitions/definitions.json';
import { badOption } from '../errors.js';
import type { DefinitionsFile } from './file.js';
import { Vocabulary, type Definitions } from './vocabulary.js';

/** What every function that reads or writes units accepts. */
export interface Options {
  /** A result of `loadDefinitions`, to use in place of the defaults. */
  readonly definitions?: Definitions | undefined;
}

let defaults: Vocabulary | undefined;

/** Goes by shape, since the definitions may come from another copy of core. */
function isVocabulary(value: unknown): value is Vocabulary {
  const given = value as Partial<Vocabulary> | null | undefined;
  return given?.unitsBySpelling !== undefined && typeof given.unit === 'function';
}

export function vocabularyOf(options?: Options): Vocabulary {
  // Definitions given without the braces around them would otherwise be silently ignored.
  const given = isVocabulary(options) ? options : options?.definitions;
  if (given === undefined) return (defaults ??= new Vocabulary(file as DefinitionsFile));
  if (isVocabulary(given)) return given;
  throw badOption('The `definitions` option takes a result of loadDefinitions', 'definitions');
}

/**
 * The definitions that `options` names, or the defaults.
 *
 * @example
 * ```ts
 * definitionsOf().unit('Pa')?.name; // 'pascal'
 * ```
 */
export function definitionsOf(options?: Options): Definitions {
  return vocabularyOf(options);
}
