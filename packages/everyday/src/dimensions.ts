import { dimension, formatDimension } from '@openunits/core';
import { sidesToTree, type Sides } from '@openunits/core/toolkit';
import type { EverydayOptions } from './options.js';

export const AMOUNTS: readonly (string | undefined)[] = ['M', 'N'];
export const ENERGY = 'ML2T-2';

export function dimensionOf(sides: Sides, options: EverydayOptions): string {
  return formatDimension(dimension(sidesToTree(sides, options), options));
}
