import { definitionsOf, OpenUnitsError, type Definitions, type Expression } from '@openunits/core';
import { factsOf, withFacts } from '@openunits/core/internal';
import { isRecord, quote, toTree } from '@openunits/core/toolkit';
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { EXIT_USAGE, Failure, fileFailure } from '../failure.js';
import type { TextAdapter } from './bridge.js';
import type { Settings } from './notation.js';

function complaintOf(error: unknown): string {
  const [line = ''] = String(isRecord(error) ? error['message'] : error).split('\n');
  return line.slice(0, 300).replace(/\.$/, '');
}

async function loadModule(path: string): Promise<unknown> {
  const file = resolve(path);
  try {
    if (statSync(file).isDirectory())
      throw new Failure(`Cannot read ${path}: it is a folder.`, EXIT_USAGE);
  } catch (error) {
    throw fileFailure(error, 'read', path);
  }
  try {
    return createRequire(file)(file);
  } catch (error) {
    if (!isRecord(error) || error['code'] !== 'ERR_REQUIRE_ASYNC_MODULE') throw error;
  }
  // Top-level await needs a real import(), which our build would turn into require().
  // eslint-disable-next-line @typescript-eslint/no-implied-eval
  const load = new Function('url', 'return import(url)') as (url: string) => Promise<unknown>;
  return load(pathToFileURL(file).href);
}

function isAdapter(value: unknown): value is Record<string, unknown> {
  return (
    isRecord(value) &&
    typeof value['toNative'] === 'function' &&
    typeof value['fromNative'] === 'function' &&
    isRecord(value['definitions'])
  );
}

async function exportedAdapter(path: string): Promise<TextAdapter> {
  const module = await loadModule(path).catch((error: unknown) => {
    if (error instanceof Failure) throw error;
    throw new Failure(`Cannot load ${path}: ${complaintOf(error)}.`, EXIT_USAGE);
  });
  const { adapter: named, default: unnamed } = Object(module) as Record<string, unknown>;
  const adapter = [named, unnamed, module].find(isAdapter);
  if (!adapter)
    throw new Failure(
      `${path} exports no adapter. Export the result of defineAdapter as "adapter" or as the default.`,
      EXIT_USAGE,
    );
  const lacking = ['readText', 'writeText'].filter((name) => typeof adapter[name] !== 'function');
  if (lacking.length > 0)
    throw new Failure(
      `The adapter in ${path} has no ${lacking.join(' and no ')}, which the command needs.`,
      EXIT_USAGE,
    );
  return adapter as unknown as TextAdapter;
}

/**
 * Runs `work`, and turns whatever it throws into our `OpenUnitsError`. The module may have its own
 * copy of core, whose errors fail `instanceof`.
 */
function guarded<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (cause instanceof OpenUnitsError) throw cause;
    if (isRecord(cause) && cause['name'] === 'OpenUnitsError')
      throw Object.setPrototypeOf(cause, OpenUnitsError.prototype) as OpenUnitsError;
    throw new OpenUnitsError('unsupported-unit', `${path} failed: ${complaintOf(cause)}`, {
      cause,
    });
  }
}

/** Whether `symbol`, and each unit in its definition, is the same in both. */
function agree(symbol: string, ours: Definitions, theirs: Definitions): boolean {
  const [one, other] = [ours.unit(symbol), theirs.unit(symbol)];
  if (one?.definition !== other?.definition || one?.offset !== other?.offset) return false;
  const words = one?.definition?.match(/\p{L}[\p{L}\d_]*/gu) ?? [];
  return words.every((word) => word === symbol || agree(word, ours, theirs));
}

function symbolsIn(node: unknown): string[] {
  if (typeof node !== 'object' || node === null) return [];
  const part = node as Expression;
  return part.type === 'unit' ? [part.symbol] : Object.values(node).flatMap(symbolsIn);
}

/** The adapter that an ES or CommonJS module exports, with its exceptions turned into refusals. */
export async function moduleAdapter(path: string, settings: Settings): Promise<TextAdapter> {
  const adapter = await exportedAdapter(path);
  const definitions = definitionsOf(settings);

  // The module made its adapter without --definitions, so one symbol could mean two things.
  function shared(tree: Expression): Expression {
    const other = symbolsIn(tree).find((each) => !agree(each, definitions, adapter.definitions));
    if (other === undefined) return tree;
    throw new OpenUnitsError(
      'definitions',
      `${path} and the command do not define ${quote(other)} alike. Give both the same definitions`,
    );
  }

  const wrapped: TextAdapter = {
    name: adapter.name,
    definitions,
    toNative(source, reading) {
      shared(toTree(source, settings));
      return guarded(path, () => adapter.toNative(source, reading));
    },
    fromNative: (native) => shared(guarded(path, () => adapter.fromNative(native))),
    readText: (text) => guarded(path, () => adapter.readText(text)),
    writeText: (native) => guarded(path, () => adapter.writeText(native)),
  };
  // The module may have added names to its library, so each is tried.
  return withFacts(wrapped, { ...factsOf(adapter), names: undefined });
}
