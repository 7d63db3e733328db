// A heat pump's winter, from standard strings to standard strings: node examples/heat-pump.mjs
/* global console */
import { all, create } from 'mathjs';
import { format, partsOf, quantityOf, simplify, toUnit } from '@openunits/core';
import { checkedUnits, mathjsAdapter } from '@openunits/mathjs';

const math = create(checkedUnits(all));
const { toNative, fromNative } = mathjsAdapter(math, { marks: 'define' });

const given = {
  supply: '95 degF',
  outside: '-5 degC',
  quality: '45 %', // How near the pump comes to an ideal one.
  power: '2 kW',
  time: '90 d',
  price: '0.30 {currency: EUR}/(kW h)',
  tax: '19 %',
  carbon: '380 g {chem: CO2}/(kW h)',
};
const scope = new Map(Object.entries(given).map(([name, text]) => [name, toNative(text)]));

/** Works out one formula, and prints its result to four digits, in `unit` if one is given. */
function show(formula, unit) {
  const result = fromNative(math.evaluate(formula, scope));
  const parts = partsOf(unit ? toUnit(result, unit) : simplify(result));
  console.log(`${formula}: ${format(quantityOf(Number(parts.value.toPrecision(4)), parts.unit))}`);
}

show('lift = supply - outside', 'delta_degC');
show('cop = quality * (supply to K) / lift');
show('heat = cop * power');
show('energy = power * time', 'kW h');
show('cost = energy * price * (1 + tax)');
show('emissions = energy * carbon', 't {chem: CO2}');

// Without `to K`, an ordinary mathjs would divide 95 degF by the lift as if it were a difference.
try {
  show('quality * supply / lift');
} catch (error) {
  console.log(error.message);
}
