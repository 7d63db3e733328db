// Tests run from source, so they need no build.

/** The entry of mathjs, also under an alias such as `mathjs-11.12.0`. */
const MATHJS = 'node_modules/mathjs[^/]*/lib/cjs/index\\.js$';

module.exports = {
  rootDir: __dirname,
  testMatch: ['**/test/**/*.test.ts'],
  // The example is a package of its own, whose tests run under node:test.
  testPathIgnorePatterns: ['/node_modules/', '<rootDir>/examples/'],
  modulePathIgnorePatterns: ['/dist/', '/.nx/'],
  testTimeout: 60_000,
  moduleNameMapper: {
    '^@openunits/conformance$': '<rootDir>/conformance/src/index.ts',
    '^@openunits/([^/]+)/([^/.]+)$': '<rootDir>/packages/$1/src/$2.ts',
    '^@openunits/([^/]+)$': '<rootDir>/packages/$1/src/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  transform: { [`\\.ts$|${MATHJS}`]: '<rootDir>/tools/jest-transform.js' },
  transformIgnorePatterns: [],
};
