// A report as text for a person: each unit or reason once, with its places.
import { quote } from '@openunits/core/toolkit';
import { adviceOn, describeJudgement, type Finding, type ScanReport } from '@openunits/migrate';
import { counted, printableLines } from '../io/messages.js';
import { countsOf, groupBy, reasonWithFlag } from './json.js';
import { describeGroup, type Group } from './places.js';
import { editOf } from './rewrite.js';

/** How a report is worded. */
export interface View {
  readonly from: string;
  readonly to: string;
  /** The target as `--to` takes it, which may be a package or a path. */
  readonly toFlag: string;
  readonly all: boolean;
  /** After `--fix`: the literals that were rewritten. */
  readonly fixed: ReadonlySet<Finding> | undefined;
}

/** How much room the words that would throw may take. */
const MOST_LINES = 6;
const WIDTH = 100;

const GRAVEST_FIRST = ['changed', 'refused', 'rewrite', 'same'];

/** `5 t` is listed under `t`, whose advice holds for any number. `apart` tells what must not mix. */
function byUnit(
  findings: readonly Finding[],
  apart: (finding: Finding) => unknown = () => '',
): Group<Finding>[] {
  const bare = findings.filter(({ text, unit }) => text === unit);
  const numbered = findings.filter(({ text, unit }) => text !== unit);
  return groupBy([...bare, ...numbered], (each) => JSON.stringify([each.unit, apart(each)]));
}

/** For `--all`: the advice on a string that is not quite the first of its group. */
function adviceBeside([first]: Group<Finding>): (finding: Finding) => string {
  return (each) =>
    each.text === first.text ? '' : `: ${quote(each.text)}: ${adviceOn(each, each.text)}`;
}

function describeFixed(fixed: readonly Finding[], { all }: View): string[] {
  const change = (each: Finding): string =>
    `${quote(each.text)} is now ${JSON.stringify(editOf(each)?.write)}`;
  return byUnit(fixed).flatMap((group) =>
    describeGroup(group, `fixed: ${change(group[0])}.`, all, (each) => `: ${change(each)}`),
  );
}

function sentenceOn(literal: Finding, { from, to, fixed }: View): string {
  const { text, status, write, fix } = literal;
  if (fix?.kind === 'done')
    return `${status}: ${quote(text)} is unknown to ${from}, but is ${fix.meaning} in ${to}. If it was written for ${to}, keep it and rewrite the call.`;
  const sentence = `${status}: ${describeJudgement(text, literal, to)}`;
  if (fix?.kind === 'edit' && fix.write !== write)
    return `${sentence} Or write ${JSON.stringify(fix.write)}, as --fix does, which ${from} cannot misread.`;
  return fixed && fix?.kind === 'manual' ? `${sentence} Left to you: ${fix.reason}.` : sentence;
}

function describeLiterals(literals: readonly Finding[], view: View): string[] {
  const { all, fixed } = view;
  const listed = literals.filter(
    (each) => !fixed?.has(each) && (all || each.status !== 'same' || each.note !== undefined),
  );
  const rank = ([{ status, fix }]: Group<Finding>): number =>
    fix?.kind === 'done' ? GRAVEST_FIRST.length : GRAVEST_FIRST.indexOf(status);
  // The arithmetic for a result is the reverse of that for an input.
  const apart = ({ status, use, note, fix }: Finding): unknown => [
    [status, use === 'result', note],
    fixed && fix?.kind === 'manual' && fix.reason,
  ];
  return byUnit(listed, apart)
    .sort((a, b) => rank(a) - rank(b) || (a[0].unit < b[0].unit ? -1 : 1))
    .flatMap((group) => describeGroup(group, sentenceOn(group[0], view), all, adviceBeside(group)));
}

function describeUntraced(label: string, findings: readonly Finding[], view: View): string[] {
  return byUnit(findings).flatMap((group) => {
    const sentence = `${label}: ${describeJudgement(group[0].text, group[0], view.to)}`;
    // The advice assumes that the unit is an input's, but an untraced one may be a result's.
    const reverse = group[0].factor === undefined ? '' : ' For a result, do the reverse.';
    return describeGroup(group, sentence + reverse, view.all, adviceBeside(group));
  });
}

