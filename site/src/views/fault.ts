import type { OpenUnitsError, Span } from '@openunits/core';
import { escapeControls } from '@openunits/core/toolkit';
import { button, code, element, type Child } from '../dom.js';

/** The text with the span marked. An empty span, as at the end, still gets a visible place. */
function place(text: string, { start, end }: Span): HTMLElement {
  const part = (from: number, to?: number): string => escapeControls(text.slice(from, to));
  const marked = element('mark', '', part(start, end) || ' ');
  return element('p', 'place', element('code', '', part(0, start), marked, part(end)));
}

export function choices(lead: string, buttons: readonly HTMLElement[]): Child {
  return buttons.length > 0 && element('p', 'choices', element('span', '', lead), ...buttons);
}

/** A button for each text that could be written instead. */
export function suggestions(
  lead: string,
  texts: readonly string[],
  write: (text: string) => void,
): Child {
  return choices(
    lead,
    texts.map((text) =>
      button(code(text), () => {
        write(text);
      }),
    ),
  );
}

export function faultView(
  text: string,
  error: OpenUnitsError,
  write: (text: string) => void,
  ...more: readonly Child[]
): HTMLElement {
  const label = error.reason === error.code ? error.code : `${error.code}: ${error.reason}`;
  return element(
    'div',
    'fault',
    element('p', '', element('strong', '', 'Refused. '), `${error.problem}. `, code(label)),
    error.span && place(text, error.span),
    suggestions('Write', error.suggestions, write),
    ...more,
  );
}

/** An assumption or a warning: the answer stands, but the reader should know. */
export function noteView(kind: string, message: string, ...more: readonly Child[]): HTMLElement {
  const sentence = element('p', '', element('strong', '', `${kind}. `), message);
  return element('div', 'note', sentence, ...more);
}
