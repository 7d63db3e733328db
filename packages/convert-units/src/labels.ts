// The measures, systems, names and labels of convert-units 2.3, in its order. A label is a singular
// that takes an `s`, or `singular|plural`. The library's slips stay, as in `cm2` and `krm`.

const METRIC_VOLUMES = {
  mm3: 'Cubic Millimeter',
  cm3: 'Cubic Centimeter',
  ml: 'Millilitre',
  cl: 'Centilitre',
  dl: 'Decilitre',
  l: 'Litre',
  kl: 'Kilolitre',
  m3: 'Cubic meter',
  km3: 'Cubic kilometer',
  krm: 'Matsked|Matskedar',
  tsk: 'Tesked|Teskedar',
  msk: 'Matsked|Matskedar',
  kkp: 'Kaffekopp|Kaffekoppar',
  glas: 'Glas|Glas',
  kanna: 'Kanna|Kannor',
};

const IMPERIAL_VOLUMES = {
  tsp: 'Teaspoon',
  Tbs: 'Tablespoon',
  in3: 'Cubic inch|Cubic inches',
  'fl-oz': 'Fluid Ounce',
  cup: 'Cup',
  pnt: 'Pint',
  qt: 'Quart',
  gal: 'Gallon',
  ft3: 'Cubic foot|Cubic feet',
  yd3: 'Cubic yard',
};

export function formsOf(label: string): { singular: string; plural: string } {
  const [singular = label, plural = `${label}s`] = label.split('|');
  return { singular, plural };
}

const TIMES = { s: 'second', min: 'minute', h: 'hour' };

/** Each volume but those in `without` per second, and those in `slow` also per minute and per hour. */
function flows<Volume extends string, Left extends Volume, Slow extends Volume>(
  volumes: Record<Volume, string>,
  without: readonly Left[],
  slow: readonly Slow[],
): Record<`${Exclude<Volume, Left>}/s` | `${Slow}/${'min' | 'h'}`, string> {
  const entries = Object.entries<string>(volumes)
    .filter(([volume]) => !without.includes(volume as Left))
    .flatMap(([volume, label]) => {
      const { singular, plural } = formsOf(label);
      return Object.entries(TIMES)
        .filter(([time]) => time === 's' || slow.includes(volume as Slow))
        .map(([time, word]) => [
          `${volume}/${time}`,
          `${singular} per ${word}|${plural} per ${word}`,
        ]);
    });
  return Object.fromEntries(entries) as Record<string, string>;
}

/** A unit, and then its milli, kilo, mega and giga. */
function prefixed<Name extends string>(
  name: Name,
  label: string,
): Record<`${'' | 'm' | 'k' | 'M' | 'G'}${Name}`, string> {
  const entries = Object.entries({ m: 'Milli', k: 'Kilo', M: 'Mega', G: 'Giga' }).map(
    ([prefix, word]) => [
      prefix + name,
      label.replace(
        /(^|\|)(.)/g,
        (_, bar: string, first: string) => bar + word + first.toLowerCase(),
      ),
    ],
  );
  return Object.fromEntries([[name, label], ...entries]) as Record<string, string>;
}

