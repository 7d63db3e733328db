// Writes each entry point's public surface to its package's etc/ folder. With --check, fails if
// a report is out of date instead. Needs a build.
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { packageFolders, publicEntries, readManifest } from './workspace.js';

const checking = process.argv.includes('--check');

for (const folder of packageFolders()) {
  mkdirSync(join(folder, 'etc'), { recursive: true });
  for (const [, types] of publicEntries(readManifest(folder))) {
    // API Extractor reports nothing for `export =`, so it reads a copy that has `export default`.
    const copy = join(folder, types.replace(/\.d\.ts$/, '.report.d.ts'));
    const declarations = readFileSync(join(folder, types), 'utf8');
    const needsCopy = /^export = /m.test(declarations);
    if (needsCopy) writeFileSync(copy, declarations.replace(/^export = /m, 'export default '));
    const config = ExtractorConfig.prepare({
      configObjectFullPath: undefined,
      packageJsonFullPath: join(folder, 'package.json'),
      configObject: {
        projectFolder: folder,
        mainEntryPointFilePath: needsCopy ? copy : join(folder, types),
        newlineKind: 'lf',
        compiler: { tsconfigFilePath: join(folder, 'tsconfig.build.json') },
        apiReport: {
          enabled: true,
          reportFileName: basename(types, '.d.ts'),
          reportFolder: join(folder, 'etc'),
          reportTempFolder: join(folder, 'temp'),
          // Leave out the typed entry's type-level parser and the drop-in's labels, which are not public.
          includeForgottenExports: !/\/(typed|drop-in)\.d\.ts$/.test(types),
        },
        messages: {
          // A missing TSDoc comment shows in the report as "undocumented".
          extractorMessageReporting: { default: { logLevel: ExtractorLogLevel.None } },
          tsdocMessageReporting: { default: { logLevel: ExtractorLogLevel.Warning } },
        },
      },
    });
    const { succeeded } = Extractor.invoke(config, {
      localBuild: !checking,
      messageCallback(message) {
        message.handled = message.logLevel === ExtractorLogLevel.Info;
      },
    });
    rmSync(copy, { force: true });
    if (!succeeded) process.exitCode = 1;
  }
}
console.log(
  process.exitCode
    ? 'An API report is out of date or has warnings. Run "npm run api" and review the diff.'
    : 'The API reports are up to date.',
);
