import { InvalidArgumentError, Option, type Command } from 'commander';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ConvertFlags } from './commands/convert.js';
import type { DifferencesFlags } from './commands/differences.js';
import type { LinkedDataFlags } from './commands/linked-data.js';
import type { ListFlags } from './commands/list.js';
import type { ScanFlags } from './commands/scan.js';
import type { TranslateFlags } from './commands/translate.js';
import type { Context } from './context.js';
import { addEverydayFlags } from './everyday-flags.js';
import { SOURCES, TARGETS } from './notations/index.js';
import { isLibrary, LIBRARIES } from './notations/libraries.js';
import { isModule } from './notations/locate.js';

/** Runs the work of the chosen command, which returns the exit code. */
export type Perform = (work: (context: Context) => Promise<number>) => Promise<void>;

function examples(...lines: readonly string[]): string {
  return `\nExamples:\n${lines.map((line) => `  openunits ${line}`).join('\n')}`;
}

function language(of: string): Option {
  return new Option('--lang <code>', `the language ${of}`).choices(['en', 'fr']).default('en');
}

/** An option that takes one of `names`, or a file or package that exports an adapter. */
function nameOrModule(flags: string, description: string, names: readonly string[]): Option {
  const choices = `${names.join(', ')}, or an adapter's installed package or file, such as ./mine.mjs`;
  return new Option(flags, `${description}: ${choices}`).argParser((name) => {
    if (names.includes(name) || isModule(name)) return name;
    throw new InvalidArgumentError(`Allowed choices are ${choices}.`);
  });
}

function addFileFlags(command: Command, withColumn: string): Command {
  return command
    .optionsGroup('Files:')
    .option('--file <path>', 'read from this file (default: standard input)')
    .option('--column <name>', `the input is a table: ${withColumn}`)
    .option(
      '--delimiter <character>',
      "the table's delimiter, or ' ' for aligned columns (default: detected)",
    )
    .option('--output <path>', 'write this file, replacing it only once it is complete')
    .addOption(
      new Option('--encoding <name>', "the output's encoding (default: utf8)").choices([
        'utf8',
        'utf-8',
        'latin1',
      ]),
    );
}

function addParse(program: Command, perform: Perform): void {
  program
    .command('parse')
    .description('show the tree, standard form, dimension and canonical form of an expression')
    .argument('<expression>', 'OpenUnits text')
    .addHelpText('after', examples("parse '15e5 kW/(K m)'", "parse 'Mg {chem: CO2}' --json"))
    .action((input: string) =>
      perform(async (context) =>
        (await import('./commands/parse.js')).parseCommand(input, context),
      ),
    );
}

function addTranslate(program: Command, perform: Perform): void {
  const command = program
    .command('translate')
    .description("rewrite units from one library's or notation's spelling in another's")
    .argument('[expression]', 'without one, reads --file or standard input, one expression a line')
    .addOption(
      nameOrModule('--from <name>', 'how the input is written', SOURCES).default('openunits'),
    )
    .addOption(nameOrModule('--to <name>', 'how to write the result', TARGETS).default('openunits'))
    .option('--literal', 'accept readings that are legal but probably not meant, such as kkm')
    .addOption(language('of --to words'))
    .optionsGroup('mathjs:')
    .addOption(
      new Option(
        '--marks <action>',
        'refuse a mark such as {chem: CO2}, or define a mathjs unit for it',
      ).choices(['refuse', 'define']),
    )
    .addOption(
      new Option(
        '--missing <action>',
        'for a unit that mathjs lacks: re-express it in other units, or define it in mathjs',
      ).choices(['re-express', 'define']),
    )
    .optionsGroup('Astronomy:')
    .option(
      '--validate',
      'also say whether the units are recognised, recommended and within constraints',
    )
    .option(
      '--lenient',
      'accept non-standard forms found in real headers, such as JY/BEAM and erg/cm2/s',
    )
    .option('--portable', 'write only what is valid in the target, re-expressed if need be')
    .addHelpText(
      'after',
      examples(
        "translate '15e5 kW/(K m)' --to mathjs",
        "translate '2 t' --from convert-units --to js-quantities",
        "translate '-40 degF' --to mathjs",
        'translate --from everyday --file data.csv --column Unit',
      ),
    )
    .action((input: string | undefined, flags: TranslateFlags) =>
      perform(async (context) =>
        (await import('./commands/translate.js')).translateCommand(input, flags, context),
      ),
    );
  addFileFlags(command, 'translate this column into a new one beside it');
  addEverydayFlags(command);
  command.option('--like <unit>', 'a unit that the input must convert to, such as degC');
  command.option('--dimension <dimension>', 'the dimension that the input must have, such as MT-1');
}

