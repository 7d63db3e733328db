import { toMathml, toWords } from '@openunits/catalog/typeset';
import { canonical, dimension, format, type Expression } from '@openunits/core';
import { unlessRefused } from '@openunits/core/toolkit';
import { fromEveryday, type Assumption } from '@openunits/everyday';
import { code, element, row } from '../dom.js';
import type { Extras } from '../load-extras.js';
import type { Reading } from '../notations.js';
import { dimensionView } from './dimension.js';
import { noteView, suggestions } from './fault.js';
import { treeView } from './tree.js';

/** The only markup that the page parses. The catalog escapes every text in it. */
function typeset(tree: Expression): Element {
  const { documentElement } = new DOMParser().parseFromString(toMathml(tree), 'application/xml');
  documentElement.setAttribute('displaystyle', 'true');
  return documentElement;
}

/**
 * The text rewritten with each alternative meaning of a word: `5 gal_UK` for `5 gallons`. It is
 * parsed again, since pasting a compound unit in could change what an exponent applies to.
 */
function otherMeanings(text: string, { span, alternatives }: Assumption): string[] {
  const word = text.slice(span.start, span.end);
  return alternatives.flatMap(
    (other) =>
      unlessRefused(() => format(fromEveryday(text, { spellings: { [word]: other } }))) ?? [],
  );
}

export function readingView(
  text: string,
  { tree, assumptions = [], warnings = [] }: Reading,
  extras: Extras | undefined,
  write: (text: string) => void,
): HTMLElement[] {
  const powers = unlessRefused(() => dimension(tree));
  const inBaseUnits = unlessRefused(() => format(canonical(tree)));
  return [
    element(
      'div',
      'reading',
      element('div', 'typeset', typeset(tree), element('p', 'words', toWords(tree))),
      element(
        'dl',
        'facts',
        row('Standard', code(format(tree))),
        row('Base units', inBaseUnits === undefined ? 'out of range' : code(inBaseUnits)),
        powers && row('Dimension', ...dimensionView(powers, extras?.quantitiesOf(tree) ?? [])),
      ),
      element('dl', 'shape', row('Tree', treeView(tree))),
    ),
    ...assumptions.map((each) =>
      noteView('Assumed', each.message, suggestions('Or write', otherMeanings(text, each), write)),
    ),
    ...warnings.map((each) =>
      noteView('Doubtful', each.message, suggestions('Write', each.suggestions, write)),
    ),
  ];
}
