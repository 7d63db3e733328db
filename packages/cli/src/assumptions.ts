import type { ConversionAssumption } from '@openunits/calculator';
import type { Assumption } from '@openunits/everyday';

/** An assumption, with advice for the command line. */
export interface Stated extends ConversionAssumption {
  /** The flag that would make the assumption unnecessary, such as `--region US`. */
  readonly flag?: string | undefined;
}

export function inShell(argument: string): string {
  return /^[\w=/.^-]+$/.test(argument)
    ? argument
    : `'${argument.replaceAll("'", String.raw`'\''`)}'`;
}

export function withFlag(assumption: ConversionAssumption): Stated {
  const { option, word, taken } = assumption;
  const flag =
    option === 'region'
      ? '--region US or --region UK'
      : option && `--spelling ${inShell(`${word}=${taken}`)}`;
  return { ...assumption, flag };
}

/** The assumptions that the everyday reader made in `text`. */
export function statedIn(text: string, assumptions: readonly Assumption[]): Stated[] {
  return assumptions.map((each) =>
    withFlag({ ...each, word: text.slice(each.span.start, each.span.end) }),
  );
}

/** One line for standard error. */
export function noteOn({ message, flag }: Stated): string {
  return flag === undefined ? message : `${message} Settle it with ${flag}.`;
}
