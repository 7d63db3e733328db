// Measures the built packages beside their peers. An argument selects rows by name.
import { cpus } from 'node:os';
import { measureBundles } from '../bundle.js';
import { measureFiles } from './files.js';
import { measureSpeed } from './speed.js';
import { measureStartUp } from './start-up.js';

const filter = process.argv[2];
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model ?? 'unknown processor'}`,
);
console.table(measureSpeed(filter ?? ''));
if (filter === undefined) {
  console.table(measureBundles());
  console.table([measureStartUp()]);
}
if (filter === undefined || filter === 'files') console.table(measureFiles());