function describeThrowing(throwing: readonly Finding[], view: View): string[] {
  if (view.all || throwing.length === 0) return describeUntraced('untraced', throwing, view);
  const groups = groupBy(throwing, ({ unit }) => unit).sort((a, b) => b.length - a.length);
  const lines = [''];
  for (const group of groups) {
    const word = ` ${quote(group[0].unit)}${group.length > 1 ? ` (${group.length})` : ''}`;
    const last = lines.pop() ?? '';
    lines.push(...(last.length + word.length < WIDTH ? [last + word] : [last, word]));
  }
  return [
    `Not traced, and an error in ${view.to} if used as a unit (--all says where, and what to write):`,
    ...lines.slice(0, MOST_LINES).map((line) => ` ${line}`),
    ...(lines.length > MOST_LINES ? [`  and others, ${groups.length} words in all`] : []),
  ];
}

function describeNextSteps({ literals, unjudged }: ScanReport, view: View): string[] {
  const { from, to, fixed } = view;
  const steps: string[] = [];
  if (unjudged.length > 0)
    steps.push(
      `Check units from menus, typed input or stored data against: openunits differences --from ${from} --to ${view.toFlag}`,
    );
  const fixable = literals.filter(editOf).length;
  if (!fixed)
    return fixable > 0 ? [...steps, `--fix can rewrite ${counted(fixable, 'literal')}.`] : steps;
  const files = new Set([...fixed].map(({ file }) => file)).size;
  const left = literals.filter((each) => isLeft(each, fixed)).length;
  const next = `The new strings are for ${to}. Rewrite the calls before you scan again: until then, a scan judges them as strings for ${from}.`;
  const done = `Fixed ${counted(fixed.size, 'literal')} in ${counted(files, 'file')}`;
  return [...steps, `${done}, and left ${left} to you.`, ...(fixed.size > 0 ? [next] : [])];
}

/** Whether a person must still edit this literal after `--fix`. */
export function isLeft(literal: Finding, fixed: ReadonlySet<Finding>): boolean {
  return literal.status !== 'same' && literal.fix?.kind !== 'done' && !fixed.has(literal);
}

function describeOutcome(report: ScanReport): string[] {
  const { files, same, changed, rewrite, refused, suspect, unjudged, unread } = countsOf(report);
  const { complete } = report;
  const untraced = complete ? '' : ` ${counted(suspect, 'suspect')}.`;
  const grave = report.notes.filter(({ severity }) => severity !== 'info').length;
  const gaps = [
    ...(report.notImported === undefined ? [] : [report.notImported]),
    ...(grave > 0 ? [`the port would differ in ${counted(grave, 'way')}`] : []),
    ...(unjudged > 0 ? [`${counted(unjudged, 'place')} could not be judged`] : []),
    ...(unread > 0 ? [`${counted(unread, 'file')} could not be read`] : []),
  ];
  return [
    `${counted(report.literals.length, 'literal')} in ${counted(files, 'file')}: ${same} same, ${changed} changed, ${rewrite} to rewrite, ${refused} refused.${untraced}`,
    complete ? 'The scan is complete.' : `The scan is incomplete: ${gaps.join('; ')}.`,
  ];
}

export function describeReport(report: ScanReport, view: View): string {
  const { all, fixed = [] } = view;
  return printableLines([
    ...describeFixed([...fixed], view),
    ...describeLiterals(report.literals, view),
    ...report.notes.flatMap(({ places, severity, message }) =>
      describeGroup(places, `${severity}: ${message}`, all),
    ),
    ...describeUntraced('suspect', report.suspects, view),
    ...groupBy(report.unjudged, reasonWithFlag).flatMap((group) =>
      describeGroup(group, `unjudged: ${reasonWithFlag(group[0])}.`, all),
    ),
    ...describeThrowing(report.throwing, view),
    ...describeNextSteps(report, view),
    ...describeOutcome(report),
  ]);
}
