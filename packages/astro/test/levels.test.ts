import { toAstro, translateAstro } from '@openunits/astro';
import { refusal } from '../../core/test/refusal.js';

const portable = { portable: true };

test('the reference of a magnitude is kept where the syntax has it', () => {
  expect(toAstro('mag/arcsec^2', 'cds')).toBe('mag/arcsec2');
  expect(translateAstro('mmag/arcsec2', 'cds', 'ogip', portable)).toBe('10**(-3) mag /arcsec**2');
});

test('a magnitude per time is rescaled', () => {
  expect(translateAstro('mag/Myr', 'cds', 'ogip', portable)).toBe('10**(-6) mag /yr');
});

test.each([
  () => toAstro('mag/mas^2', 'ogip'),
  () => translateAstro('mag/mas2', 'cds', 'ogip', portable),
  () => translateAstro('mag.%', 'cds', 'fits'),
])('a reference that the syntax lacks is refused (%#)', (write) => {
  expect(refusal(write).reason).toBe('logarithmic');
});
