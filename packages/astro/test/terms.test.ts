import { astroToLatex, parseAstro } from '@openunits/astro';
import { rows } from '../../core/test/rows.js';

describe('parseAstro', () => {
  // The examples of Unity's manual.
  test.each([
    ['pixel', 'fits', [['', 'pixel', 1, true]]],
    ['pixel', 'cds', [['p', 'ixel', 1, false]]],
    [
      'furlong/pixe',
      'fits',
      [
        ['f', 'urlong', 1, false],
        ['p', 'ixe', -1, false],
      ],
    ],
    ['wibble', 'ogip', [['', 'wibble', 1, false]]],
    [
      'm.mm.dam',
      'vounits',
      [
        ['', 'm', 1, true],
        ['m', 'm', 1, true],
        ['da', 'm', 1, true],
      ],
    ],
  ] as const)('%s in %s', (text, syntax, terms) => {
    expect(parseAstro(text, syntax).terms).toMatchObject(
      terms.map(([prefix, unit, power, known]) => ({ prefix, unit, power, known })),
    );
  });

  test('gives scales, functions and quoted units', () => {
    expect(parseAstro("2.5e3k'm'/log(Hz)", 'vounits')).toMatchObject({
      scale: { mantissa: '2.5', decades: 3 },
      terms: [
        { prefix: 'k', unit: 'm', quoted: true, known: false },
        { name: 'log', power: -1, known: true, operand: { terms: [{ unit: 'Hz', means: 'Hz' }] } },
      ],
    });
  });

  test('gives an ambiguous word no meaning', () => {
    expect(parseAstro('yd', 'fits').terms[0]).not.toHaveProperty('means');
  });
});

test.each(
  rows(String.raw`log(Hz) | fits | \log(\mathrm{Hz});; [cm/s2] | cds | \log(\mathrm{cm}/\mathrm{s}^{2});; wibble/s | fits | \mathrm{wibble}/\mathrm{s}
  input(m) | fits | \mathrm{input}(\mathrm{m});; asin(m) | ogip | \arcsin(\mathrm{m});; 1.5x10+3%/s/K | cds | 1.5 \times 10^{3}\,\textrm{\%}/(\mathrm{s}\,\mathrm{K})
  /sqrt(x(1/3)) | fits | 1/\sqrt{\mathrm{x}^{1/3}};; m'furlong' | vounits | \textrm{m'furlong'};; [-] | cds | \log(1)`),
)('%s in %s is typeset as %s', (text, syntax, latex) => {
  expect(astroToLatex(text, syntax)).toBe(latex);
});
