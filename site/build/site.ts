import { rmSync } from 'node:fs';
import type { MainFunction } from './examples.js';
import { DIST } from './paths.js';
import { buildPlayground } from './playground.js';
import { buildReference } from './reference.js';

/** Builds the whole site afresh, and returns the main functions of its reference. */
export async function buildSite(): Promise<MainFunction[]> {
  rmSync(DIST, { recursive: true, force: true });
  await buildPlayground();
  return buildReference();
}
