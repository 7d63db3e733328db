import type { NodePath } from '@babel/traverse';
import { basename, dirname, parse, resolve } from 'node:path';
import { APIS, type Api, type Role } from './apis.js';
import { child, children, dottedName, keyOf, nameOf, parseSource } from './syntax.js';
import { FOREIGN, Tracer, type Surroundings } from './tracer.js';

/** A scanned file, imported as a module, has the role `file:` followed by its path. */
const LOCAL = 'file:';
const EXTENSIONS = ['ts', 'tsx', 'js', 'jsx', 'mts', 'mjs', 'cts', 'cjs'];
const ALIAS = /^(?:[~#$/]|@\/)/;

interface Exports {
  readonly named: Map<string, Role | undefined>;
  /** The modules re-exported with `export * from`. */
  readonly whole: Role[];
  /** The value of `module.exports`. */
  self?: Role | undefined;
}

function exportsOf(program: NodePath, around: Surroundings): Exports {
  const tracer = new Tracer(around);
  const found: Exports = { named: new Map(), whole: [] };
  const add = (name: string | undefined, role: Role | undefined): void => {
    if (name !== undefined) found.named.set(name, role);
  };
  for (const statement of children(program, 'body')) {
    const { node } = statement;
    if (node.type === 'ExportDefaultDeclaration') {
      add('default', tracer.roleOf(child(statement, 'declaration')));
    } else if (node.type === 'ExportAllDeclaration') {
      found.whole.push(around.imported(node.source.value) ?? '');
    } else if (node.type === 'ExportNamedDeclaration') {
      const source = node.source ? around.imported(node.source.value) : undefined;
      for (const name of Object.keys(
        child(statement, 'declaration')?.getOuterBindingIdentifiers() ?? {},
      ))
        add(name, tracer.variable(program.scope.getBinding(name)));
      for (const specifier of children(statement, 'specifiers')) {
        const local = child(specifier, 'local');
        const passed = local ? around.member(source, nameOf(local)) : source;
        add(nameOf(child(specifier, 'exported')), node.source ? passed : tracer.roleOf(local));
      }
    } else if (
      node.type === 'ExpressionStatement' &&
      node.expression.type === 'AssignmentExpression'
    ) {
      const target = dottedName(child(statement, 'expression.left'));
      const value = child(statement, 'expression.right');
      const [, name] = /^(?:module\.)?exports\.([\w$]+)$/.exec(target) ?? [];
      if (name !== undefined) add(name, tracer.roleOf(value));
      if (target !== 'module.exports') continue;
      found.self = tracer.roleOf(value);
      for (const property of value?.isObjectExpression() ? children(value, 'properties') : [])
        add(keyOf(property), tracer.roleOf(child(property, 'value')));
    }
  }
  return found;
}

/** Resolves imports between the scanned files, since the library is often set up in just one. */
export class Project {
  private readonly exports = new Map<string, Exports>();
  private readonly asking = new Set<string>();
  /** The files that another one imports by a relative path. */
  private readonly followed = new Set<string>();
  /** What the files import by name: packages, and aliases such as `~/lib`. */
  readonly specifiers = new Set<string>();

  /** `texts` has the text of each file, by its real path. */
  constructor(
    private readonly api: Api,
    private readonly texts: ReadonlyMap<string, string>,
  ) {}

  surroundingsOf(file: string): Surroundings {
    return {
      api: this.api,
      imported: (specifier) => this.imported(specifier, file),
      member: (owner, name) => this.member(owner, name),
    };
  }

  /** Whether the scan has seen who imports `file`. Ask once all files have been looked at. */
  knowsImportersOf(file: string): boolean {
    if (!this.followed.has(file)) return false;
    const names = new Set(
      [...this.texts.keys()].flatMap((each) => [parse(each).name, basename(dirname(each))]),
    );
    // An alias may lead to any file, and through that to this one.
    return ![...this.specifiers].some(
      (each) => !this.api.specifier.test(each) && (ALIAS.test(each) || names.has(parse(each).name)),
    );
  }

  private imported(specifier: string, importer: string): Role | undefined {
    if (!specifier.startsWith('.')) this.specifiers.add(specifier);
    if (this.api.specifier.test(specifier)) return 'module';
    if (APIS.some((other) => other.specifier.test(specifier))) return FOREIGN;
    if (specifier.startsWith('@openunits/')) return FOREIGN;
    if (!specifier.startsWith('.')) return undefined;
    const path = resolve(dirname(importer), specifier);
    // TypeScript imports a.ts as a.js.
    const stems = [path, path.replace(/\.[cm]?jsx?$/, ''), resolve(path, 'index')];
    const file = [path, ...stems.flatMap((stem) => EXTENSIONS.map((end) => `${stem}.${end}`))].find(
      (each) => this.texts.has(each),
    );
    if (file === undefined) return undefined;
    this.followed.add(file);
    return this.exportsOf(file).self ?? LOCAL + file;
  }

  private member(owner: Role | undefined, name: string | undefined): Role | undefined {
    if (owner === FOREIGN) return owner;
    if (owner === undefined || name === undefined) return undefined;
    const { members } = this.api;
    if (!owner.startsWith(LOCAL)) return members[`${owner}.${name}`] ?? members[`${owner}.*`];
    const { named, whole } = this.exportsOf(owner.slice(LOCAL.length));
    if (named.has(name)) return named.get(name);
    // The default import of a CommonJS module is all of it.
    if (name === 'default') return owner;
    if (this.asking.has(owner)) return undefined;
    this.asking.add(owner);
    try {
      // With several `export *`, try scanned files first: a library's `module.*` matches any name.
      const local = whole.filter((module) => module.startsWith(LOCAL));
      const ordered = [...local, ...whole.filter((module) => !local.includes(module))];
      return ordered.map((module) => this.member(module, name)).find((role) => role !== undefined);
    } finally {
      this.asking.delete(owner);
    }
  }

  private exportsOf(file: string): Exports {
    const known = this.exports.get(file);
    if (known) return known;
    // Files may import each other in a circle.
    let found: Exports = { named: new Map(), whole: [] };
    this.exports.set(file, found);
    try {
      found = exportsOf(parseSource(this.texts.get(file) ?? '', file), this.surroundingsOf(file));
    } catch {
      // A file that does not parse is reported when it is surveyed.
    }
    this.exports.set(file, found);
    return found;
  }
}
