// The first pass, over one file at a time. `blindSpots` then combines the results.
import { matchesIn, stringsInScript, stringsInText } from './candidates.js';
import { Findings, findUnits, UNTRACED } from './find.js';
import { splitMarkup } from './markup.js';
import { MARKUP } from './source-files.js';
import { parseSource, type Written } from './syntax.js';
import type { Surroundings } from './tracer.js';

export interface Survey {
  readonly path: string;
  readonly realPath: string;
  readonly found: Findings;
  /** Every string that may be a unit, traced or not. */
  readonly strings: readonly Written[];
  /** Why a script could not be parsed. Its strings are then found by their quotes. */
  readonly fault?: unknown;
}

/** Where one of `names` is called, has a property read, or is passed on as in `{name}` or `:as="name"`. */
function usesOf(names: readonly string[], text: string): Written[] {
  if (names.length === 0) return [];
  const name = names.join('|').replaceAll('$', '\\$');
  const passed = `(?<=[{(]\\s?|[:@][\\w-]+=")(${name})(?=\\s?[})"])`;
  return matchesIn(text, new RegExp(`(?<![\\w$.])(${name})(?=\\(|\\??\\.\\w)|${passed}`, 'g'));
}

export function surveyFile(
  { path, realPath }: Pick<Survey, 'path' | 'realPath'>,
  text: string,
  around: Surroundings,
  isUnit: (text: string) => boolean,
): Survey {
  const { scripts, template } = MARKUP.test(path)
    ? splitMarkup(text, path)
    : { scripts: [{ code: text, name: path, outside: '' }], template: '' };
  const found = new Findings();
  const strings = [stringsInText(template)];
  let fault: unknown;
  for (const { code, name, outside } of scripts) {
    try {
      const program = parseSource(code, name);
      for (const { line, column } of usesOf(findUnits(program, around, isUnit, found), outside))
        found.unjudged.push({ line, column, reason: 'the library is used outside of its script' });
      strings.push(stringsInScript(program, isUnit));
    } catch (error) {
      fault ??= error;
      strings.push(stringsInText(code));
    }
  }
  const calls = new RegExp(`\\b(${around.api.telltales.join('|')})\\((?!\\))`, 'g');
  for (const { line, column } of matchesIn(template, calls))
    found.lookalikes.push({ line, column, reason: UNTRACED });
  // A template sees the script's variables.
  found.leaks ||= found.usesLibrary && template !== '';
  return { path, realPath, found, strings: [...strings.flat(), ...found.words], fault };
}
