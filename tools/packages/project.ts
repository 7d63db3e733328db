// Scratch projects outside the checkout, and the commands that run in them.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from '../workspace.js';

/** Rewrites the imports in a piece of code for the way in which the packages were installed. */
export type Rename = (code: string) => string;

// npm's own variables would point the installs below back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:package|lifecycle|config_(?:local_)?prefix|config_allow)/i.test(name),
  ),
);

export function execute(cwd: string, command: string, ...args: string[]): string {
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (cause) {
    const { stdout, stderr } = cause as { stdout?: string; stderr?: string };
    console.error(`${command} ${args.join(' ')}\n${stdout ?? ''}${stderr ?? ''}`);
    process.exit(1);
  }
}

export function tool(name: string): string {
  return join(ROOT, 'node_modules', '.bin', name);
}

export function expectOutput(actual: string, expected: string): void {
  if (actual.trim() !== expected) throw new Error(`Expected\n${expected}\nbut got\n${actual}`);
}

export function createProject(project: string): void {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
}

export function install(project: string, ...specifiers: string[]): void {
  execute(project, 'npm', 'install', '--no-audit', '--prefer-offline', ...specifiers);
}

export function packageIn(tarball: string): string {
  return basename(tarball).replace(/^openunits-(.*?)-\d.*/, '@openunits/$1');
}
