import * as ours from '@openunits/core';
import { unlessRefused } from '@openunits/core/toolkit';
import { freshModules } from '../../../tools/test/fresh-modules.js';

const theirs = freshModules()('core');
const smoot = (definition = '67 in') => ({ additional: [{ unit: 'smoot', definition }] });
const adapterOf = (core, file?: object) =>
  core.standardAdapter({ definitions: file && core.loadDefinitions(file) });

describe('another copy of core', () => {
  test('throws errors that are ours', () => {
    expect(theirs.OpenUnitsError).not.toBe(ours.OpenUnitsError);
    expect(theirs.safeParse('m/').error instanceof ours.OpenUnitsError).toBe(true);
    expect(unlessRefused(() => theirs.parse('m/'))).toBeUndefined();
  });

  test('does not make other things our errors, nor ours those of a subclass', () => {
    const error = new ours.OpenUnitsError('syntax', 'No');
    for (const other of [null, 'text', new Error('No'), JSON.parse(JSON.stringify(error))])
      expect(other instanceof ours.OpenUnitsError).toBe(false);
    class Special extends ours.OpenUnitsError {}
    expect(error instanceof Special).toBe(false);
    expect(new Special('syntax', 'No') instanceof Special).toBe(true);
  });

  test('gives definitions and trees that we can use and add to', () => {
    expect(ours.valueIn('1 ft', 'in', { definitions: theirs.definitionsOf() })).toBe(12);
    const options = { definitions: theirs.loadDefinitions(smoot()) };
    expect(ours.valueIn(theirs.parse('2 smoot', options), 'in', options)).toBe(134);
    const more = { additional: [{ unit: 'span', definition: '10 smoot' }] };
    const definitions = ours.loadDefinitions(more, options);
    expect(theirs.valueIn('1 span', 'in', { definitions })).toBe(670);
  });

  test.each(['3 ft', '20 degC', '5 kBq', '3 dB mW', '2 smoot'])('migrates %s as it is', (text) => {
    const [a, b] = [adapterOf(ours, smoot()), adapterOf(theirs, smoot())];
    expect(ours.migrateText(text, a, b)).toBe(text);
    expect(ours.migrateText(text, b, a)).toBe(text);
  });

  test('migrates by size what the two define differently', () => {
    const from = adapterOf(theirs, smoot('2 m'));
    for (const to of [adapterOf(ours), adapterOf(ours, smoot('3 m'))])
      expect(ours.migrateUnit('smoot', from, to)).toEqual({ unit: 'm', factor: 2, offset: 0 });
    const myria = (value: number) => ({ prefixes: [{ notation: 'X', value }] });
    expect(ours.migrateText('1 Xm', adapterOf(ours, myria(1e4)), adapterOf(ours, myria(1e5)))).toBe(
      '10000 m',
    );
  });

  test('is refused by name if its definitions have an unknown layout', () => {
    const future = { ...adapterOf(theirs), name: 'future', definitions: { unit: () => ({}) } };
    expect(() => ours.migrateText('1 m', future, adapterOf(ours))).toThrow(
      /adapter for future. Install one version/,
    );
  });
});
