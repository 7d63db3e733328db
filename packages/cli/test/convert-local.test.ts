import { openunits, scratchFile } from './command.js';

const convert = (...args: string[]) => openunits(['convert', ...args]);
/** CLDR's versions differ in the kind of space before a unit. */
const plain = (text: string) => text.replace(/\s/g, ' ').trimEnd();

test.each([
  [['16093.44 m', 'best', '--locale', 'en-US', '--usage', 'road'], '10 mi'],
  [['16093.44 m', '--locale', 'en-US', '--usage', 'road'], '10 mi'],
  [['1500 m', '--to', 'best', '--locale', 'de'], '1,5 km'],
  [['1500 m', 'best', '--locale', 'en-US', '--system', 'metric'], '1.5 km'],
  [['70.9 in', '--locale', 'en-US', '--usage', 'person-height', '--system', 'metric'], '180 cm'],
  [['-40 degC', 'best', '--locale', 'en-US', '--usage', 'weather'], '-40°F'],
  [['1500 m', '--locale', 'de'], '1.500 m'],
  [['2 * 50 inches', 'metres', '--locale', 'fr'], '2,54 m'],
  [['1 mi', 'km', '--locale', 'de', '--precision', '6'], '1,60934 km'],
  [['1,5 km', 'm', '--locale', 'de', '--decimal', ','], '1.500 m'],
  [['70 in', 'feet;inches', '--locale', 'en-US'], '5 ft 10 in'],
  [['71.9999 in', 'ft;in', '--locale', 'en-US'], '6 ft'],
  [['10 L/100km', '--locale', 'en-US', '--usage', 'vehicle-fuel'], '23.5 mpg'],
  [['5 L/100km', 'km/L', '--reciprocal', '--locale', 'en'], '20 km/L'],
])('convert %j', async (args, expected) => {
  const { status, stdout, stderr } = await convert(...args);
  expect([status, plain(stdout), stderr]).toEqual([0, expected, '']);
});

test('--json has the unrounded value, in the smallest unit shown', async () => {
  const { stdout } = await convert(
    '1.79 m',
    '--locale',
    'en-US',
    '--usage',
    'person-height',
    '--json',
  );
  expect(JSON.parse(stdout)).toMatchObject({
    value: expect.closeTo(1.79 / 0.0254, 12),
    unit: 'in',
    output: '5 ft 10 in',
  });
});

test('an assumption is still stated', async () => {
  const { stdout, stderr } = await convert('5 gallons', 'best', '--locale', 'de');
  expect(stdout).toMatch(/^18[,.]9/);
  expect(stderr).toContain('--region');
});

test('a difference of temperatures is never shown as a temperature', async () => {
  const flags = ['--locale', 'en-US', '--usage', 'weather'];
  expect((await convert('30 degC - 20 degC', ...flags)).stdout).toMatch(/^18\s?Δ/);
  expect(await convert('300 K - 290 K', ...flags)).toMatchObject({ status: 1, stdout: '' });
});

test.each([
  [['1 m', '--locale', 'en_US.UTF-8'], /^error: --locale: .*en-GB/],
  [['1 m', '--locale', 'zz'], /^error: --locale: /],
  [['1 m', '--locale', ''], /^error: --locale: /],
  [['1 m', '--usage', 'height'], /^error: --usage: .*person-height/],
  [['1 m', '--system', 'imperial'], /metric, US, UK/],
  [['1 m', 'ft', '--usage', 'road'], /choose the unit/],
  [['1 m', '--to', 'ft', '--system', 'US'], /choose the unit/],
  [['1 m', '--locale', 'de', '--precision', '16'], /at most 15/],
  [
    ['--file', scratchFile('a.csv', 'a\n1 m\n'), '--column', 'a', '--to', 'ft', '--locale', 'de'],
    /--locale needs an expression/,
  ],
])('%j is wrong usage', async (args, message) => {
  expect(await convert(...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('the package is loaded only for these flags', async () => {
  const load = jest.fn(() => jest.requireActual('@openunits/intl'));
  jest.resetModules();
  jest.doMock('@openunits/intl', load);
  await convert('1 m', 'best');
  expect(load).not.toHaveBeenCalled();
  await convert('1 m', 'best', '--locale', 'de');
  expect(load).toHaveBeenCalled();
});
