// Each file is skimmed for its strings and its outline. Only those that may use the library are then
// traced. `blindSpots` combines the results.
import { matchesIn, stringsInScript, stringsInText } from './candidates.js';
import { Findings, findUnits, mayBeReported, UNTRACED } from './find.js';
import { splitMarkup, type Script } from './markup.js';
import { Outline } from './outline.js';
import type { Project } from './project.js';
import { MARKUP } from './source-files.js';
import { parseSource, withScopes, type Written } from './syntax.js';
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

/** A file that has been skimmed. Its syntax tree is not kept: those of thousands would fill the memory. */
export interface Skimmed extends Omit<Survey, 'found'> {
  readonly text: string;
  readonly outline: Outline;
}

type IsUnit = (text: string) => boolean;

/** Where one of `names` is called, has a property read, or is passed on as in `{name}` or `:as="name"`. */
function usesOf(names: readonly string[], text: string): Written[] {
  if (names.length === 0) return [];
  const name = names.join('|').replaceAll('$', '\\$');
  const passed = `(?<=[{(]\\s?|[:@][\\w-]+=")(${name})(?=\\s?[})"])`;
  return matchesIn(text, new RegExp(`(?<![\\w$.])(${name})(?=\\(|\\??\\.\\w)|${passed}`, 'g'));
}

function partsOf(text: string, path: string): { scripts: Script[]; template: string } {
  return MARKUP.test(path)
    ? splitMarkup(text, path)
    : { scripts: [{ code: text, name: path, outside: '' }], template: '' };
}

export function skim(
  { path, realPath }: Pick<Survey, 'path' | 'realPath'>,
  text: string,
  isUnit: IsUnit,
): Skimmed {
  const { scripts, template } = partsOf(text, path);
  const outline = new Outline();
  const strings = [stringsInText(template)];
  let fault: unknown;
  for (const { code, name } of scripts) {
    try {
      const tree = parseSource(code, name);
      outline.add(tree);
      strings.push(stringsInScript(tree, isUnit));
    } catch (error) {
      fault ??= error;
      strings.push(stringsInText(code));
    }
  }
  return { path, realPath, text, outline, strings: strings.flat(), fault };
}

function surveyFile(file: Skimmed, around: Surroundings, isUnit: IsUnit, trace: boolean): Survey {
  const { path, realPath, text } = file;
  const { scripts, template } = partsOf(text, path);
  const found = new Findings();
  let { fault } = file;
  for (const { code, name, outside } of trace ? scripts : []) {
    try {
      const program = withScopes(parseSource(code, name));
      for (const { line, column } of usesOf(findUnits(program, around, isUnit, found), outside))
        found.unjudged.push({ line, column, reason: 'the library is used outside of its script' });
    } catch (error) {
      fault ??= error;
    }
  }
  const calls = new RegExp(`\\b(${around.api.telltales.join('|')})\\((?!\\))`, 'g');
  for (const { line, column } of matchesIn(template, calls))
    found.lookalikes.push({ line, column, reason: UNTRACED });
  // A template sees the script's variables.
  found.leaks ||= found.usesLibrary && template !== '';
  return { path, realPath, found, strings: [...file.strings, ...found.words], fault };
}

/** Traces the files that get the library by an import, and others that have a call like one of its. */
export function surveyFiles(files: readonly Skimmed[], project: Project, isUnit: IsUnit): Survey[] {
  const users = new Map(
    files
      .filter(({ realPath }) => project.getsLibrary(realPath))
      .map((file) => [file, surveyFile(file, project.surroundingsOf(file.realPath), isUnit, true)]),
  );
  const leaks = [...users.values()].some(({ found }) => found.leaks);
  return files.map((file) => {
    const around = project.surroundingsOf(file.realPath);
    return (
      users.get(file) ??
      surveyFile(file, around, isUnit, mayBeReported(file.outline, around, leaks))
    );
  });
}
