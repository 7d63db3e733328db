// The cases test rules, and use few units. The sweep tests every entry of an adapter's tables.
import { definitionsOf, type Options } from '@openunits/core';
import { unlessRefused } from '@openunits/core/toolkit';
import type { Check } from './checks.js';
import type { Setting } from './judge-adapter.js';
import { foreignCheck, readingChecks } from './sweep-reading.js';
import { writingChecks } from './sweep-writing.js';

/** Checks for every defined unit and prefix, every row, and every name that the subject lists. */
export function sweep<Native>(shared: Omit<Setting<Native>, 'options'>): Check[] {
  const { adapter } = shared;
  // The definitions of another copy of core are refused, and the defaults then serve.
  const definitions =
    unlessRefused(() => definitionsOf({ definitions: adapter.definitions })) ?? definitionsOf();
  const options: Options = { definitions };
  const setting = { ...shared, options };
  return [...writingChecks(setting), ...readingChecks(setting), foreignCheck(setting)];
}
