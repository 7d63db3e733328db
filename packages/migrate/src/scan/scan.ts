// A scan traces strings to the library's calls. If any call cannot be traced, it also checks every
// other string in the program for units that would change meaning.
import { resolve } from 'node:path';
import type { Judgement } from '../judgement.js';
import { Translator } from '../migration.js';
import { apiOf, APIS, type Api } from './apis.js';
import { blindSpots } from './blind-spots.js';
import { stringsInJson } from './candidates.js';
import { withFixes } from './fixes.js';
import { notesOn } from './notes.js';
import { Project } from './project.js';
import type { Finding, ScanOptions, ScanReport } from './report.js';
import { DATA, type SourceFile } from './source-files.js';
import { skim, surveyFiles, type Skimmed, type Survey } from './survey.js';
import type { Position, Written } from './syntax.js';
import { NUMBER, Verdicts, type Suspicion } from './verdicts.js';

/** A longer script is generated, and its syntax tree would take gigabytes. */
const LONGEST_SCRIPT = 4_000_000;
const LONGEST_DATA = 100_000_000;

function byPlace(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}

function keyOf({ line, column, text }: Written): string {
  return `${line}:${column}:${text.trim()}`;
}

function withoutRepeats<Item>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

function finding(file: string, { line, column, text }: Written, judgement: Judgement): Finding {
  return { file, line, column, text, unit: text.replace(NUMBER, ''), ...judgement };
}

/** A constant may be used many times. It is reported again only for a use that needs other advice. */
function judgeLiterals({ path, found }: Survey, verdicts: Verdicts): Finding[] {
  return withoutRepeats(
    found.literals.map((each) => finding(path, each, verdicts.ofLiteral(each.text, each.use))),
  ).sort(byPlace);
}

function describeImports(api: Api, specifiers: ReadonlySet<string>): string | undefined {
  const imported = APIS.filter(({ specifier }) =>
    [...specifiers].some((each) => specifier.test(each)),
  ).map(({ name }) => name);
  if ([...specifiers].some((each) => api.specifier.test(each))) return undefined;
  const hint = imported.length > 0 ? `, but the program imports ${imported.join(' and ')}` : '';
  return `no file imports ${api.name}${hint}`;
}

export async function scanFiles(
  given: readonly SourceFile[],
  options: ScanOptions,
): Promise<ScanReport> {
  const translator = new Translator(options);
  const api = apiOf(translator.from);
  const verdicts = new Verdicts(translator);
  const files = given.map((file) => ({
    path: file.path,
    realPath: resolve(file.realPath ?? file.path),
    read: (maxLength: number) => file.read(maxLength),
  }));
  const unread = [...(options.unread ?? [])];
  function skip(file: string, error: unknown): void {
    unread.push({ file, reason: error instanceof Error ? error.message : String(error) });
  }
  async function textOf(file: SourceFile, longest: number): Promise<string | undefined> {
    try {
      const text = await file.read(longest);
      if (text.length <= longest) return text;
      skip(file.path, `It has over ${longest / 1e6} million characters.`);
    } catch (error) {
      skip(file.path, error);
    }
    return undefined;
  }

  const skimmed: Skimmed[] = [];
  for (const file of files.filter(({ path }) => !DATA.test(path))) {
    const text = await textOf(file, LONGEST_SCRIPT);
    if (text !== undefined) skimmed.push(skim(file, text, verdicts.isUnit));
  }
  const project = new Project(api, skimmed);
  const surveys = surveyFiles(skimmed, project, verdicts.isUnit);
  for (const { path, found, fault } of surveys) {
    if (fault !== undefined) skip(path, fault);
    for (const { text, line } of found.ownUnits) verdicts.ownUnits.set(text, `${path}:${line}`);
  }

  const targetName = options.targetName ?? translator.to.name;
  const unjudged = withoutRepeats(blindSpots(surveys, project, targetName, verdicts.isUnit));
  const notImported = describeImports(api, project.specifiers);
  const texts = new Map(skimmed.map(({ realPath, text }) => [realPath, text]));
  const judged = surveys.map((survey) => ({
    text: texts.get(survey.realPath) ?? '',
    literals: judgeLiterals(survey, verdicts),
    spellings: survey.found.spellings,
  }));
  const { notes, unsettled } = notesOn(surveys, translator, targetName, verdicts.ownUnits);
  const sawAllUnits = unjudged.length === 0 && unread.length === 0 && notImported === undefined;
  const report = {
    complete: sawAllUnits && notes.every(({ severity }) => severity === 'info'),
    files: surveys.filter(({ fault }) => fault === undefined).length,
    literals: withFixes(judged, unsettled, translator, verdicts),
    suspects: [] as Finding[],
    throwing: [] as Finding[],
    unjudged,
    unread,
    notes,
    ...(notImported !== undefined && { notImported }),
  };
  if (sawAllUnits) return report;

  const suspicions = new Map<string, Suspicion | undefined>();
  function search(file: string, strings: readonly Written[], known: readonly Written[]): void {
    const seen = new Set(known.map(keyOf));
    for (const written of [...strings].sort(byPlace)) {
      const { text } = written;
      if (!suspicions.has(text)) suspicions.set(text, verdicts.ofUntraced(text));
      const suspicion = suspicions.get(text);
      if (!suspicion || seen.has(keyOf(written))) continue;
      seen.add(keyOf(written));
      const { isSilent, judgement } = suspicion;
      (isSilent ? report.suspects : report.throwing).push(finding(file, written, judgement));
    }
  }
  const traced = new Set(report.literals.map(({ text }) => text));
  for (const { path, strings, found } of surveys) {
    // The advice on a traced use already points to the unit's definition.
    const definitions = found.ownUnits.filter(({ text }) => traced.has(text));
    search(path, strings, [...found.literals, ...found.foreign, ...definitions]);
  }
  for (const file of files.filter(({ path }) => DATA.test(path))) {
    const text = await textOf(file, LONGEST_DATA);
    if (text === undefined) continue;
    report.files++;
    search(file.path, stringsInJson(text), []);
  }
  return report;
}
