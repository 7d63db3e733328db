import { loadDefinitions } from '@openunits/core';
import { refusal } from '../../core/test/refusal.js';
import { convert } from '../src/index.js';

const definitions = loadDefinitions({
  additional: [
    { unit: 'boxS', name: 'box', definition: '1 kg' },
    { unit: 'boxL', name: 'box', definition: '5 kg' },
    { unit: 'sackS', name: 'Feed-sack', definition: '10 kg' },
    { unit: 'sackL', name: 'feed sack', definition: '25 kg' },
    { unit: 'dash_bar', name: 'dash', definition: '0.5 mL' },
  ],
});

test.each(['2 boxes', '1 box', '2 feed sacks', '2 kiloboxes'])(
  '%s names two local units',
  (text) => {
    const { code, suggestions } = refusal(() => convert(text, 'kg', { definitions }));
    expect([code, suggestions.length]).toEqual(['ambiguous', 2]);
  },
);

test('their symbols are read, and so is a name that cannot be a symbol', () => {
  expect(convert('2 boxL', 'kg', { definitions }).value).toBe(10);
  expect(convert('2 dashes', 'mL', { definitions }).value).toBe(1);
});

test('the option reciprocal is true or false', () => {
  expect(refusal(() => convert('5 L/100km', 'km/L', { reciprocal: 'false' })).reason).toBe(
    'bad-option',
  );
});
