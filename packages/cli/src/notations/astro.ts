import {
  astroToLatex,
  fromAstro,
  toAstro,
  translateAstro,
  validateAstro,
  type AstroSyntax,
} from '@openunits/astro';
import type { Notation, Settings, Validation } from './notation.js';

function validate(text: string, syntax: AstroSyntax, settings: Settings): Validation {
  const report = validateAstro(text, syntax, settings);
  const verdict = (holds: boolean, faults: readonly string[]): string =>
    holds ? 'yes' : `no: ${faults.join(', ')}`;
  return {
    report,
    rows: [
      ['recognised', verdict(report.recognised, report.unrecognised)],
      ['recommended', verdict(report.recommended, [...report.unrecognised, ...report.deprecated])],
      ['constraints', verdict(report.constraints, report.badlyPrefixed)],
    ],
  };
}

export function astroNotation(syntax: AstroSyntax, settings: Settings): Notation {
  return {
    read: (text) => fromAstro(text, syntax, settings),
    write: (tree, text) => toAstro(text ?? tree, syntax, settings),
    astroSyntax: syntax,
    rewrite: (text, target) => translateAstro(text, syntax, target, settings),
    latex: (text) => astroToLatex(text, syntax, settings),
    validate: (text) => validate(text, syntax, settings),
  };
}
