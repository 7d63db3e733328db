import type { AstroSyntax } from '@openunits/astro';
import { format, parse } from '@openunits/core';
import type { Notation, Settings } from './notation.js';
import type { TypesetName } from './typeset.js';

type Loader = (settings: Settings) => Notation | Promise<Notation>;

function convertUnits(version: 2 | 3): Loader {
  return async (settings) =>
    (await import('./convert-units.js')).convertUnitsNotation(version, settings);
}

function astro(syntax: AstroSyntax): Loader {
  return async (settings) => (await import('./astro.js')).astroNotation(syntax, settings);
}

function typeset(name: TypesetName): Loader {
  return async (settings) => (await import('./typeset.js')).typesetNotation(name, settings);
}

/** Each is loaded only when named, so that the command starts without any library. */
const BOTH_WAYS = {
  openunits: (settings) => ({
    read: (text) => parse(text, settings),
    write: (tree) => format(tree, settings),
  }),
  everyday: async (settings) => {
    const { fromEveryday } = await import('@openunits/everyday');
    // Standard text is everyday text too.
    return {
      read: (text) => fromEveryday(text, settings),
      write: (tree) => format(tree, settings),
    };
  },
  mathjs: async (settings) => (await import('./mathjs.js')).mathjsNotation(settings),
  'js-quantities': async (settings) =>
    (await import('./js-quantities.js')).jsQuantitiesNotation(settings),
  'convert-units': convertUnits(2),
  'convert-units-2': convertUnits(2),
  'convert-units-3': convertUnits(3),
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

export type NotationName = keyof typeof LOADERS;

export const SOURCES = Object.keys(BOTH_WAYS);
export const TARGETS = Object.keys(LOADERS);

export async function loadNotation(name: NotationName, settings: Settings): Promise<Notation> {
  return LOADERS[name](settings);
}
