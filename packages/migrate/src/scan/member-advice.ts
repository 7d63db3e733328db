/** What to do about a member, by the name of the target, or in `any` other. */
type Advice = Readonly<Record<string, string>> & { readonly any: string };

const LABEL: Advice = { any: 'The units are spelt in another way there: keep labels of your own.' };

function numberIn(unit: string): Advice {
  return {
    mathjs: `Use .toNumber(${unit}).`,
    'js-quantities': `Use .to(${unit}).scalar.`,
    openunits: `Use valueIn(quantity, ${unit}).`,
    any: `Convert to ${unit === 'unit' ? 'the unit' : 'the SI unit'}, which gives the number.`,
  };
}

/** The fields and methods that a program often reads, and that no other library has as they are. */
export const MEMBER_ADVICE: Readonly<Record<string, Advice>> = {
  scalar: numberIn('unit'),
  baseScalar: numberIn('siUnit'),
  value: numberIn('siUnit'),
  units: LABEL,
  formatUnits: LABEL,
  describe: LABEL,
  getUnit: LABEL,
  kind: { any: 'Use dimension of @openunits/core to tell kinds apart.' },
  toPrec: { any: 'Convert to the unit of the step, and round the number.' },
  toJSON: { any: 'A quantity is stored in another form: store a number and a unit yourself.' },
};
