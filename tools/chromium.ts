import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

/** Starts the machine's own Chromium, headless. */
export function launch(): Promise<Browser> {
  const name = process.env['CHROMIUM'] ?? 'chromium';
  const folders = process.env['PATH']?.split(delimiter) ?? [];
  const executablePath = [...folders.map((folder) => join(folder, name)), name].find(existsSync);
  assert.ok(executablePath, 'Put chromium on the PATH, or set CHROMIUM to its path.');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
