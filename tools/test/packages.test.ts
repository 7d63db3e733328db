// What a publisher would check by eye, in each package's README and manifest.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, normalize } from 'node:path';
import { packageFolders, ROOT } from '../workspace.js';

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');
const root = JSON.parse(read(ROOT, 'package.json'));

describe.each(packageFolders().map((folder) => [basename(folder), folder]))('%s', (_, folder) => {
  const manifest = JSON.parse(read(folder, 'package.json'));
  const readme = read(folder, 'README.md');

  test('no link in the README leaves the tarball, except to the web', () => {
    const prose = readme.replace(/^```[^]*?^```/gm, '').replace(/`.*?`/g, '');
    const paths = [...prose.matchAll(/(?:\]\(|^\[.*\]: +)(?!https:|#)([^)#\s]+)/gm)].map(
      ([, path]) => normalize(path),
    );
    const isPacked = (path: string) =>
      ['LICENSE', ...manifest.files].includes(path.split('/')[0]) && existsSync(join(folder, path));
    expect(paths.filter((path) => !isPacked(path))).toEqual([]);
  });

  test('the README names no repository or page that a reader on npm lacks', () => {
    expect(readme.match(/repository|\bthe manual\b|`docs`|\bdocs\/|\w\.md\b/gi)).toBeNull();
  });

  test("a package that imports core's internal entry depends on core's exact version", () => {
    const sources = readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' });
    const usesInternal = sources.some(
      (path) =>
        path.endsWith('.ts') && read(folder, 'src', path).includes("'@openunits/core/internal'"),
    );
    const { version } = JSON.parse(read(ROOT, 'packages/core/package.json'));
    const allowed = usesInternal ? [version] : [version, `^${version}`, undefined];
    expect(allowed).toContain(manifest.dependencies?.['@openunits/core']);
  });

  test("the licence and the Node version are the project's", () => {
    expect(read(folder, 'LICENSE')).toBe(read(ROOT, 'LICENSE'));
    expect(manifest.license).toContain(root.license);
    expect(manifest.engines).toEqual(root.engines);
  });
});
