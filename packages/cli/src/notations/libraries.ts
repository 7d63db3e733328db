import { standardAdapter } from '@openunits/core';
import type { TextAdapter } from './bridge.js';
import type { Settings } from './notation.js';

type Loader = (settings: Settings) => Promise<unknown>;

const convertUnits2: Loader = async (settings) => {
  const { convertUnitsAdapter } = await import('@openunits/convert-units');
  return convertUnitsAdapter((await import('convert-units')).default, settings);
};

const LOADERS = {
  mathjs: async (settings) => {
    const { mathjsAdapter } = await import('@openunits/mathjs');
    return mathjsAdapter(await import('mathjs'), settings);
  },
  'js-quantities': async (settings) => {
    const { jsQuantitiesAdapter } = await import('@openunits/js-quantities');
    return jsQuantitiesAdapter((await import('js-quantities')).default, settings);
  },
  'convert-units': convertUnits2,
  'convert-units-2': convertUnits2,
  'convert-units-3': async (settings) => {
    const { convertUnitsAdapter } = await import('@openunits/convert-units');
    const { default: configure } = await import('convert-units-3');
    const { default: measures } = await import('convert-units-3/definitions/all');
    return convertUnitsAdapter(configure(measures), settings);
  },
} satisfies Record<string, Loader>;

export type LibraryName = keyof typeof LOADERS;

export const LIBRARIES = Object.keys(LOADERS) as readonly LibraryName[];

export function isLibrary(name: string): name is LibraryName {
  return Object.hasOwn(LOADERS, name);
}

/** The adapter for one of our libraries or for core itself, or the one that this file or package exports. */
export async function loadAdapter(name: string, settings: Settings): Promise<TextAdapter> {
  if (isLibrary(name)) return (await LOADERS[name](settings)) as TextAdapter;
  if (name === 'openunits') return standardAdapter(settings) as TextAdapter;
  return (await import('./module.js')).moduleAdapter(name, settings);
}
