import { CONVERT, MATH, QTY, scanFiles } from './scanning.js';

/** The code after its edits, and what becomes of each string that is not edited. */
async function fix(code: string, from = 'convert-units', to = 'mathjs', name = 'a.ts') {
  const { literals } = await scanFiles({ [name]: code }, from, to);
  const rest: string[] = [];
  for (const { fix, text } of [...literals].reverse())
    if (fix?.kind === 'edit')
      code = code.slice(0, fix.start) + fix.replacement + code.slice(fix.end);
    else if (fix) rest.unshift(`${text}: ${fix.kind === 'manual' ? fix.reason : 'done'}`);
  return { code, rest };
}

test.each([
  ['mathjs', 'tonne', 'ton'],
  ['openunits', 'Mg', 'ton_US'],
])('both tons get names in %s that no later scan changes', async (to, metric, short) => {
  const program = (a, b) => `${CONVERT} convert(1).from('${a}').to("${b}"); // mt`;
  const { code } = await fix(program('mt', 't'), 'convert-units', to);
  expect(code).toBe(program(metric, short));
  const rest = [`${metric}: done`, `${short}: done`];
  expect(await fix(code, 'convert-units', to)).toEqual({ code, rest });
});

test.each([
  'convert(1).from(`#`)',
  "convert(1).from(metric ? 'kg' : ('#' as const))",
  "const A = '#', B = A; convert(1).from(A).to(B); convert(2).from(unit ?? B)",
])('edits %s', async (code) => {
  const fixed = await fix(CONVERT + code.replace('#', 't'));
  expect(fixed).toEqual({ code: CONVERT + code.replace('#', 'ton'), rest: [] });
});

test.each([
  ["convert(1).from('knot')", /number must change/],
  ["convert(1).from('wibble')", /no replacement/],
  ["convert(1).from('m' + 't')", /several parts/],
  ["export const U = 't'; convert(1).from(U)", /exported/],
  ["const U = 't'; export { U }; convert(1).from(U)", /exported/],
  ["const U = 't'; convert(1).from(U); LABELS[U]", /also used/],
  ["const U = 't'; convert(1).from(U); other.to(U)", /also used/],
  ["const U = 't', V = U; convert(1).from(U); save({ V })", /also used/],
  ["const U = x || 't'; if (U === 't') convert(1).from(U)", /also used/],
  ["const U = 't'; convert(1).from(U).to(`${U}${x}`)", /also used/],
  ["convert(1).from('floz'); convert(1).from('t')", /may be one too/],
])('leaves %s', async (code, reason) => {
  const fixed = await fix(CONVERT + code);
  expect(fixed.code).toBe(CONVERT + code);
  expect(fixed.rest.at(-1)).toMatch(reason);
});

test('leaves a string whose only replacement the source would misread', async () => {
  const { rest } = await fix(`${MATH} math.unit(1, 'ton')`, 'mathjs', 'convert-units');
  expect(rest).toEqual([expect.stringContaining('gives "t" another meaning')]);
});

test('keeps the number of a quantity', async () => {
  const { code } = await fix(`${QTY} Qty('5 short-ton')`, 'js-quantities', 'openunits');
  expect(code).toBe(`${QTY} Qty('5 ton_US')`);
});

test('edits the scripts of a component, but no constant that its template reads', async () => {
  const page = (unit) =>
    `<p>😀 {{ U }} 't'</p>\r\n<script setup>${CONVERT} const U = 't', V = '${unit}';\r\nconvert(1).from(U).to(V)</script>`;
  expect(await fix(page('t'), 'convert-units', 'mathjs', 'a.vue')).toEqual({
    code: page('ton'),
    rest: [expect.stringContaining('outside of its script')],
  });
});

test.each([
  "Qty(30, 'miles/gallon').to('liters/kilometers')",
  "Qty(30, 'miles/gallon'); Qty(text).to('liters/kilometers')",
])('leaves both units of a conversion that may fail: %s', async (calls) => {
  const code = QTY + calls;
  const rest = Array(2).fill(expect.stringContaining('would not make its conversion'));
  expect(await fix(code, 'js-quantities', 'openunits')).toEqual({ code, rest });
});

test('edits a temperature once, but not beside a string with two choices', async () => {
  const { code } = await fix(`${QTY} Qty(20, 'tempC')`, 'js-quantities');
  expect(code).toBe(`${QTY} Qty(20, 'degC')`);
  for (const mixed of [code, `${code}; Qty(5, 'tempF')`])
    expect((await fix(mixed, 'js-quantities')).code).toBe(mixed);
});
