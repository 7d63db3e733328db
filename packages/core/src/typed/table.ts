// Generated from the definitions by `npm run unit-types`. Do not edit.

/** Each symbol, with a letter for every base unit above and below its line. */
export interface Units {
  'kg': 'M/'; 'm': 'L/'; 's': 'T/'; 'A': 'I/'; 'K': 'K/'; 'mol': 'N/'; 'cd': 'J/'; 'Cd': 'J/';
  'rad': 'R/'; 'bit': 'B/'; 'sr': 'RR/'; 'Hz': '/T'; 'N': 'ML/TT'; 'Pa': 'M/LTT'; 'J': 'MLL/TT';
  'W': 'MLL/TTT'; 'C': 'TI/'; 'V': 'MLL/TTTI'; 'F': 'TTTTII/MLL'; 'ohm': 'MLL/TTTII';
  'Ω': 'MLL/TTTII'; 'Ω': 'MLL/TTTII'; 'S': 'TTTII/MLL'; 'Wb': 'MLL/TTI'; 'T': 'M/TTI';
  'H': 'MLL/TTII'; 'degC': 'K/'; '°C': 'K/'; 'delta_degC': 'K/'; 'Δ°C': 'K/'; 'lm': 'JRR/';
  'lx': 'JRR/LL'; 'Bq': '/T'; 'Gy': 'LL/TT'; 'Sv': 'LL/TT'; 'kat': 'N/T'; 'g': 'M/'; 'L': 'LLL/';
  'l': 'LLL/'; 'liter': 'LLL/'; 't': 'M/'; 'min': 'T/'; 'h': 'T/'; 'd': 'T/'; 'wk': 'T/';
  'yr': 'T/'; 'mo': 'T/'; 'yr_tropical': 'T/'; 'are': 'LL/'; 'ha': 'LL/'; 'au': 'L/';
  'turn': 'R/'; 'deg': 'R/'; '°': 'R/'; 'arcmin': 'R/'; 'arcsec': 'R/'; 'gon': 'R/';
  'rpm': 'R/T'; 'eV': 'MLL/TT'; 'Da': 'M/'; 'Wh': 'MLL/TT'; 'Ah': 'TI/'; 'VA': 'MLL/TTT';
  'var': 'MLL/TTT'; 'B': 'B/'; '%': '/'; 'permille': '/'; '‰': '/'; 'ppm': '/'; 'ppb': '/';
  'pptr': '/'; 'ppq': '/'; 'dB': '/'; 'Np': '/'; 'g_n': 'L/TT'; 'gf': 'ML/TT'; 'kgf': 'ML/TT';
  'bar': 'M/LTT'; 'atm': 'M/LTT'; 'Torr': 'M/LTT'; 'mmHg': 'M/LTT'; 'cmHg': 'M/LTT';
  'mmH2O': 'M/LTT'; 'cmH2O': 'M/LTT'; 'mH2O': 'M/LTT'; 'cal': 'MLL/TT'; 'cal_IT': 'MLL/TT';
  'hp_metric': 'MLL/TTT'; 'carat': 'M/'; 'angstrom': 'L/'; 'Å': 'L/'; 'Å': 'L/'; 'ly': 'L/';
  'pc': 'L/'; 'yr_Besselian': 'T/'; 'mas': 'R/'; 'Jy': 'M/TT'; 'barn': 'LL/'; 'Ry': 'MLL/TT';
  'debye': 'LTI/'; 'rayleigh': '/LLTRR'; 'solMass': 'M/'; 'solRad': 'L/'; 'solLum': 'MLL/TTT';
  'mag': '/'; 'dyn': 'ML/TT'; 'erg': 'MLL/TT'; 'Gal': 'L/TT'; 'poise': 'M/LT'; 'St': 'LL/T';
  'gauss': 'M/TTI'; 'Mx': 'MLL/TTI'; 'Oe': 'I/L'; 'Ci': '/T'; 'roentgen': 'TI/M'; 'rem': 'LL/TT';
  'U_enzyme': 'N/T'; 'in': 'L/'; 'ft': 'L/'; 'yd': 'L/'; 'mi': 'L/'; 'mil': 'L/'; 'fathom': 'L/';
  'rod': 'L/'; 'chain': 'L/'; 'link_Gunter': 'L/'; 'furlong': 'L/'; 'league': 'L/';
  'ft_US': 'L/'; 'point_DTP': 'L/'; 'pica': 'L/'; 'nmi': 'L/'; 'kn': 'L/T'; 'acre': 'LL/';
  'gal': 'LLL/'; 'gal_US': 'LLL/'; 'qt': 'LLL/'; 'qt_US': 'LLL/'; 'pt': 'LLL/'; 'pt_US': 'LLL/';
  'cup': 'LLL/'; 'gill': 'LLL/'; 'gill_US': 'LLL/'; 'floz': 'LLL/'; 'floz_US': 'LLL/';
  'fldr': 'LLL/'; 'minim': 'LLL/'; 'tbsp': 'LLL/'; 'tsp': 'LLL/'; 'bbl': 'LLL/';
  'bbl_beer': 'LLL/'; 'hogshead': 'LLL/'; 'bu': 'LLL/'; 'peck': 'LLL/'; 'gal_UK': 'LLL/';
  'qt_UK': 'LLL/'; 'pt_UK': 'LLL/'; 'gill_UK': 'LLL/'; 'floz_UK': 'LLL/'; 'lb': 'M/'; 'oz': 'M/';
  'dram': 'M/'; 'grain': 'M/'; 'stone': 'M/'; 'cwt_US': 'M/'; 'cwt_UK': 'M/'; 'ton_US': 'M/';
  'ton_UK': 'M/'; 'oz_troy': 'M/'; 'lb_troy': 'M/'; 'lbf': 'ML/TT'; 'ozf': 'ML/TT';
  'kip': 'ML/TT'; 'slug': 'M/'; 'psi': 'M/LTT'; 'ksi': 'M/LTT'; 'inHg': 'M/LTT';
  'inH2O': 'M/LTT'; 'degR': 'K/'; '°R': 'K/'; 'degF': 'K/'; '°F': 'K/'; 'delta_degF': 'K/';
  'Δ°F': 'K/'; 'Btu': 'MLL/TT'; 'therm': 'MLL/TT'; 'therm_US': 'MLL/TT'; 'hp': 'MLL/TTT';
  'fc': 'JRR/LL';
}

