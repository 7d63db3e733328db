import type { Notation } from './notations.js';

export interface Example {
  readonly q: string;
  readonly from?: Notation;
}

export const EXAMPLES: Readonly<Record<string, readonly Example[]>> = {
  'False friends': [
    { q: '2 t' },
    { q: '2 bbl' },
    { q: '20 degC' },
    { q: '3 kGy' },
    { q: '30 m/h' },
    { q: '64 MB' },
  ],
  'Also try': [
    { q: '15e5 kW/(K m)' },
    { q: '45 gCO₂eq/kWh' },
    { q: '5 gallons' },
    { q: '10 Δ°C' },
    { q: '2 ton' },
    { q: 'mm[Hg]', from: 'ucum' },
    { q: 'km.s-1', from: 'cds' },
  ],
};
