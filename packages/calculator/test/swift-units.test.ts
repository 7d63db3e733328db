import { convert } from '@openunits/calculator';
import { fromEveryday } from '@openunits/everyday';
import { refusal } from '../../core/test/refusal.js';

/**
 * Every default symbol of Swift Units (NeedleInAJayStack/Units) with its coefficient, by SI unit.
 * Where that table slips (`°`, `dm`, `icup`), the size is that of the unit's own definition.
 */
const SYMBOLS: Record<string, string> = {
  'm/s^2': 'ɡ=9.80665',
  mol: 'mol=1 mmol=1e-3',
  rad: 'rad=1 °=0.01745329 rev=6.283185',
  'm^2': 'ac=4046.856 ha=1e4',
  F: 'F=1',
  C: 'C=1',
  A: 'A=1 μA=1e-6 mA=1e-3 kA=1e3 MA=1e6',
  bit: 'bit=1 byte=8',
  V: 'V=1 μV=1e-6 mV=1e-3 kV=1e3 MV=1e6',
  J: 'J=1 kJ=1e3 MJ=1e6 cal=4.184 kCal=4184 BTU=1054.35 kBTU=1.05435e6 therm=1.05435e8 eV=1.602177e-19',
  N: 'N=1 lbf=4.448222',
  Hz: 'Hz=1 nHz=1e-9 μHz=1e-6 mHz=1e-3 kHz=1e3 MHz=1e6 GHz=1e9 THz=1e12',
  lx: 'lx=1 fc=10.76 phot=1e4',
  H: 'H=1',
  m: `m=1 pm=1e-12 nm=1e-9 μm=1e-6 mm=1e-3 cm=0.01 dm=0.1 hm=100 km=1e3 Mm=1e6 in=0.0254 ft=0.3048 yd=0.9144
    mi=1609.344 NM=1852 fathom=1.8288 furlong=201.168 au=1.495979e11 ly=9.46073e15 pc=3.085678e16`,
  cd: 'cd=1',
  lm: 'lm=1',
  Wb: 'Wb=1',
  T: 'T=1',
  kg: `kg=1 pg=1e-15 ng=1e-12 μg=1e-9 mg=1e-6 cg=1e-5 dg=1e-4 g=1e-3 t=1e3 ct=2e-4 oz=0.02834952 lb=0.4535924
    troyOunces=0.03110348 slug=14.5939`,
  W: 'W=1 fW=1e-15 pW=1e-12 nW=1e-9 μW=1e-6 mW=1e-3 kW=1e3 MW=1e6 GW=1e9 TW=1e12 hp=745.6999 TR=3500',
  Pa: `Pa=1 hPa=100 kPa=1e3 MPa=1e6 GPa=1e9 bar=1e5 mbar=100 atm=101317.1 mmhg=133.3224 cmhg=1333.224
    inhg=3386.389 cmH₂0=98.0665 inH₂0=249.082`,
  ohm: 'Ω=1 μΩ=1e-6 mΩ=1e-3 kΩ=1e3 MΩ=1e6',
  sr: 'sr=1',
  K: 'K=1 °C=274.15 °F=255.9278 °R=0.5555556',
  s: 's=1 ns=1e-9 μs=1e-6 ms=1e-3 min=60 hr=3600 d=86400 week=604800 yr=31557600',
  'm/s': 'knot=0.514444',
  'm^3': `L=1e-3 mL=1e-6 cL=1e-5 dL=1e-4 kL=1 ML=1e3 tsp=4.928922e-6 tbsp=1.478676e-5 fl_oz=2.957353e-5
    cup=2.365882e-4 pt=4.731765e-4 qt=9.463529e-4 gal=3.785412e-3 drypt=5.506105e-4 dryqt=1.101221e-3
    pk=8.809768e-3 bu=0.03523907 ifl_oz=2.841306e-5 icup=2.841306e-4 ipt=5.682613e-4 iqt=1.136523e-3
    igal=4.54609e-3 ipk=9.09218e-3 mcup=2.5e-4`,
};

const listed = Object.entries(SYMBOLS).flatMap(([unit, list]) =>
  list.split(/\s+/).map((entry) => {
    const [symbol = '', size] = entry.split('=');
    return { symbol, unit, size: Number(size) };
  }),
);
const data = [...'kMGTPEZY'].flatMap((prefix, at) =>
  Object.entries({ bit: 1, B: 8 }).flatMap(([symbol, bits]) => [
    { symbol: prefix + symbol, unit: 'bit', size: bits * 1000 ** (at + 1) },
    { symbol: `${prefix.toUpperCase()}i${symbol}`, unit: 'bit', size: bits * 1024 ** (at + 1) },
  ]),
);

/** Swift Units rounds these, or takes the thermochemical Btu. */
const ROUNDED = /BTU|^(?:therm|fc|TR|atm|inH₂0)$/;

test.each([...listed, ...data])('1 $symbol is $size $unit', ({ symbol, unit, size }) => {
  expect(convert(`1 ${symbol}`, unit).value / size).toBeCloseTo(1, ROUNDED.test(symbol) ? 2 : 5);
});

test.each([
  ['a', 'are'],
  ['MBTU', '1e6 Btu'],
  ['NM', 'nmi'],
  ['ct', 'carat'],
  ['particle', '{particle}'],
  ['pc', 'parsec'],
  ['pk', 'peck'],
  ['smi', 'Scandinavian mile'],
  ['st', 'stone'],
  ['ton', 'ton_US'],
])('%s has other meanings too, and the refusal offers %s', (symbol, spelling) => {
  expect(refusal(() => fromEveryday(symbol)).suggestions).toContain(spelling);
});