/** Prefixes, each with the units that take them. */
export type PrefixRule =
| [
  | 'Q' | 'R' | 'Y' | 'Z' | 'E' | 'P' | 'T' | 'G' | 'M' | 'k' | 'h' | 'da' | 'd' | 'c' | 'm'
  | 'u' | 'µ' | 'μ' | 'n' | 'p' | 'f' | 'a' | 'z' | 'y' | 'r' | 'q',
  | 'kg' | 'm' | 's' | 'A' | 'K' | 'mol' | 'cd' | 'Cd' | 'rad' | 'sr' | 'Hz' | 'N' | 'Pa' | 'J'
  | 'W' | 'C' | 'V' | 'F' | 'ohm' | 'Ω' | 'Ω' | 'S' | 'Wb' | 'T' | 'H' | 'lm' | 'lx' | 'Bq'
  | 'Gy' | 'Sv' | 'kat' | 'g' | 'L' | 'l' | 'liter' | 'eV' | 'Da' | 'Wh' | 'Ah' | 'VA' | 'var'
  | 'bar' | 'cal' | 'Jy' | 'barn' | 'dyn' | 'erg' | 'gauss' | 'Ci' | 'U_enzyme']
| [
  | 'Q' | 'R' | 'Y' | 'Z' | 'E' | 'P' | 'T' | 'G' | 'M' | 'k' | 'h' | 'da' | 'Ki' | 'Mi' | 'Gi'
  | 'Ti' | 'Pi' | 'Ei' | 'Zi' | 'Yi',
  | 'bit' | 'B']
| [
  | 'Q' | 'R' | 'Y' | 'Z' | 'E' | 'P' | 'T' | 'G' | 'M' | 'k' | 'h' | 'da',
  | 't' | 'yr' | 'ly' | 'pc']
