// A report as text for a person: each word or reason once, with its places.
import { quote } from '@openunits/core/toolkit';
import { describeJudgement, type Finding, type Place, type ScanReport } from '@openunits/migrate';
import { counted, printableLines } from '../io/messages.js';
import { countsOf, groupBy, reasonWithFlag } from './json.js';

/** How much of a group is shown. The rest is counted, and `--json` has it all. */
const MOST_FILES = 8;
const MOST_LINES = 12;
const WIDTH = 100;

const GRAVEST_FIRST = ['changed', 'refused', 'rewrite', 'same'];

/** The first place with its message, then the other places, one line per file. */
function describeGroup(
  [first, ...rest]: readonly [Place, ...Place[]],
  sentence: string,
  { mostFiles, mostLines } = { mostFiles: Infinity, mostLines: Infinity },
): string[] {
  const files = groupBy(
    rest.filter(({ file, line }) => file !== first.file || line !== first.line),
    ({ file }) => file,
  );
  const shown = files.slice(0, mostFiles).map((places) => {
    const lines = [...new Set(places.map(({ line }) => line))].sort((a, b) => a - b);
    const more = lines.length > mostLines ? ` and ${lines.length - mostLines} more` : '';
    return `  ${places[0].file}:${lines.slice(0, mostLines).join(', ')}${more}`;
  });
  const hidden = files.slice(mostFiles);
  const left = `  and ${counted(hidden.flat().length, 'place')} in ${counted(hidden.length, 'more file')}; see --json`;
  return [
    `${first.file}:${first.line}: ${sentence}`,
    ...shown,
    ...(hidden.length > 0 ? [left] : []),
  ];
}

function describeLiterals(literals: readonly Finding[], target: string): string[] {
  const sentence = (literal: Finding): string =>
    `${literal.status}: ${describeJudgement(literal.text, literal, target)}`;
  const rank = ([{ status }]: [Finding, ...Finding[]]): number => GRAVEST_FIRST.indexOf(status);
  return groupBy(literals, sentence)
    .sort((a, b) => rank(a) - rank(b))
    .flatMap((group) => {
      const [first] = group;
      if (first.status !== 'same') return describeGroup(group, sentence(first));
      const times = group.length > 1 ? ` (${group.length} places)` : '';
      return describeGroup([first], sentence(first) + times);
    });
}

function describeSuspects(suspects: readonly Finding[], target: string): string[] {
  // `5 t` is listed under `t`, whose advice holds for any number.
  const bare = suspects.filter(({ text, unit }) => text === unit);
  const numbered = suspects.filter(({ text, unit }) => text !== unit);
  return groupBy([...bare, ...numbered], ({ unit }) => unit).flatMap((group) => {
    const sentence = `suspect: ${describeJudgement(group[0].text, group[0], target)}`;
    // The advice assumes that the unit is an input's, but an untraced one may be a result's.
    const reverse = group[0].factor === undefined ? '' : ' For a result, do the reverse.';
    return describeGroup(group, sentence + reverse, {
      mostFiles: MOST_FILES,
      mostLines: MOST_LINES,
    });
  });
}

function describeThrowing(throwing: readonly Finding[], target: string): string[] {
  if (throwing.length === 0) return [];
  const groups = groupBy(throwing, ({ text }) => text).sort((a, b) => b.length - a.length);
  const lines = [''];
  for (const group of groups) {
    const word = ` ${quote(group[0].text)}${group.length > 1 ? ` (${group.length})` : ''}`;
    const last = lines.pop() ?? '';
    lines.push(...(last.length + word.length < WIDTH ? [last + word] : [last, word]));
  }
  return [
    `Not traced, and an error in ${target} if used as a unit (--json says where, and what to write):`,
    ...lines.slice(0, MOST_LINES).map((line) => ` ${line}`),
    ...(lines.length > MOST_LINES ? [`  and others, ${groups.length} words in all`] : []),
  ];
}

function describeOutcome(report: ScanReport): string[] {
  const { files, same, changed, rewrite, refused, suspect, unjudged, unread } = countsOf(report);
  const { complete } = report;
  const untraced = complete ? '' : ` ${counted(suspect, 'suspect')}.`;
  const gaps = [
    ...(report.notImported === undefined ? [] : [report.notImported]),
    ...(unjudged > 0 ? [`${counted(unjudged, 'place')} could not be judged`] : []),
    ...(unread > 0 ? [`${counted(unread, 'file')} could not be read`] : []),
  ];
  return [
    `${counted(report.literals.length, 'literal')} in ${counted(files, 'file')}: ${same} same, ${changed} changed, ${rewrite} to rewrite, ${refused} refused.${untraced}`,
    complete ? 'The scan is complete.' : `The scan is incomplete: ${gaps.join('; ')}.`,
  ];
}

export function describeReport(report: ScanReport, target: string): string {
  return printableLines([
    ...describeLiterals(report.literals, target),
    ...describeSuspects(report.suspects, target),
    ...groupBy(report.unjudged, reasonWithFlag).flatMap((group) =>
      describeGroup(group, `unjudged: ${reasonWithFlag(group[0])}.`),
    ),
    ...describeThrowing(report.throwing, target),
    ...describeOutcome(report),
  ]);
}
