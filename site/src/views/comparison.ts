import { toUnicode, toWords } from '@openunits/catalog/typeset';
import { canonical, type Expression } from '@openunits/core';
import { unlessRefused } from '@openunits/core/toolkit';
import { code, element } from '../dom.js';
import type { Comparison, Outcome, Verdict } from '../load-extras.js';

/** Shown beside the label, so that a verdict does not depend on colour alone. */
const SIGNS: Readonly<Record<Verdict['kind'], string>> = {
  same: '✓',
  differs: '≠',
  refused: '✕',
  unjudged: '?',
};

/** The library's own text if there is one, or else the words; then the same in base units. */
function valueView(meaning: Expression, text: string | undefined): HTMLElement {
  const base = unlessRefused(() => toUnicode(canonical(meaning)));
  return element(
    'p',
    'value',
    text === undefined ? toWords(meaning) : code(text),
    ' ',
    base !== undefined && element('span', 'base', `= ${base}`),
  );
}

function outcomeView(title: string, outcome: Outcome, call?: string): HTMLElement {
  const { verdict, text, meaning, note } = outcome;
  const sign = element('span', '', SIGNS[verdict.kind]);
  sign.setAttribute('aria-hidden', 'true');
  return element(
    'div',
    `outcome ${verdict.kind}`,
    element('div', 'head', element('h4', '', title), element('p', 'verdict', sign, verdict.label)),
    call !== undefined && element('p', 'call', code(call)),
    meaning && valueView(meaning, text),
    note !== undefined && element('p', 'why', note),
  );
}

export function comparisonView({
  library,
  version,
  call,
  alone,
  through,
}: Comparison): HTMLElement {
  return element(
    'article',
    'library',
    element('h3', '', `${library} `, element('small', '', version)),
    outcomeView('On its own', alone, call),
    outcomeView('Through OpenUnits', through),
  );
}