| [
  | 'm' | 'u' | 'µ' | 'μ' | 'n',
  | 'arcsec']
| [
  | 'm',
  | 'Torr' | 'Ry' | 'mag']
| [
  | 'k',
  | 'cal_IT' | 'rayleigh' | 'Oe' | 'Btu']
| [
  | 'm' | 'u' | 'µ' | 'μ',
  | 'Gal' | 'roentgen' | 'rem']
| [
  | 'c' | 'm',
  | 'poise' | 'St'];

/** The symbols that may run together, as in `Nm`. */
export type Joining =
  | 'kg' | 'm' | 's' | 'A' | 'K' | 'mol' | 'cd' | 'Cd' | 'rad' | 'sr' | 'Hz' | 'N' | 'Pa' | 'J'
  | 'W' | 'C' | 'V' | 'F' | 'ohm' | 'Ω' | 'Ω' | 'S' | 'Wb' | 'T' | 'H' | 'lm' | 'lx' | 'Bq'
  | 'Gy' | 'Sv' | 'g' | 'L' | 'l' | 'liter' | 'h' | 'VA';

/** Words that are refused, with what to write. */
export interface Misspellings {
  'amp': 'A'; 'cc': 'cm^3'; 'cfm': 'ft^3/min'; 'cfs': 'ft^3/s'; 'degK': 'K'; '°K': 'K';
  'feet': 'ft'; 'fps': 'ft/s'; 'gm': 'g'; 'gpm': 'gal/min'; 'HPa': 'hPa'; 'hr': 'h';
  'kmh': 'km/h'; 'kph': 'km/h'; 'litre': 'L'; 'mcg': 'ug'; 'mcL': 'uL'; 'metre': 'm';
  'mgm': 'mg'; 'mph': 'mi/h'; 'sec': 's'; 'yds': 'yd'; 'yrs': 'yr'; 'Cm': 'cm or C m';
  'cwt': 'cwt_US or cwt_UK'; 'fl': 'fL or floz'; 'gr': 'g or grain'; 'mt': 't or Mt';
  'Nm^3': 'N m^3 or m^3 {normal}'; 'ppt': 'permille or pptr'; 'Sm^3': 'S m^3 or m^3 {standard}';
  'ton': 't or ton_US or ton_UK'; 'ums': 'um'; 'mms': 'mm'; 'cms': 'cm'; 'kms': 'km'; 'Km': 'km';
  'fts': 'ft'; 'ins': 'in'; 'mis': 'mi'; 'nmis': 'nmi'; 'acres': 'acre'; 'gals': 'gal';
  'tsps': 'tsp'; 'tbsps': 'tbsp'; 'cups': 'cup'; 'pts': 'pt'; 'qts': 'qt'; 'kgs': 'kg';
  'Kg': 'kg'; 'ugs': 'ug'; 'mgs': 'mg'; 'lbs': 'lb'; 'stones': 'stone'; 'mins': 'min';
  'wks': 'wk'; 'mos': 'mo'; 'Kn': 'kN or kn'; 'kPas': 'kPa'; 'KPa': 'kPa'; 'mbars': 'mbar';
  'bars': 'bar'; 'atms': 'atm'; 'psis': 'psi'; 'ksis': 'ksi'; 'Ksi': 'ksi'; 'KJ': 'kJ';
  'therms': 'therm'; 'cals': 'cal'; 'kcals': 'kcal'; 'kWhs': 'kWh'; 'KWh': 'kWh'; 'KW': 'kW';
  'KVA': 'kVA'; 'vars': 'var'; 'kvars': 'kvar'; 'KN': 'kN or kn'; 'kgfs': 'kgf'; 'Kgf': 'kgf';
  'lbfs': 'lbf'; 'ozfs': 'ozf'; 'kips': 'kip'; 'Kip': 'kip'; 'ppbs': 'ppb';
  'permilles': 'permille'; 'degs': 'deg'; 'arcsecs': 'arcsec'; 'arcmins': 'arcmin';
  'mrads': 'mrad'; 'gons': 'gon'; 'rads': 'rad'; 'turns': 'turn'; 'KHz': 'kHz'; 'bits': 'bit';
  'kBs': 'kB'; 'KB': 'kB'; 'KA': 'kA'; 'KV': 'kV'; 'ohms': 'ohm'; 'uohms': 'uohm';
  'mohms': 'mohm'; 'kohms': 'kohm'; 'cpoises': 'cpoise'; 'poises': 'poise'; 'mols': 'mol';
  'nmols': 'nmol'; 'umols': 'umol'; 'mmols': 'mmol'; 'kmols': 'kmol'; 'Klx': 'klx'; 'KBq': 'kBq';
  'KGy': 'kGy'; 'mrems': 'mrem'; 'rems': 'rem'; 'cds': 'cd'; 'srs': 'sr'; 'lms': 'lm';
  'kats': 'kat'; 'Kat': 'kat'; 'ares': 'are'; 'pptrs': 'pptr'; 'gfs': 'gf'; 'carats': 'carat';
  'angstroms': 'angstrom'; 'lys': 'ly'; 'barns': 'barn'; 'debyes': 'debye';
  'rayleighs': 'rayleigh'; 'mags': 'mag'; 'ergs': 'erg'; 'roentgens': 'roentgen'; 'mils': 'mil';
  'fathoms': 'fathom'; 'rods': 'rod'; 'chains': 'chain'; 'furlongs': 'furlong';
  'leagues': 'league'; 'picas': 'pica'; 'gills': 'gill'; 'fldrs': 'fldr'; 'minims': 'minim';
  'bbls': 'bbl'; 'hogsheads': 'hogshead'; 'bus': 'bu'; 'pecks': 'peck'; 'drams': 'dram';
  'grains': 'grain'; 'slugs': 'slug'; 'kilogram': 'kg'; 'kilograms': 'kg'; 'meter': 'm';
  'meters': 'm'; 'second': 's'; 'seconds': 's'; 'ampere': 'A'; 'amperes': 'A'; 'kelvin': 'K';
  'kelvins': 'K'; 'mole': 'mol'; 'moles': 'mol'; 'candela': 'cd'; 'candelas': 'cd';
  'radian': 'rad'; 'radians': 'rad'; 'steradian': 'sr'; 'steradians': 'sr'; 'hertz': 'Hz';
  'newton': 'N'; 'newtons': 'N'; 'pascal': 'Pa'; 'pascals': 'Pa'; 'joule': 'J'; 'joules': 'J';
  'watt': 'W'; 'watts': 'W'; 'coulomb': 'C'; 'coulombs': 'C'; 'volt': 'V'; 'volts': 'V';
  'farad': 'F'; 'farads': 'F'; 'siemens': 'S'; 'weber': 'Wb'; 'webers': 'Wb'; 'tesla': 'T';
  'teslas': 'T'; 'henry': 'H'; 'henrys': 'H'; 'lumen': 'lm'; 'lumens': 'lm'; 'lux': 'lx';
  'becquerel': 'Bq'; 'becquerels': 'Bq'; 'gray': 'Gy'; 'grays': 'Gy'; 'sievert': 'Sv';
  'sieverts': 'Sv'; 'katal': 'kat'; 'katals': 'kat'; 'gram': 'g'; 'grams': 'g'; 'liters': 'L';
  'tonne': 't'; 'tonnes': 't'; 'minute': 'min'; 'minutes': 'min'; 'hour': 'h'; 'hours': 'h';
  'day': 'd'; 'days': 'd'; 'week': 'wk'; 'weeks': 'wk'; 'year': 'yr'; 'years': 'yr';
  'month': 'mo'; 'months': 'mo'; 'hectare': 'ha'; 'hectares': 'ha'; 'degree': 'deg';
  'degrees': 'deg'; 'arcminute': 'arcmin'; 'arcminutes': 'arcmin'; 'arcsecond': 'arcsec';
  'arcseconds': 'arcsec'; 'electronvolt': 'eV'; 'electronvolts': 'eV'; 'dalton': 'Da';
  'daltons': 'Da'; 'byte': 'B'; 'bytes': 'B'; 'percent': '%'; 'percents': '%'; 'decibel': 'dB';
  'decibels': 'dB'; 'neper': 'Np'; 'nepers': 'Np'; 'atmosphere': 'atm'; 'atmospheres': 'atm';
  'torr': 'Torr'; 'torrs': 'Torr'; 'calorie': 'cal'; 'calories': 'cal'; 'parsec': 'pc';
  'parsecs': 'pc'; 'milliarcsecond': 'marcsec or mas'; 'milliarcseconds': 'marcsec or mas';
  'jansky': 'Jy'; 'janskys': 'Jy'; 'rydberg': 'Ry'; 'rydbergs': 'Ry'; 'magnitude': 'mag';
  'magnitudes': 'mag'; 'dyne': 'dyn'; 'dynes': 'dyn'; 'galileo': 'Gal'; 'galileos': 'Gal';
  'stokes': 'St'; 'maxwell': 'Mx'; 'maxwells': 'Mx'; 'oersted': 'Oe'; 'oersteds': 'Oe';
  'curie': 'Ci'; 'curies': 'Ci'; 'inch': 'in'; 'inchs': 'in'; 'foot': 'ft'; 'foots': 'ft';
  'yard': 'yd'; 'yards': 'yd'; 'mile': 'mi'; 'miles': 'mi'; 'knot': 'kn'; 'knots': 'kn';
  'gallon': 'gal'; 'gallons': 'gal'; 'quart': 'qt'; 'quarts': 'qt'; 'pint': 'pt'; 'pints': 'pt';
  'tablespoon': 'tbsp'; 'tablespoons': 'tbsp'; 'teaspoon': 'tsp'; 'teaspoons': 'tsp';
  'bushel': 'bu'; 'bushels': 'bu'; 'pound': 'lb'; 'pounds': 'lb'; 'ounce': 'oz'; 'ounces': 'oz';
  'horsepower': 'hp'; 'horsepowers': 'hp';
}

