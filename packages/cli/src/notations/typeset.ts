import {
  toHtml,
  toLatex,
  toMathml,
  toSiunitx,
  toUnicode,
  toWords,
} from '@openunits/catalog/typeset';
import type { Notation, Settings } from './notation.js';

const WRITERS = {
  unicode: toUnicode,
  html: toHtml,
  mathml: toMathml,
  latex: toLatex,
  siunitx: toSiunitx,
  words: toWords,
};

export type TypesetName = keyof typeof WRITERS;

export function typesetNotation(name: TypesetName, settings: Settings): Notation {
  return { write: (tree) => WRITERS[name](tree, settings) };
}
