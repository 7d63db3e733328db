// Measures the built packages beside their peers. An argument selects rows by name, or is
// sizes, start, types, files or scan. A number after the last two sets how many rows or files.
import { cpus } from 'node:os';
import { measureBundles } from '../bundle.js';
import { measureFiles } from './files.js';
import { measureScan } from './scan.js';
import { measureSpeed } from './speed.js';
import { measureStartUp } from './start-up.js';
import { measureTypeCheck } from './type-check.js';

const [filter, count] = process.argv.slice(2);
const size = count === undefined ? undefined : Number(count);
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model ?? 'unknown processor'}`,
);
void measureSpeed(filter ?? '').then(async (speeds) => {
  if (speeds.length > 0) console.table(speeds);
  if ((filter ?? 'sizes') === 'sizes') console.table(measureBundles());
  if ((filter ?? 'start') === 'start')
    console.table(
      [
        ['parse', '15e5 kW/(K m)'],
        ['convert', '5m/s', 'mi/hr'],
      ].map(measureStartUp),
    );
  if ((filter ?? 'types') === 'types') console.table(measureTypeCheck());
  if ((filter ?? 'files') === 'files') console.table(measureFiles(size));
  if ((filter ?? 'scan') === 'scan') console.table(await measureScan(size));
});
