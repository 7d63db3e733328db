// Tests run from source, so they need no build. Each project passes its own folder as --roots.
module.exports = {
  rootDir: __dirname,
  testMatch: ['**/test/**/*.test.ts'],
  modulePathIgnorePatterns: ['/dist/', '/.nx/'],
  testTimeout: 60_000,
  moduleNameMapper: {
    '^@openunits/conformance$': '<rootDir>/conformance/src/index.ts',
    '^@openunits/([^/]+)/([^/.]+)$': '<rootDir>/packages/$1/src/$2.ts',
    '^@openunits/([^/]+)$': '<rootDir>/packages/$1/src/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  transform: {
    '\\.ts$': [
      'ts-jest',
      { tsconfig: { module: 'commonjs', target: 'es2022', isolatedModules: true, rootDir: '.' } },
    ],
  },
};
