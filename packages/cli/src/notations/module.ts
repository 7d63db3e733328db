import { definitionsOf, OpenUnitsError, type Expression } from '@openunits/core';
import { factsOf, unsharedUnit, withFacts, type LibraryNames } from '@openunits/core/internal';
import { isRecord, quote, toTree } from '@openunits/core/toolkit';
import { execFileSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { EXIT_USAGE, Failure, fileFailure } from '../failure.js';
import type { TextAdapter } from './bridge.js';
import { isPackage, userRequire } from './locate.js';
import type { Settings } from './notation.js';

function complaintOf(error: unknown): string {
  const [line = ''] = String(isRecord(error) ? error['message'] : error).split('\n');
  return line.slice(0, 300).replace(/\.$/, '');
}

function entryOfPackage(name: string): string {
  try {
    return userRequire().resolve(name);
  } catch (error) {
    if (!isRecord(error) || error['code'] !== 'ERR_PACKAGE_PATH_NOT_EXPORTED') throw error;
    // The entry may be for `import` only. Node resolves that only from a module in the folder.
    const script = 'try { process.stdout.write(import.meta.resolve(process.argv[1])) } catch {}';
    const args = ['--input-type=module', '--eval', script, '--', name];
    const url = execFileSync(process.execPath, args, { cwd: process.cwd(), encoding: 'utf8' });
    if (url === '') throw error;
    return fileURLToPath(url);
  }
}

function fileAt(path: string): string {
  if (path.startsWith('@') && !existsSync(path))
    throw new Failure(`The package ${path} is not installed in this folder.`, EXIT_USAGE);
  try {
    if (statSync(path).isDirectory())
      throw new Failure(`Cannot read ${path}: it is a folder.`, EXIT_USAGE);
  } catch (error) {
    throw fileFailure(error, 'read', path);
  }
  return resolve(path);
}

async function loadModule(path: string): Promise<unknown> {
  const file = isPackage(path) ? entryOfPackage(path) : fileAt(path);
  try {
    return userRequire()(file);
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

/** Runs `work`, and turns whatever it throws into an `OpenUnitsError`. */
function guarded<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (cause instanceof OpenUnitsError) throw cause;
    throw new OpenUnitsError('unsupported-unit', `${name} failed: ${complaintOf(cause)}`, {
      cause,
    });
  }
}

/** The adapter's own list of names, or else the rows of the table that it was made from. */
function namesOf(adapter: TextAdapter): (() => LibraryNames) | undefined {
  const facts = factsOf(adapter);
  const { names } = facts;
  // The module may have added names to its library, so each is tried.
  const mayRead = (): boolean => true;
  if (names) return () => ({ ...names(), mayRead });
  const library = facts.table?.()?.library;
  if (!library) return undefined;
  const { units, readOnlyUnits, temperaturePoints, prefixes = {}, takesPrefix } = library;
  return () => ({
    whole: Object.keys({ ...units, ...readOnlyUnits, ...temperaturePoints }),
    prefixesOf: (name) => Object.keys(prefixes).filter((each) => takesPrefix?.(name, each) ?? true),
    mayRead,
  });
}

/** The adapter that an ES or CommonJS module exports, with its exceptions turned into refusals. */
export async function moduleAdapter(path: string, settings: Settings): Promise<TextAdapter> {
  const adapter = await exportedAdapter(path);
  const name = typeof adapter.name === 'string' ? adapter.name : path;
  const definitions = definitionsOf(settings);

  // The module made its adapter without --definitions, so one symbol could mean two things.
  function shared(tree: Expression): Expression {
    const other = unsharedUnit(tree, { name, definitions }, adapter);
    if (!other) return tree;
    throw new OpenUnitsError(
      'definitions',
      `The adapter for ${name} and the command do not define ${quote(other.prefixes.join('') + other.symbol)} alike. Give both the same definitions`,
    );
  }

  const wrapped: TextAdapter = {
    name,
    definitions,
    toNative(source, reading) {
      shared(toTree(source, settings));
      return guarded(name, () => adapter.toNative(source, reading));
    },
    fromNative: (native) => shared(guarded(name, () => adapter.fromNative(native))),
    readText: (text) => guarded(name, () => adapter.readText(text)),
    writeText: (native) => guarded(name, () => adapter.writeText(native)),
  };
  return withFacts(wrapped, { ...factsOf(adapter), names: namesOf(adapter) });
}
