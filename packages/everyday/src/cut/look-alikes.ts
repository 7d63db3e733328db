/** Only after 10 can a lone `⁰` be a power; in `20⁰` it is a degree sign. */
export const TEN = /^-?10$/;

/** Each plain character, and the look-alikes that people type for it. */
const LOOK_ALIKES: readonly (readonly [plain: string, pattern: RegExp])[] = [
  ['°', /[º˚ᵒᴼ∘◦⚬○゜ﾟ॰]|\u030a/],
  // A lone raised zero is a power only in `m⁰` and `10⁰`; `10⁰C` is a temperature, but `2×10⁰ C` is not.
  ['°', /(?<![\p{L})⁻⁺⁰¹²³⁴-⁹]|(?<![\d.,])10)⁰(?![⁰¹²³⁴-⁹])|(?<=(?<![x×*·⋅] ?)10)⁰(?= ?[CF])/u],
  // `C⁰` and `W/m²⁰C`
  ['°', /(?<=(?<!\p{L})[CF])⁰(?![⁰¹²³⁴-⁹])|(?<=\p{L}[²³]?)⁰(?=[CF])/u],
  // `20 OC`. After a unit, OC is organic carbon.
  ['°', /(?<=^ ?[-+−–]?[\d.,]{1,12} ?)(?:[oO](?=[cC] ?(?:$|\/))|O(?=F ?(?:$|\/)))/],
  // UTF-8 that was read as Latin-1.
  [' ', /Â(?=°)|[\t\u00a0]/],
  ['Δ', /∆/],
  ['/', /∕/],
  ['-', /[‐-—−]/],
  ["'", /[’‘´]/],
  ['"', /[”“]/],
];
const MARK_OR_LOOK_ALIKE = new RegExp(
  [/\{[^{}]*\}|[₀-₉]/.source, ...LOOK_ALIKES.map(([, { source }]) => `(${source})`)].join('|'),
  'gu',
);

function plainFor(found: string, ...groups: unknown[]): string {
  if (found.startsWith('{')) return found;
  return LOOK_ALIKES.find((_, at) => groups[at])?.[0] ?? found.normalize('NFKD');
}

/** Replaces look-alike characters one for one, so that spans still fit the user's text. */
export function normalize(text: string): string {
  const plain = text.replace(MARK_OR_LOOK_ALIKE, plainFor);
  // `-€5` becomes `€-5`, and the plus of `+5 V` becomes a space.
  return /^[-+]/.test(plain)
    ? plain.replace(/^-(\p{Sc})(?=\d)/u, '$1-').replace(/^\+(?=\d)/, ' ')
    : plain;
}