/** What messages call a dimension. */
export interface Quantities {
  'a ratio': '/'; 'a length': 'L/'; 'a mass': 'M/'; 'a time': 'T/'; 'a temperature': 'K/';
  'an electric current': 'I/'; 'an amount of substance': 'N/'; 'a luminous intensity': 'J/';
  'a plane angle': 'R/'; 'a solid angle': 'RR/'; 'an amount of information': 'B/';
  'a data rate': 'B/T'; 'an area': 'LL/'; 'a volume': 'LLL/'; 'a velocity': 'L/T';
  'an acceleration': 'L/TT'; 'a frequency': '/T'; 'an angular velocity': 'R/T';
  'a density': 'M/LLL'; 'a surface density': 'M/LL'; 'a mass flow rate': 'M/T';
  'a volume flow rate': 'LLL/T'; 'a momentum': 'ML/T'; 'a force': 'ML/TT'; 'a pressure': 'M/LTT';
  'an energy': 'MLL/TT'; 'a power': 'MLL/TTT'; 'an irradiance': 'M/TTT';
  'a surface tension': 'M/TT'; 'a dynamic viscosity': 'M/LT'; 'a kinematic viscosity': 'LL/T';
  'a heat capacity': 'MLL/TTK'; 'a specific heat capacity': 'LL/TTK';
  'a specific energy': 'LL/TT'; 'a thermal conductivity': 'ML/TTTK'; 'an electric charge': 'TI/';
  'a voltage': 'MLL/TTTI'; 'a capacitance': 'TTTTII/MLL'; 'an electric resistance': 'MLL/TTTII';
  'an electric conductance': 'TTTII/MLL'; 'an electric field strength': 'ML/TTTI';
  'a magnetic flux': 'MLL/TTI'; 'a magnetic flux density': 'M/TTI';
  'a magnetic field strength': 'I/L'; 'an inductance': 'MLL/TTII'; 'a luminous flux': 'JRR/';
  'an illuminance': 'JRR/LL'; 'a luminance': 'J/LL'; 'a catalytic activity': 'N/T';
  'an amount concentration': 'N/LLL';
}
