// The places where a unit may reach the library without the scan seeing which unit it is. Many
// depend on what other files do, so this runs after all files are surveyed.
import { quote } from '@openunits/core/toolkit';
import type { Doubt } from './find.js';
import type { Project } from './project.js';
import type { Unjudged } from './report.js';
import type { Survey } from './survey.js';
import type { Position } from './syntax.js';

function because(reason: string, places: readonly Position[]): Doubt[] {
  return places.map(({ line, column }) => ({ line, column, reason }));
}

function describeOwnUnits(names: readonly string[], isUnit: (text: string) => boolean): string {
  const list = (some: readonly string[]): string => some.map((name) => quote(name)).join(', ');
  const [overridden, added] = [names.filter(isUnit), names.filter((name) => !isUnit(name))];
  return [
    ...(added.length > 0 ? [`the program defines its own units: ${list(added)}`] : []),
    ...(overridden.length > 0 ? [`the program overrides ${list(overridden)}`] : []),
  ].join('; ');
}

/** Untraced calls with common names, such as `x.add(y)`, are reported once, at the first. */
function commonCalls(surveys: readonly Survey[]): Unjudged[] {
  const calls = surveys.flatMap(({ path, found }) =>
    found.commonCalls.map((call) => ({ ...call, file: path })),
  );
  const [first] = calls;
  if (!first) return [];
  const names = [...new Set(calls.map(({ text }) => text))].sort().join(', ');
  const others = calls.length > 1 ? `, and in ${calls.length - 1} more of the kind (${names})` : '';
  const reason = `a quantity that cannot be traced may be given a string in this call${others}`;
  return [{ file: first.file, line: first.line, column: first.column, reason }];
}

export function blindSpots(
  surveys: readonly Survey[],
  project: Project,
  target: string,
  isUnit: (text: string) => boolean,
): Unjudged[] {
  const leaks = surveys.some(({ found }) => found.leaks);
  const prefixes = `mathjs picks a prefix when it prints, so 1500 uA shows as 1.5 mA, and ${target} does not. Use bestUnit of @openunits/core first`;
  const spots = surveys.flatMap(({ path, realPath, found }) => {
    const ownNames = [...new Set(found.ownUnits.map(({ text }) => text))];
    const isExportLost = found.exports.length > 0 && !project.knowsImportersOf(realPath);
    const prints = [...found.prints, ...(leaks ? found.untracedPrints : [])];
    return [
      ...found.unjudged,
      ...(leaks || found.usesLibrary ? found.lookalikes : []),
      ...because(describeOwnUnits(ownNames, isUnit), found.ownUnits.slice(0, 1)),
      ...because(prefixes, target !== 'mathjs' && (leaks || found.usesLibrary) ? prints : []),
      ...because(
        'the library is exported, and not all that import it can be traced',
        isExportLost ? found.exports : [],
      ),
    ].map((spot) => ({ file: path, ...spot }));
  });
  return [...spots, ...(leaks ? commonCalls(surveys) : [])];
}
