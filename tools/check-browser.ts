// Bundles core and the three adapters, checks their size, and runs the conformance cases in
// headless Chromium. Set CHROMIUM if the browser is not on the PATH as "chromium".
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle, measureBundles } from './bundle.js';

const PAGE_SCRIPT = `
  import { formatReport, runAdapter, runCore } from '@openunits/conformance';
  import { subjects } from './conformance/test/subjects.ts';
  const reports = [['core', runCore()], ...Object.entries(subjects).map(([name, subject]) => [name, runAdapter(subject)])];
  const lines = reports.map(([name, report]) => name + ': ' + formatReport(report));
  const sound = reports.every(([, report]) => report.failed === 0 && report.passed > 0);
  document.querySelector('pre').textContent = [...lines, sound ? 'All hold.' : 'Some fail.'].join('\\n');
`;

function runInBrowser(folder: string): string {
  const onError = "onerror = (message) => { document.querySelector('pre').textContent = message; }";
  writeFileSync(
    join(folder, 'page.html'),
    `<!doctype html><meta charset="utf-8"><pre></pre><script>${onError}</script><script type="module">${bundle(PAGE_SCRIPT)}</script>`,
  );
  const flags = [
    '--headless',
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    `--user-data-dir=${join(folder, 'profile')}`,
    // Chromium will not start its sandbox as root.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const page = pathToFileURL(join(folder, 'page.html')).href;
  const dom = execFileSync(process.env['CHROMIUM'] ?? 'chromium', [...flags, '--dump-dom', page], {
    encoding: 'utf8',
    stdio: 'pipe',
    timeout: 120_000,
    maxBuffer: 2 ** 24,
  });
  return /<pre>([^]*?)<\/pre>/.exec(dom)?.[1] ?? dom;
}

const sizes = measureBundles();
console.table(sizes);
const folder = mkdtempSync(join(tmpdir(), 'openunits-browser-'));
try {
  const outcome = runInBrowser(folder);
  console.log(outcome);
  const grown = sizes.filter((size) => size['gzipped bytes'] > (size.alarm ?? Infinity));
  for (const { name } of grown)
    console.log(
      `Past its alarm: ${name}. See what grew, and raise the alarm if that is worth its size.`,
    );
  if (!outcome.endsWith('All hold.') || grown.length > 0) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
