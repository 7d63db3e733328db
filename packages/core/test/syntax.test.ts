import {
  decodeLatin1,
  encodeLatin1,
  format,
  fromPolish,
  parse,
  safeParse,
  toPolish,
} from '@openunits/core';
import { refusal } from './refusal.js';

const unit = (symbol, prefixes = [], exponent = 1) => ({
  type: 'unit',
  prefixes,
  symbol,
  exponent,
});

describe('parse', () => {
  test('builds plain JSON that keeps the digits as written', () => {
    expect(parse('15e5 kW^2/({currency: EUR} {chem: CO2}/{seat})')).toStrictEqual({
      type: 'quotient',
      numerator: {
        type: 'product',
        factors: [{ type: 'number', digits: '15e5' }, unit('W', ['k'], 2)],
      },
      denominator: {
        type: 'quotient',
        numerator: {
          type: 'product',
          factors: [
            { type: 'currency', text: 'EUR' },
            { type: 'chemical', text: 'CO2' },
          ],
        },
        denominator: { type: 'user', text: 'seat' },
      },
    });
  });

  test.each([
    ['Ncm', 'N cm'],
    ['kNm', 'kN m'],
    ['mNm', 'mN m'],
    ['Nmm', 'N mm'],
    ['Js', 'J s'],
    ['kVAh', 'kVA h'],
    ['TWh', 'TWh'],
    ['Jkg^-1K^-1', 'J kg^-1 K^-1'],
    ['JK^-1', 'J K^-1'],
    ['gcm^-3', 'g cm^-3'],
    ['mmh^-1', 'mm h^-1'],
    ['J/(molK)', 'J/(mol K)'],
    ['ohmcm', 'ohm cm'],
    ['NC^-1', 'N C^-1'],
  ])('reads the run-together %s as %s', (text, standard) => {
    expect(format(parse(text))).toBe(standard);
  });

  test.each([
    'Nms',
    'WmK',
    'Hg',
    'Ash',
    'SF',
    'AC',
    'WATT',
    'KJ',
    'Km',
    'kmh',
    'kms',
    'Pas',
    'rads',
    'gas',
    'mgm',
    'WK',
    'gC',
    'Cl',
    'kgN',
    'µms',
    'sm',
  ])('refuses %s, which is in doubt', (text) => {
    expect(refusal(() => parse(text)).code).toBe('unknown-unit');
  });

  test.each([
    ['W/m/K', 'syntax', '/', 'W/(m K)'],
    ['W/m K', 'syntax', 'K', 'W/(m K)'],
    ['J/kgK', 'syntax', 'k', 'J/(kgK)'],
    ['/s', 'syntax', '/', '1/s'],
    ['N*m', 'syntax', '*', 'N m'],
    ['N.m', 'syntax', '.', 'N m'],
    ['m**2', 'syntax', '**', 'm^2'],
    ['m^(2)', 'syntax', '(2)', 'm^2'],
    ['m s⁻¹', 'syntax', '⁻¹', 'm s^-1'],
    ['kg/m3', 'syntax', 'm3', 'kg/m^3'],
    ['m s-1', 'syntax', 's-1', 'm s^-1'],
    ['.5 m', 'syntax', '.', '0.5 m'],
    ['1,5 m', 'syntax', ',', '1.5 m'],
    ['W/(m K', 'syntax', '', 'W/(m K)'],
    ['5 Kg', 'unknown-unit', 'Kg', '5 kg'],
    ['2 lbs/h', 'unknown-unit', 'lbs', '2 lb/h'],
    ['mcg', 'unknown-unit', 'mcg', 'ug'],
    ['3 hrs', 'unknown-unit', 'hrs', '3 h'],
    ['kilograms', 'unknown-unit', 'kilograms', 'kg'],
    ['milliseconds', 'unknown-unit', 'milliseconds', 'ms'],
    ['kwh', 'unknown-unit', 'kwh', 'kWh'],
    ['kft', 'unknown-unit', 'kft', '1000 ft'],
    ['{currency: usd}', 'unknown-unit', '{currency: usd}', '{currency: USD}'],
    ['2 tons', 'ambiguous', 'tons', '2 ton_US'],
    ['5 Nm^3/h', 'ambiguous', 'Nm^3', '5 m^3 {normal}/h'],
    ['8 fl oz', 'unknown-unit', 'fl oz', '8 floz'],
    ['9 Mb/s', 'unknown-unit', 'Mb', '9 Mbit/s'],
    ['1/2 in', 'syntax', 'i', '1 in/2'],
    ['5 °K', 'unknown-unit', '°K', '5 K'],
  ])('refuses %s as %s at %j, and suggests %s', (text, code, fault, suggestion) => {
    const error = refusal(() => parse(text));
    expect(error.name).toBe('OpenUnitsError');
    expect(error.code).toBe(code);
    expect(text.slice(error.span.start, error.span.end)).toBe(fault);
    expect(error.suggestions).toContain(suggestion);
    expect(error.message).toContain(suggestion);
    expect(error.message).toContain(`column ${error.span.start + 1}`);
  });

  test('safeParse returns the tree or the error', () => {
    expect(safeParse('m')).toEqual({ success: true, tree: unit('m') });
    expect(safeParse('m/')).toMatchObject({ success: false, error: { code: 'syntax' } });
  });

  test('one tree cannot be changed through another', () => {
    const { prefixes } = parse('km') as any;
    expect(() => prefixes.push('k')).toThrow(TypeError);
  });
});

