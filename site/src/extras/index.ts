// The second script: the three libraries, the other notations, the catalog and the calculator.
import { fromAstro } from '@openunits/astro';
import { convert } from '@openunits/calculator';
import { fromUcum } from '@openunits/ucum';
import { compare } from './compare.js';
import { LIBRARIES } from './libraries.js';
import { quantitiesOf } from './quantities.js';

window.openunitsExtras = {
  readers: {
    ucum: fromUcum,
    fits: (text) => fromAstro(text, 'fits'),
    ogip: (text) => fromAstro(text, 'ogip'),
    cds: (text) => fromAstro(text, 'cds'),
    vounits: (text) => fromAstro(text, 'vounits'),
    mathjs: LIBRARIES.mathjs.read,
    'js-quantities': LIBRARIES['js-quantities'].read,
    'convert-units': LIBRARIES['convert-units'].read,
  },
  compare,
  convert,
  quantitiesOf,
};
