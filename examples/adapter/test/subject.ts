import type { Subject } from '@openunits/conformance';
import { unitMathAdapter } from '../src/index.js';
import { unitMath, type Unit } from '../src/library.js';
import { names } from './vocabulary.js';

export const subject: Subject<Unit> = {
  createAdapter: (options) => unitMathAdapter(unitMath, options),
  measure(native) {
    const [M = 0, L = 0, T = 0, I = 0, Θ = 0, J = 0, N = 0] = native.dimension;
    const counted = native.value === null ? unitMath(1, native.toString()) : native;
    return { si: counted.toSI().value ?? NaN, dimension: { M, L, T, I, Θ, J, N } };
  },
  refuses({ marks, baseUnits }) {
    if (marks.length > 0) return 'unsupported-mark';
    return ['dB', 'Np', 'mag'].some((level) => level in baseUnits) ? 'unsupported-unit' : undefined;
  },
  nativeUnits: { names, make: (value, name) => unitMath(value, name) },
  deviations: {
    'native eV': { reason: 'The electronvolt of 2010', within: 5e-8 },
    'native electronvolt': { reason: 'The electronvolt of 2010', within: 5e-8 },
    'native electronvolts': { reason: 'The electronvolt of 2010', within: 5e-8 },
    'native inH2O': { reason: 'Water at 4 degC', within: 3e-5 },
    'native inh2o': { reason: 'Water at 4 degC', within: 3e-5 },
    'native inAq': { reason: 'Water at 4 degC', within: 3e-5 },
  },
};
