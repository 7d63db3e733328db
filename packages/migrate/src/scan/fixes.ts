// Decides which traced strings can be rewritten without a person.
//
// Nothing records that a file was fixed, since a record can be lost or go stale. Instead, an edit
// never writes a string that a later scan would change again: `mt` becomes `tonne` and not `t`,
// which convert-units takes for a short ton.
import { format } from '@openunits/core';
import { quote, unlessRefused } from '@openunits/core/toolkit';
import type { Translator } from '../migration.js';
import type { Finding, Fix, Place } from './report.js';
import { MARKUP } from './source-files.js';
import type { Holder, Spelling } from './spellings.js';
import { synonymsOf } from './synonyms.js';
import { NUMBER, type Verdicts } from './verdicts.js';

/** A file with its traced strings. */
export interface FileToFix {
  readonly text: string;
  readonly literals: readonly Finding[];
  readonly spellings: readonly Spelling[];
}

function keyOf({ line, column }: Pick<Place, 'line' | 'column'>): string {
  return `${line}:${column}`;
}

function manual(reason: string): Fix {
  return { kind: 'manual', reason };
}

/** `text` as it must stand between two of `mark`. */
function escaped(text: string, mark: string): string {
  return text.replace(/\\|\$(?=\{)|["'`]/g, (found) =>
    found === '\\' || found === mark || (found === '$' && mark === '`') ? `\\${found}` : found,
  );
}

function isNamedElsewhere({ name, mentions }: Holder, text: string): boolean {
  const pattern = new RegExp(`(?<![\\w$])${name.replaceAll('$', '\\$')}(?![\\w$])`, 'g');
  return (text.match(pattern) ?? []).length > mentions;
}

/** Why the advice on a string is more than one sure replacement. */
function doubtOn({ factor, ifTemperature, note }: Finding): string | undefined {
  if (factor !== undefined) return 'the number must change too';
  if (ifTemperature !== undefined) return 'it may be a temperature or a difference';
  return note === undefined ? undefined : 'the advice comes with a warning';
}

class Fixer {
  private readonly synonyms = new Map<string, string[]>();

  /** `hasTwoChoices` says whether any string may be a temperature or a difference. */
  constructor(
    private readonly translator: Translator,
    private readonly verdicts: Verdicts,
    private readonly failingPairs: ReadonlySet<string>,
    private readonly hasTwoChoices: boolean,
  ) {}

  fixesIn(file: FileToFix): Finding[] {
    const spellings = new Map(file.spellings.map((each) => [keyOf(each), each]));
    const isPartlyMoved = file.literals.some((each) => this.asMoved(each));
    // A constant has one finding for each use that needs other advice.
    const seen = new Set<string>();
    const disputed = new Set(
      file.literals.map(keyOf).filter((key) => seen.has(key) || !seen.add(key)),
    );
    return file.literals.map((literal) => {
      if (literal.status === 'same') return literal;
      const key = keyOf(literal);
      const reason =
        doubtOn(literal) ??
        this.doubtOnSetting(literal, { isPartlyMoved, isDisputed: disputed.has(key) });
      const fix =
        this.asMoved(literal) ??
        (reason === undefined ? this.edit(literal, spellings.get(key), file.text) : manual(reason));
      return { ...literal, fix };
    });
  }

  /** A string that only the target reads was written for it, by an earlier run or by hand. */
  private asMoved({ status, text, reason }: Finding): Fix | undefined {
    const { translator } = this;
    if (status !== 'refused' || reason !== undefined || translator.reads(text)) return undefined;
    const { to } = translator;
    const isNumbered = NUMBER.test(text) && !/^1\s*\//.test(text);
    const tree = unlessRefused(() => to.fromNative(to.readText(isNumbered ? text : `1 ${text}`)));
    if (!tree || !/\p{L}/u.test(text)) return undefined;
    const meaning = format(tree, { definitions: to.definitions });
    return { kind: 'done', meaning: isNumbered ? meaning : meaning.replace(/^1 /, '') };
  }

  private doubtOnSetting(
    literal: Finding,
    { isPartlyMoved, isDisputed }: Record<'isPartlyMoved' | 'isDisputed', boolean>,
  ): string | undefined {
    const { name } = this.translator.to;
    if (literal.status === 'refused') return 'there is no replacement';
    if (this.failingPairs.has(`${literal.file}:${keyOf(literal)}`))
      return `${name} would not make its conversion in the same way`;
    if (isDisputed) return 'its uses need different edits';
    if (isPartlyMoved && literal.status === 'changed')
      return `the file has strings that were written for ${name}, and this may be one too`;
    return undefined;
  }

  private edit(literal: Finding, spelling: Spelling | undefined, text: string): Fix {
    if (!spelling) return manual('it is joined from several parts');
    const { start, end, isShared, holders } = spelling;
    if (isShared)
      return manual('its constant is exported, or also used in a way that cannot be traced');
    if (MARKUP.test(literal.file) && holders.some((each) => isNamedElsewhere(each, text)))
      return manual('its constant is also named outside of its script');
    const { write: advised = '' } = literal;
    if (advised === '') return manual('it becomes a plain number');
    const write = this.lastingSpelling(advised);
    if (write === undefined) {
      const misread = `${this.translator.from.name} gives ${quote(advised)} another meaning`;
      return manual(`${misread}, so change it together with its call`);
    }
    const replacement = escaped(write, text.charAt(start));
    return { kind: 'edit', write, start: start + 1, end: end - 1, replacement };
  }

  /** `advised`, or else a synonym, if a later scan would leave it alone. */
  private lastingSpelling(advised: string): string | undefined {
    const judge = (text: string): ReturnType<Verdicts['ofLiteral']> =>
      this.verdicts.ofLiteral(text, NUMBER.test(text) ? 'quantity' : 'unit');
    const lasts = (text: string): boolean => {
      const { status, reason } = judge(text);
      return status === 'same' || (reason === undefined && !this.translator.reads(text));
    };
    if (lasts(advised)) return advised;
    const unit = advised.replace(NUMBER, '');
    const synonyms = this.synonyms.get(unit) ?? synonymsOf(unit, this.translator.to);
    this.synonyms.set(unit, synonyms);
    const number = advised.slice(0, advised.length - unit.length);
    const synonym = synonyms.map((name) => number + name).find(lasts);
    if (synonym !== undefined) return synonym;
    // `tempC` can only become `degC`, which is never edited, and which a scan says to keep for a
    // temperature. But it must not get mixed up with a `degC` that awaits that choice.
    return !this.hasTwoChoices && judge(advised).ifTemperature !== undefined ? advised : undefined;
  }
}

/** The literals of all files, each with its `fix` unless it can stay as it is. */
export function withFixes(
  files: readonly FileToFix[],
  unsettled: readonly Place[],
  translator: Translator,
  verdicts: Verdicts,
): Finding[] {
  const failingPairs = unsettled.map((place) => `${place.file}:${keyOf(place)}`);
  const hasTwoChoices = files.some(({ literals }) =>
    literals.some(({ ifTemperature }) => ifTemperature !== undefined),
  );
  const fixer = new Fixer(translator, verdicts, new Set(failingPairs), hasTwoChoices);
  return files.flatMap((file) => fixer.fixesIn(file));
}
