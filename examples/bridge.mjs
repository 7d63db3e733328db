// Carries one standard string into all three libraries. Run it with: node examples/bridge.mjs
/* global console */
import convert from 'convert-units';
import Qty from 'js-quantities';
import * as math from 'mathjs';
import { convertUnitsAdapter } from '@openunits/convert-units';
import { jsQuantitiesAdapter } from '@openunits/js-quantities';
import { mathjsAdapter } from '@openunits/mathjs';

const text = '2 bbl'; // Two barrels of oil.

// An adapter's toNative builds the library's own object.
const unit = mathjsAdapter(math).toNative(text);
const qty = jsQuantitiesAdapter(Qty).toNative(text);
const converter = convertUnitsAdapter(convert).toNative(text);

// From here on, these are the libraries' own methods.
console.log(`mathjs:        ${text} = ${unit.toNumber('L').toFixed(2)} L`);
console.log(`js-quantities: ${text} = ${qty.to('L').scalar.toFixed(2)} L`);
console.log(`convert-units: ${text} = ${converter.to('l').toFixed(2)} L`);
