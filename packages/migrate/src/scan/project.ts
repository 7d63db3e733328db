import type { NodePath } from '@babel/traverse';
import { basename, dirname, parse, resolve } from 'node:path';
import { APIS, type Api, type Role } from './apis.js';
import type { Outline } from './outline.js';
import { child, children, dottedName, keyOf, nameOf, parseSource, withScopes } from './syntax.js';
import { FOREIGN, Tracer, type Surroundings } from './tracer.js';

/** A scanned file, imported as a module, has the role `file:` followed by its path. */
const LOCAL = 'file:';
const EXTENSIONS = ['ts', 'tsx', 'js', 'jsx', 'mts', 'mjs', 'cts', 'cjs'];
const ALIAS = /^(?:[~#$/]|@\/)/;

interface Module {
  readonly realPath: string;
  readonly text: string;
  readonly outline: Outline;
}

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
  private readonly texts: ReadonlyMap<string, string>;
  /** For each file, those that import it by a relative path. */
  private readonly importers = new Map<string, string[]>();
  /** The files that import a unit library, or a file that exports some of one. */
  private readonly users = new Set<string>();
  /** What the files import by name: packages, and aliases such as `~/lib`. */
  readonly specifiers = new Set<string>();

  constructor(
    private readonly api: Api,
    modules: readonly Module[],
  ) {
    this.texts = new Map(modules.map(({ realPath, text }) => [realPath, text]));
    for (const { realPath, outline } of modules)
      for (const specifier of outline.specifiers) this.addImport(specifier, realPath);
    this.followExports();
  }

  /** Whether a value in `file` may be traced to a unit library. */
  getsLibrary(file: string): boolean {
    return this.users.has(file);
  }

  surroundingsOf(file: string): Surroundings {
    return {
      api: this.api,
      getsLibrary: this.getsLibrary(file),
      imported: (specifier) => this.imported(specifier, file),
      member: (owner, name) => this.member(owner, name),
    };
  }

  /** Whether the scan has seen who imports `file`. */
  knowsImportersOf(file: string): boolean {
    if (!this.importers.has(file)) return false;
    const names = new Set(
      [...this.texts.keys()].flatMap((each) => [parse(each).name, basename(dirname(each))]),
    );
    // An alias may lead to any file, and through that to this one.
    return ![...this.specifiers].some(
      (each) => !this.api.specifier.test(each) && (ALIAS.test(each) || names.has(parse(each).name)),
    );
  }

  private addImport(specifier: string, importer: string): void {
    if (!specifier.startsWith('.')) this.specifiers.add(specifier);
    if (this.libraryOf(specifier) !== undefined) this.users.add(importer);
    const file = this.fileOf(specifier, importer);
    if (file === undefined) return;
    const importers = this.importers.get(file) ?? [];
    importers.push(importer);
    this.importers.set(file, importers);
  }

  /** Adds the importers of each file that passes a library on, until there are no more. */
  private followExports(): void {
    for (let known = 0; known < this.users.size;) {
      known = this.users.size;
      // A file may export more, now that more of its imports are followed.
      this.exports.clear();
      const importers = [...this.users].flatMap((file) => {
        const others = this.importers.get(file)?.filter((each) => !this.users.has(each)) ?? [];
        return others.length > 0 && this.holdsLibrary(LOCAL + file) ? others : [];
      });
      for (const importer of importers) this.users.add(importer);
    }
  }

  /** Whether `role` is a library's, or that of a file which exports such a value. */
  private holdsLibrary(role: Role | undefined, seen = new Set<Role>()): boolean {
    if (!role || seen.has(role)) return false;
    if (!role.startsWith(LOCAL)) return true;
    seen.add(role);
    const { named, whole, self } = this.exportsOf(role.slice(LOCAL.length));
    return [self, ...named.values(), ...whole].some((each) => this.holdsLibrary(each, seen));
  }

  private libraryOf(specifier: string): Role | undefined {
    if (this.api.specifier.test(specifier)) return 'module';
    if (APIS.some((other) => other.specifier.test(specifier))) return FOREIGN;
    return specifier.startsWith('@openunits/') ? FOREIGN : undefined;
  }

  private fileOf(specifier: string, importer: string): string | undefined {
    if (!specifier.startsWith('.')) return undefined;
    const path = resolve(dirname(importer), specifier);
    if (this.texts.has(path)) return path;
    // TypeScript imports a.ts as a.js.
    for (const stem of [path, path.replace(/\.[cm]?jsx?$/, ''), resolve(path, 'index')]) {
      const extension = EXTENSIONS.find((each) => this.texts.has(`${stem}.${each}`));
      if (extension !== undefined) return `${stem}.${extension}`;
    }
    return undefined;
  }

  private imported(specifier: string, importer: string): Role | undefined {
    const file = this.fileOf(specifier, importer);
    if (file === undefined) return this.libraryOf(specifier);
    return this.users.has(file) ? (this.exportsOf(file).self ?? LOCAL + file) : undefined;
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
      const program = withScopes(parseSource(this.texts.get(file) ?? '', file));
      found = exportsOf(program, this.surroundingsOf(file));
    } catch {
      // A file that does not parse is reported when it is surveyed.
    }
    this.exports.set(file, found);
    return found;
  }
}
