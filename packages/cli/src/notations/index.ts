import type { AstroSyntax } from '@openunits/astro';
import { format, parse } from '@openunits/core';
import { adapterNotation } from './bridge.js';
import { LIBRARIES, loadAdapter } from './libraries.js';
import type { Notation, Settings } from './notation.js';
import type { TypesetName } from './typeset.js';

type Loader = (settings: Settings) => Notation | Promise<Notation>;

function astro(syntax: AstroSyntax): Loader {
  return async (settings) => (await import('./astro.js')).astroNotation(syntax, settings);
}

function typeset(name: TypesetName): Loader {
  return async (settings) => (await import('./typeset.js')).typesetNotation(name, settings);
}

/** The notations that can be read and written. Each is imported on demand, for a fast start. */
const BOTH_WAYS = {
  openunits: (settings) => ({
    read: (text) => parse(text, settings),
    write: (tree) => format(tree, settings),
    isStandard: true,
  }),
  everyday: async (settings) => {
    const { explainEveryday, fromEveryday } = await import('@openunits/everyday');
    // Standard text is everyday text too.
    return {
      read: (text) => fromEveryday(text, settings),
      explain: (text) => explainEveryday(text, settings),
      write: (tree) => format(tree, settings),
    };
  },
  fits: astro('fits'),
  ogip: astro('ogip'),
  cds: astro('cds'),
  vounits: astro('vounits'),
  ucum: async (settings) => {
    const { fromUcum, toUcum } = await import('@openunits/ucum');
    return { read: fromUcum, write: (tree, text) => toUcum(text ?? tree, settings) };
  },
} satisfies Record<string, Loader>;

const LOADERS = {
  ...BOTH_WAYS,
  unicode: typeset('unicode'),
  html: typeset('html'),
  mathml: typeset('mathml'),
  latex: typeset('latex'),
  siunitx: typeset('siunitx'),
  words: typeset('words'),
};

/** One of {@link TARGETS}, or a file or package that exports an adapter. */
export type NotationName = string;

export const SOURCES = [...Object.keys(BOTH_WAYS), ...LIBRARIES];
export const TARGETS = [...Object.keys(LOADERS), ...LIBRARIES];

export async function loadNotation(name: NotationName, settings: Settings): Promise<Notation> {
  if (Object.hasOwn(LOADERS, name)) return LOADERS[name as keyof typeof LOADERS](settings);
  return adapterNotation(await loadAdapter(name, settings), settings);
}
