// What only our own packages share. Any release may change it, so a package that imports it
// depends on core's exact version. What outside authors need is in toolkit.ts.

export { type Term } from './meaning/terms.js';
