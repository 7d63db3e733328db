// A scan traces strings to the library's calls. If any call cannot be traced, it also checks every
// other string in the program for units that would change meaning.
import type { LibraryName } from '../notations/libraries.js';
import { APIS } from './apis.js';
import { blindSpots } from './blind-spots.js';
import { stringsInJson } from './candidates.js';
import { DATA, type SourceFile } from './files.js';
import { Project } from './project.js';
import { groupBy, isComplete, type Judged, type Report } from './report.js';
import { surveyFile, type Survey } from './survey.js';
import type { Place, Written } from './syntax.js';
import type { Verdicts } from './verdicts.js';

/** A longer script is generated, and its syntax tree would take gigabytes. */
const LONGEST_SCRIPT = 4_000_000;
const LONGEST_DATA = 100_000_000;

export interface ScanInput {
  readonly from: LibraryName;
  readonly to: string;
  readonly files: readonly SourceFile[];
  /** What could not be read while the files were listed. */
  readonly faults: readonly (readonly [file: string, error: unknown])[];
  readonly read: (realPath: string, longest: number) => Promise<string>;
  readonly verdicts: Verdicts;
}

function byPlace(a: Place, b: Place): number {
  return a.line - b.line || a.column - b.column;
}

function keyOf({ line, column, text }: Written): string {
  return `${line}:${column}:${text.trim()}`;
}

/** A constant may be used many times. It is reported again only for a use that needs other advice. */
function judgeLiterals({ path, found }: Survey, verdicts: Verdicts): Judged[] {
  const judged = found.literals.map(({ use, ...written }) => ({
    file: path,
    ...written,
    judgement: verdicts.ofLiteral(written.text, use),
  }));
  return groupBy(judged, (each) => JSON.stringify(each))
    .map(([first]) => first)
    .sort(byPlace);
}

function describeImports(from: LibraryName, specifiers: ReadonlySet<string>): string | undefined {
  const isImported = (name: LibraryName): boolean =>
    [...specifiers].some((each) => APIS[name].specifier.test(each));
  if (isImported(from)) return undefined;
  const others = (['mathjs', 'js-quantities', 'convert-units'] as const).filter(isImported);
  const hint = others.length > 0 ? `, but the program imports ${others.join(' and ')}` : '';
  return `no file imports ${from.replace(/-\d$/, '')}${hint}`;
}

export async function scan({
  from,
  to,
  files,
  faults,
  read,
  verdicts,
}: ScanInput): Promise<Report> {
  const unread: { file: string; reason: string }[] = [];
  function skip(file: string, error: unknown): void {
    unread.push({ file, reason: error instanceof Error ? error.message : String(error) });
  }
  async function textOf(file: SourceFile, longest: number): Promise<string | undefined> {
    try {
      const text = await read(file.realPath, longest);
      if (text.length <= longest) return text;
      skip(file.path, `It has over ${longest / 1e6} million characters.`);
    } catch (error) {
      skip(file.path, error);
    }
    return undefined;
  }
  for (const [file, error] of faults) skip(file, error);

  const texts = new Map<string, string>();
  for (const file of files.filter(({ path }) => !DATA.test(path))) {
    const text = await textOf(file, LONGEST_SCRIPT);
    if (text !== undefined) texts.set(file.realPath, text);
  }
  const project = new Project(APIS[from], texts);
  const surveys = files.flatMap((file): Survey[] => {
    const text = texts.get(file.realPath);
    if (text === undefined) return [];
    return [surveyFile(file, text, project.surroundingsOf(file.realPath), verdicts.isUnit)];
  });
  for (const { path, found, fault } of surveys) {
    if (fault !== undefined) skip(path, fault);
    for (const { text, line } of found.ownUnits) verdicts.ownUnits.set(text, `${path}:${line}`);
  }

  const report = {
    files: surveys.filter(({ fault }) => fault === undefined).length,
    literals: surveys.flatMap((survey) => judgeLiterals(survey, verdicts)),
    suspects: [] as Judged[],
    throwing: [] as Judged[],
    unjudged: blindSpots(surveys, project, to, verdicts.isUnit),
    unread,
    notImported: describeImports(from, project.specifiers),
  };
  if (isComplete(report)) return report;

  function search(file: string, strings: readonly Written[], known: readonly Written[]): void {
    const seen = new Set(known.map(keyOf));
    for (const written of [...strings].sort(byPlace)) {
      const suspicion = verdicts.ofUntraced(written.text);
      if (!suspicion || seen.has(keyOf(written))) continue;
      seen.add(keyOf(written));
      const { isSilent, judgement } = suspicion;
      (isSilent ? report.suspects : report.throwing).push({ file, ...written, judgement });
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