export const LABELS = {
  length: {
    metric: { mm: 'Millimeter', cm: 'Centimeter', m: 'Meter', km: 'Kilometer' },
    imperial: {
      in: 'Inch|Inches',
      yd: 'Yard',
      'ft-us': 'US Survey Foot|US Survey Feet',
      ft: 'Foot|Feet',
      mi: 'Mile',
    },
  },
  area: {
    metric: {
      mm2: 'Square Millimeter',
      cm2: 'Centimeter',
      m2: 'Square Meter',
      ha: 'Hectare',
      km2: 'Square Kilometer',
    },
    imperial: {
      in2: 'Square Inch|Square Inches',
      yd2: 'Square Yard',
      ft2: 'Square Foot|Square Feet',
      ac: 'Acre',
      mi2: 'Square Mile',
    },
  },
  mass: {
    metric: { mcg: 'Microgram', mg: 'Milligram', g: 'Gram', kg: 'Kilogram', mt: 'Metric Tonne' },
    imperial: { oz: 'Ounce', lb: 'Pound', t: 'Ton' },
  },
  volume: { metric: METRIC_VOLUMES, imperial: IMPERIAL_VOLUMES },
  each: { metric: { ea: 'Each|Each', dz: 'Dozen' } },
  temperature: {
    metric: { C: 'degree Celsius|degrees Celsius', K: 'degree Kelvin|degrees Kelvin' },
    imperial: { F: 'degree Fahrenheit|degrees Fahrenheit', R: 'degree Rankine|degrees Rankine' },
  },
  time: {
    metric: {
      ns: 'Nanosecond',
      mu: 'Microsecond',
      ms: 'Millisecond',
      s: 'Second',
      min: 'Minute',
      h: 'Hour',
      d: 'Day',
      week: 'Week',
      month: 'Month',
      year: 'Year',
    },
  },
  digital: {
    bits: { b: 'Bit', Kb: 'Kilobit', Mb: 'Megabit', Gb: 'Gigabit', Tb: 'Terabit' },
    bytes: { B: 'Byte', KB: 'Kilobyte', MB: 'Megabyte', GB: 'Gigabyte', TB: 'Terabyte' },
  },
  partsPer: {
    metric: {
      ppm: 'Part-per Million|Parts-per Million',
      ppb: 'Part-per Billion|Parts-per Billion',
      ppt: 'Part-per Trillion|Parts-per Trillion',
      ppq: 'Part-per Quadrillion|Parts-per Quadrillion',
    },
  },
  speed: {
    metric: {
      'm/s': 'Metre per second|Metres per second',
      'km/h': 'Kilometre per hour|Kilometres per hour',
    },
    imperial: {
      'm/h': 'Mile per hour|Miles per hour',
      knot: 'Knot',
      'ft/s': 'Foot per second|Feet per second',
    },
  },
  pace: {
    metric: {
      'min/km': 'Minute per kilometre|Minutes per kilometre',
      's/m': 'Second per metre|Seconds per metre',
    },
    imperial: {
      'min/mi': 'Minute per mile|Minutes per mile',
      's/ft': 'Second per foot|Seconds per foot',
    },
  },
  pressure: {
    metric: {
      Pa: 'pascal',
      kPa: 'kilopascal',
      MPa: 'megapascal',
      hPa: 'hectopascal',
      bar: 'bar|bar',
      torr: 'torr|torr',
    },
    imperial: {
      psi: 'pound per square inch|pounds per square inch',
      ksi: 'kilopound per square inch|kilopound per square inch',
    },
  },
  current: { metric: { A: 'Ampere', mA: 'Milliampere', kA: 'Kiloampere' } },
  voltage: { metric: { V: 'Volt', mV: 'Millivolt', kV: 'Kilovolt' } },
  power: { metric: prefixed('W', 'Watt') },
  reactivePower: { metric: prefixed('VAR', 'Volt-Ampere Reactive|Volt-Amperes Reactive') },
  apparentPower: { metric: prefixed('VA', 'Volt-Ampere') },
  energy: { metric: { ...prefixed('Wh', 'Watt-hour'), J: 'Joule', kJ: 'Kilojoule' } },
  reactiveEnergy: {
    metric: prefixed('VARh', 'Volt-Ampere Reactive Hour|Volt-Amperes Reactive Hour'),
  },
  volumeFlowRate: {
    metric: flows(METRIC_VOLUMES, ['krm', 'tsk', 'msk', 'kkp', 'glas', 'kanna'], ['l', 'kl', 'm3']),
    imperial: flows(IMPERIAL_VOLUMES, [], ['in3', 'fl-oz', 'pnt', 'gal', 'ft3', 'yd3']),
  },
  illuminance: { metric: { lx: 'Lux|Lux' }, imperial: { 'ft-cd': 'Foot-candle' } },
  frequency: {
    metric: {
      mHz: 'millihertz|millihertz',
      Hz: 'hertz|hertz',
      kHz: 'kilohertz|kilohertz',
      MHz: 'megahertz|megahertz',
      GHz: 'gigahertz|gigahertz',
      THz: 'terahertz|terahertz',
      rpm: 'rotation per minute|rotations per minute',
      'deg/s': 'degree per second|degrees per second',
      'rad/s': 'radian per second|radians per second',
    },
  },
  angle: {
    metric: {
      rad: 'radian',
      deg: 'degree',
      grad: 'gradian',
      arcmin: 'arcminute',
      arcsec: 'arcsecond',
    },
  },
};

/** The unit of each system that the library states the others in, as `to_anchor`. */
export const ANCHORS =
  'm ft m2 ft2 g lb l fl-oz ea C F s b B ppm km/h m/h s/m s/ft kPa ksi A V W VAR VA J VARh l/s fl-oz/s lx ft-cd Hz deg'.split(
    ' ',
  );