describe('format', () => {
  test('writes k on g as the kilogram', () => {
    expect(format(unit('g', ['k']) as any)).toBe('kg');
  });

  test.each([
    ['milli-inch, which would read as a minute', unit('in', ['m']), 'unknown-unit'],
    ['deci-atto-metre, which would read as a decametre', unit('m', ['d', 'a']), 'unknown-unit'],
    ['text smuggled into a symbol', unit('m/s'), 'unknown-unit'],
    ['two units as one symbol', unit('Nm'), 'unknown-unit'],
    ['a brace in a mark', { type: 'user', text: 'a} kg {b' }, 'syntax'],
    ['a user mark that would read as a chemical', { type: 'user', text: 'chem: CO2' }, 'syntax'],
    ['an empty chemical', { type: 'chemical', text: '' }, 'syntax'],
    ['an unknown currency', { type: 'currency', text: 'ZZZ' }, 'unknown-unit'],
    ['a NaN exponent', unit('m', [], NaN), 'out-of-range'],
    ['an exponent that JSON turned to null', unit('m', [], null), 'syntax'],
    ['a unit in the digits', { type: 'number', digits: '5 kg' }, 'syntax'],
    ['an empty product', { type: 'product', factors: [] }, 'syntax'],
    [
      'a division above the line',
      { type: 'quotient', numerator: parse('m/s'), denominator: unit('s') },
      'syntax',
    ],
    [
      'a division by zero',
      { type: 'quotient', numerator: unit('m'), denominator: parse('0') },
      'out-of-range',
    ],
    ['null', null, 'syntax'],
  ])('refuses %s', (_, tree, code) => {
    expect(refusal(() => format(tree as any)).code).toBe(code);
    expect(refusal(() => toPolish(tree as any)).code).toBe(code);
  });
});

describe('fromPolish', () => {
  test.each([
    ['* m * s kg', 'm s kg'],
    ['/ / W m K', 'W/(m K)'],
    ['* / m s kg', 'm kg/s'],
    ['* kg / m s', 'kg m/s'],
    ['* {a * [b]} ^ [µ m] -2', '{a * [b]} um^-2'],
  ])('reads %s as %s', (polish, standard) => {
    expect(format(fromPolish(polish))).toBe(standard);
  });

  test.each([
    '',
    '* m',
    'm m',
    '^ 5 2',
    '^ m s',
    '[m in]',
    '[k m',
    '[]',
    '{a',
    '^ ^ m 2 2',
    '^ m 1e9',
    'Nm',
  ])('refuses %j', (polish) => {
    expect(refusal(() => fromPolish(polish)).span.end).toBeLessThanOrEqual(polish.length);
  });
});

describe('ISO-Latin-1', () => {
  test('uses one byte for each character', () => {
    expect([...encodeLatin1('µm °C')]).toEqual([0xb5, 0x6d, 0x20, 0xb0, 0x43]);
    expect(decodeLatin1(Uint8Array.of(0xb5, 0x80, 0xff))).toBe('\u00b5\u0080\u00ff');
  });

  test('refuses a character that it lacks, and what is not bytes', () => {
    expect(refusal(() => encodeLatin1('g {chem: CO₂}'))).toMatchObject({
      code: 'out-of-range',
      span: { start: 11, end: 12 },
    });
    expect(refusal(() => decodeLatin1('m' as any)).code).toBe('syntax');
  });
});