function libraryToScan(): Option {
  return new Option('--from <library>', 'the library that the program uses')
    .choices(LIBRARIES)
    .argParser((name) => {
      if (isLibrary(name)) return name;
      throw new InvalidArgumentError(
        `Allowed choices are ${LIBRARIES.join(', ')}. A scan does not know the calls of other libraries. With an adapter for one, "openunits differences" lists the names to look for.`,
      );
    })
    .makeOptionMandatory();
}

function libraryToMoveTo(): Option {
  const names = [...LIBRARIES, 'openunits'];
  return nameOrModule('--to <library>', 'the library to move to', names).makeOptionMandatory();
}

function addDifferences(program: Command, perform: Perform): void {
  program
    .command('differences')
    .description('list the unit names that change meaning or spelling between two libraries')
    .addOption(
      nameOrModule('--from <library>', 'the library to move from', LIBRARIES).makeOptionMandatory(),
    )
    .addOption(libraryToMoveTo())
    .addHelpText(
      'after',
      examples(
        'differences --from convert-units --to mathjs',
        'differences --from js-quantities --to openunits --json',
      ),
    )
    .action((flags: DifferencesFlags) =>
      perform(async (context) =>
        (await import('./commands/differences.js')).differencesCommand(flags, context),
      ),
    );
}

function addScan(program: Command, perform: Perform): void {
  program
    .command('scan')
    .description(
      'find the unit literals that a program passes to a library, and what to write in another',
    )
    .argument('<path...>', 'JavaScript or TypeScript files, or folders of them')
    .addOption(libraryToScan())
    .addOption(libraryToMoveTo())
    .option('--strict', 'fail if the scan is incomplete, as when a call could not be judged')
    .option('--fix', 'rewrite each literal whose replacement is certain, and list the rest')
    .option('--all', 'list every place, and the literals that can stay too')
    .addHelpText('after', examples('scan src --from convert-units --to mathjs'))
    .action((paths: string[], flags: ScanFlags) =>
      perform(async (context) =>
        (await import('./commands/scan.js')).scanCommand(paths, flags, context),
      ),
    );
}

