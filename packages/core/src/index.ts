/**
 * Parses and generates the OpenUnits syntax through a neutral tree.
 *
 * @packageDocumentation
 */

export type {
  Adapter,
  AdapterOptions,
  Library,
  NameTable,
  NativeContent,
  NativeTerm,
  NativeText,
  ReadingOptions,
} from './adapter/contract.js';
export { defineAdapter } from './adapter/define-adapter.js';
export { migrate, migrateText, migrateUnit, type UnitMigration } from './adapter/migrate.js';
export { standardAdapter } from './adapter/standard-adapter.js';
export { bestUnit, type BestUnitOptions } from './conversion/best-unit.js';
export { compare, converter } from './conversion/convert.js';
export type { QuantitySchemaOptions } from './conversion/field.js';
export type { LikeOption } from './conversion/like.js';
export { partsOf, quantityOf, type QuantityParts } from './conversion/parts.js';
export type { ConversionOptions } from './conversion/quantity.js';
export type {
  AssumedReading,
  QuantityAssumption,
  ReaderNotes,
  ReaderOptions,
} from './conversion/reader.js';
export {
  quantitySchema,
  type QuantityIssue,
  type QuantitySchema,
  type QuantitySchemaOptionsWith,
} from './conversion/schema.js';
export { simplify } from './conversion/simplify.js';
export { splitUnits, type SplitOptions } from './conversion/split-units.js';
export { toUnit } from './conversion/to-unit.js';
export { valueIn } from './conversion/value-in.js';
export { definitionsOf, type Options } from './definitions/defaults.js';
export type { PrefixRule } from './definitions/file.js';
export type { Definitions, PrefixDefinition, UnitDefinition } from './definitions/vocabulary.js';
export {
  OpenUnitsError,
  type ErrorCode,
  type ErrorDetails,
  type ErrorReason,
  type OptionAdvice,
  type Span,
} from './errors.js';
export { LIMITS } from './limits.js';
export { loadDefinitions } from './loading/load.js';
export { canonical, equivalent, siValue } from './meaning/canonical.js';
export { check, type LiteralOption, type Warning } from './meaning/check.js';
export {
  dimension,
  formatDimension,
  parseDimension,
  type Dimension,
  type DimensionSymbol,
} from './meaning/dimension.js';
export type { WarningCode, WarningReason } from './meaning/doubts.js';
export type { Ratio } from './ratio.js';
export { format } from './syntax/format.js';
export { decodeLatin1, encodeLatin1 } from './syntax/latin1.js';
export { parse, safeParse, type ParseResult } from './syntax/parse.js';
export { fromPolish, toPolish } from './syntax/polish.js';
export type { Source, UnitText } from './syntax/resolve.js';
export type {
  ChemicalMark,
  CurrencyMark,
  Expression,
  Factor,
  Mark,
  NumberNode,
  Product,
  Quotient,
  SpellingDoubts,
  UnitNode,
  UserMark,
} from './tree.js';
