import Ajv from 'ajv';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import stored from '../../definitions/intl-preferences.json';
import schema from '../../definitions/intl-preferences.schema.json';
import { preferenceTable, readCldr } from '../cldr-preferences.js';
import { ROOT } from '../workspace.js';

test('the stored preferences are those of cldr-core: run `npm run preferences` if not', () => {
  expect(stored).toEqual(preferenceTable());
  expect(new Ajv().validate(schema, stored)).toBe(true);
});

test("the package carries Unicode's licence", () => {
  const licence = readFileSync(join(ROOT, 'packages/intl/LICENSE-UNICODE'), 'utf8');
  expect(licence).toBe(readCldr('LICENSE'));
});