function precision(text: string): number {
  if (/^(?:[1-9]|[12]\d|3[0-4])$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 1 to 34.');
}

function addConvert(program: Command, perform: Perform): void {
  const command = program
    .command('convert')
    .description("work out a calculation on quantities, or convert a table's column")
    .argument('[expression]', 'quantities with + - * /, parentheses and whole powers')
    .argument(
      '[target]',
      "a unit, several such as 'ft;in', or best (default: the expression's own)",
    )
    .option('--to <unit>', 'the target unit; required for a table')
    .option(
      '--precision <digits>',
      'how many significant digits to print (default: 16, or 15 in a table)',
      precision,
    )
    .optionsGroup('Showing the result to a person:')
    .option(
      '--locale <tag>',
      "the reader's language and region, such as de or en-GB; with best, also their units",
    )
    .option('--usage <name>', 'choose the unit for a use, such as road, person-height or weather')
    .addOption(
      new Option(
        '--system <name>',
        "choose the unit from this system, and not from the locale's",
      ).choices(['metric', 'US', 'UK']),
    )
    .optionsGroup('Conversions that need a choice:')
    .option('--reciprocal', 'take the reciprocal if need be, as from L/100km to mpg')
    .addOption(
      new Option(
        '--angle <unit>',
        'the angle to treat as the number 1, as from rad/s to Hz',
      ).choices(['radian', 'turn']),
    )
    .option('--atmosphere <pressure>', "the air pressure, such as '1 atm', for gauge pressures")
    .addHelpText(
      'after',
      examples(
        'convert 5m/s mi/hr',
        "convert '60mi/hr * 30min' mi",
        "convert '1.8 m' 'ft;in'",
        "convert '5 km' best --locale en-US --usage road",
        'convert --file data.csv --column Amount --unit-column Unit --to kg',
      ),
    )
    .action((input: string | undefined, target: string | undefined, flags: ConvertFlags) =>
      perform(async (context) =>
        (await import('./commands/convert.js')).convertCommand(input, target, flags, context),
      ),
    );
  addFileFlags(command, 'convert this column into a new one beside it')
    .option('--unit-column <name>', "the column that holds each row's unit")
    .option('--unit <unit>', 'the unit of every row (default: from the cell or the header)')
    .option('--units-row', 'the row under the header holds units (default: detected)')
    .option('--no-units-row', 'the row under the header holds data')
    .option(
      '--missing <value>',
      'a value that marks missing data, such as -9999; may be repeated',
      (value: string, earlier: readonly string[] | undefined) => [...(earlier ?? []), value],
    );
  addEverydayFlags(command);
}

function addList(program: Command, perform: Perform): void {
  program
    .command('list')
    .description('list the units, with name, dimension and definition')
    .argument('[text]', 'part of a symbol, name, quantity or identifier')
    .option('--dimension <dimension>', 'only units of this dimension, such as ML-1T-2 or pressure')
    .option('--all', 'also the products and rare units of UnitsDB')
    .addOption(language('of the names'))
    .addHelpText('after', examples('list gallon', 'list --dimension ML2T-2 --lang fr'))
    .action((text: string | undefined, flags: ListFlags) =>
      perform(async (context) =>
        (await import('./commands/list.js')).listCommand(text, flags, context),
      ),
    );
}

function addDescribe(program: Command, perform: Perform): void {
  program
    .command('describe')
    .description('show the names, quantities and identifiers of an expression')
    .argument('<expression>', 'standard or everyday text, or the identifier of a unit or quantity')
    .addOption(language('of the names'))
    .addHelpText('after', examples("describe 'kW/(K m)'", 'describe psi --lang fr'))
    .action((input: string, flags: Pick<ListFlags, 'lang'>) =>
      perform(async (context) =>
        (await import('./commands/describe.js')).describeCommand(input, flags, context),
      ),
    );
}

function addLinkedData(program: Command, perform: Perform): void {
  program
    .command('linked-data')
    .description('describe UCUM codes as linked data, as the uom project does')
    .argument('[file]', 'one UCUM code a line (default: standard input)')
    .option('-s, --si <table>', 'labels and SI symbols by UCUM code (default: our catalog)')
    .option('-p, --prefixes <table>', 'labels of prefixes')
    .option('-e, --exponents <table>', 'labels of powers')
    .option('-m, --mappings <table>', 'terms of other ontologies by UCUM code')
    .option('-b, --base-iri <iri>', 'the namespace of the units (default: https://w3id.org/uom/)')
    .option('-x, --exclude-mappings', 'leave out the terms of other ontologies')
    .addOption(
      new Option(
        '-f, --format <name>',
        'the output format (default: ttl, or json-ld with --json)',
      ).choices(['ttl', 'json-ld', 'xml', 'html']),
    )
    .option('-l, --lang <tag>', 'the language of the labels; any but en and fr needs tables', 'en')
    .option('--no-strict', 'skip an invalid code, where the default is to write nothing')
    .addHelpText(
      'after',
      examples('linked-data codes.txt', 'linked-data codes.txt -f html -m mappings.csv'),
    )
    .action((path: string | undefined, flags: LinkedDataFlags) =>
      perform(async (context) =>
        (await import('./commands/linked-data.js')).linkedDataCommand(path, flags, context),
      ),
    );
}

/** Declares the commands. Each loads its code only when it is the one that runs. */
export function defineProgram(program: Command, perform: Perform): void {
  const { version } = JSON.parse(readFileSync(join(__dirname, '..', 'package.json'), 'utf8')) as {
    version: string;
  };
  program
    .name('openunits')
    .description('Reads, writes and translates units: the right value or a clear refusal.')
    .version(version)
    .option('--json', 'print JSON, one object a line')
    .option('--definitions <file>', 'add the units of a local definitions file')
    .option(
      '--input-encoding <name>',
      'the encoding of the files read, such as cp850 (default: UTF-8, UTF-16 or Windows-1252, detected)',
    )
    .configureHelp({ showGlobalOptions: true })
    .addHelpText(
      'after',
      `${examples("parse '15e5 kW/(K m)'", "translate '3 Gy' --to mathjs", "convert '60mi/hr * 30min' mi")}\n\nExit status: 0 for success, 1 for refused input, 2 for wrong usage.`,
    );
  for (const add of [
    addParse,
    addTranslate,
    addDifferences,
    addScan,
    addConvert,
    addList,
    addDescribe,
    addLinkedData,
  ])
    add(program, perform);
}
