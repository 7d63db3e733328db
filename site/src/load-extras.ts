import type { Conversion } from '@openunits/calculator';
import type { Expression, OpenUnitsError } from '@openunits/core';
import type { formatQuantity } from '@openunits/intl';
import type { OtherReaders, Reading } from './notations.js';

export interface Verdict {
  readonly kind: 'same' | 'differs' | 'refused' | 'unjudged';
  readonly label: string;
}

/** What one library holds in the end, or why it holds nothing. */
export interface Outcome {
  readonly verdict: Verdict;
  /** In the library's own text. */
  readonly text?: string;
  readonly meaning?: Expression;
  readonly note?: string;
}

export interface Comparison {
  readonly library: string;
  readonly version: string;
  readonly call: string;
  readonly alone: Outcome;
  readonly through: Outcome;
}

/** What the second script brings, after the first answer is on the screen. */
export interface Extras {
  readonly readers: OtherReaders;
  readonly compare: (text: string, reading: Reading | OpenUnitsError) => Comparison[];
  readonly convert: (expression: string, target?: string) => Conversion;
  readonly formatQuantity: typeof formatQuantity;
  readonly quantitiesOf: (tree: Expression) => readonly string[];
}

declare global {
  interface Window {
    openunitsExtras?: Extras;
  }
}

/** A classic script, since a page on file:// may not import a module. */
export function loadExtras(): Promise<Extras> {
  return new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = 'extras.js';
    script.onload = script.onerror = (): void => {
      if (window.openunitsExtras) resolve(window.openunitsExtras);
      else reject(new Error('The libraries did not load'));
    };
    document.head.append(script);
  });
}
