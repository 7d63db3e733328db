import { escapeControls } from '@openunits/core/toolkit';
import { Command, CommanderError, type ParseOptionsResult } from 'commander';
import { createContext, type CommonFlags } from './context.js';
import { EXIT_USAGE, Failure, systemCode } from './failure.js';
import { jsonLine } from './io/messages.js';
import type { Streams } from './io/streams.js';
import { defineProgram } from './program.js';

/** Put before `-40 degF` to hide its minus from commander. No real argument can contain it. */
const MASK = '\0';

/** A command that takes `-40 degF` for an operand, where commander would see an option. */
class QuantityCommand extends Command {
  override createCommand(name?: string): Command {
    return new QuantityCommand(name);
  }

  override parseOptions(args: string[]): ParseOptionsResult {
    const takesValue = (arg?: string): boolean =>
      this.options.some(
        ({ long, short, required }) =>
          required && arg !== undefined && (arg === long || arg === short),
      );
    const masked = args.map((arg, index) =>
      /^-[\d.(]/.test(arg) && !takesValue(args[index - 1]) ? MASK + arg : arg,
    );
    const { operands, unknown } = super.parseOptions(masked);
    const unmask = (arg: string): string => (arg.startsWith(MASK) ? arg.slice(1) : arg);
    return { operands: operands.map(unmask), unknown: unknown.map(unmask) };
  }
}

/** Runs the command with these arguments, without the program's name, and returns its exit code. */
export async function run(args: readonly string[], streams: Streams): Promise<number> {
  const program = new QuantityCommand().exitOverride().configureOutput({
    writeOut: (text) => streams.stdout.write(text),
    writeErr: (text) => streams.stderr.write(text.split('\n').map(escapeControls).join('\n')),
  });
  let exitCode = 0;
  defineProgram(program, async (work) => {
    exitCode = await work(await createContext(program.opts<CommonFlags>(), streams));
  });
  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_USAGE;
    if (!(error instanceof Failure)) throw error;
    const { code, message } = error;
    if (program.opts<CommonFlags>().json)
      streams.stdout.write(jsonLine({ error: { code, message } }));
    streams.stderr.write(`error: ${escapeControls(message)}\n`);
    return error.exitCode;
  }
}

/** Runs the command as the current process. */
export function main(): void {
  process.stdout.on('error', (error: Error) => {
    // The reader closed the pipe, as `head` does. That is not an error.
    if (systemCode(error) === 'EPIPE') process.exit(0);
    process.stderr.write(`error: Cannot write to standard output: ${error.message}\n`);
    process.exit(EXIT_USAGE);
  });
  // If standard error is closed, finish the work anyway.
  process.stderr.on('error', () => undefined);
  void run(process.argv.slice(2), process).then((exitCode) => {
    process.exitCode = exitCode;
  });
}
