// The second script: the three libraries, the other notations, the catalog, the calculator and the locales.
import { fromAstro } from '@openunits/astro';
import { convert } from '@openunits/calculator';
import { formatQuantity, fromLocale } from '@openunits/intl';
import { fromUcum } from '@openunits/ucum';
import { compare } from './compare.js';
import { LIBRARIES } from './libraries.js';
import { quantitiesOf } from './quantities.js';

window.openunitsExtras = {
  readers: {
    local: (text, locale) => fromLocale(text, { locale }),
    ucum: (text) => fromUcum(text),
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
  formatQuantity,
  quantitiesOf,
};
