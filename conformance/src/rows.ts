import type { Adapter, NativeTerm } from '@openunits/core';
import { factsOf, type LibraryTable } from '@openunits/core/internal';
import { ratioOf } from '@openunits/core/toolkit';

/** The table that an adapter gave to `defineAdapter`, and which of its rows have been tried. */
export class Rows<Native> {
  /** The OpenUnits text of every name. Empty for an adapter that was made in another way. */
  readonly meanings: ReadonlyMap<string, string>;
  readonly prefixes: ReadonlyMap<string, string>;
  private readonly table: LibraryTable | undefined;
  private readonly tried = { names: new Set<string>(), prefixes: new Set<string>() };

  constructor(adapter: Adapter<Native>) {
    this.table = factsOf(adapter).table?.();
    const { readOnlyUnits, units, temperaturePoints, prefixes = {} } = this.table?.library ?? {};
    this.meanings = new Map(Object.entries({ ...readOnlyUnits, ...units, ...temperaturePoints }));
    this.prefixes = new Map(Object.entries(prefixes));
  }

  /** A library with only a list of units has no powers, and a point on a scale has none. */
  takesPower(name: string): boolean {
    const { measures, temperaturePoints = {} } = this.table?.library ?? {};
    return !measures && !Object.hasOwn(temperaturePoints, name);
  }

  isReadOnly(name: string): boolean {
    return Object.hasOwn(this.table?.library.readOnlyUnits ?? {}, name);
  }

  /** The library's prefixes that may stand before `name`. */
  prefixesOf(name: string): string[] {
    const takes = (prefix: string): boolean =>
      ifPossible(() => this.table?.library.takesPrefix?.(name, prefix) ?? true) === true;
    return [...this.prefixes.keys()].filter((prefix) => prefix !== '' && takes(prefix));
  }

  /** Builds an object with the adapter's `prepare`, even for a name that it never writes. */
  make(value: number, term: NativeTerm): Native | undefined {
    if (!this.table) return undefined;
    const { library, sizeOf } = this.table;
    const build = library.prepare([term], () => sizeOf([term]));
    return build?.(library.toValue ? library.toValue(ratioOf(value)) : value) as Native | undefined;
  }

  termsOf(native: Native): readonly NativeTerm[] {
    return ifPossible(() => this.table?.library.inspect(native)?.terms) ?? [];
  }

  numberOf(native: Native): unknown {
    return ifPossible(() => this.table?.library.inspect(native)?.value);
  }

  noteTried(terms: readonly NativeTerm[]): void {
    for (const { name, prefix } of terms) {
      this.tried.names.add(name);
      this.tried.prefixes.add(prefix);
    }
  }

  untried(): string[] {
    const { names, prefixes } = this.tried;
    return [
      ...[...this.meanings.keys()].filter((name) => !names.has(name)),
      ...[...this.prefixes.keys()]
        .filter((prefix) => prefix !== '' && !prefixes.has(prefix))
        .map((prefix) => `prefix ${prefix}`),
    ];
  }
}

/** For asking a library what its adapter never would, so that an error is nobody's fault. */
export function ifPossible<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}
