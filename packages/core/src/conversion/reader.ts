import type { Options } from '../definitions/defaults.js';
import type { Span } from '../errors.js';
import type { Expression } from '../tree.js';
import type { LikeOption } from './like.js';

/** A meaning that a reader took for a word, although it depends on the writer's region or field. */
export interface QuantityAssumption {
  /** Where the word stands. */
  readonly span: Span;
  /** What the word was taken for, as standard text. */
  readonly taken: string;
  /** What else it may mean. */
  readonly alternatives: readonly string[];
  /** The same in one sentence, for the person who typed. */
  readonly message: string;
}

/** The tree for one meaning of an ambiguous word, such as the UK `pint`, with that assumption. */
export interface AssumedReading {
  readonly tree: Expression;
  readonly assumption: QuantityAssumption;
}

/** What a reader knows about a text that its tree does not show. */
export interface ReaderNotes {
  /** For each word that was assumed, a reading for each of its meanings. The one taken is first. */
  readonly assumed: readonly (readonly AssumedReading[])[];
  /** False for `fortnight`, although its tree is `14 d`. */
  readonly hasNumber: boolean;
  /** True for `5 basis points`, although its tree is a plain number. */
  readonly hasUnit: boolean;
}

/** What `quantitySchema` gives to its `read` function. A wrapper around a reader should pass all of it on. */
export interface ReaderOptions extends Options, LikeOption {
  /** Called before the reader returns a tree. A reader with nothing to add to its tree need not call it. */
  readonly onNotes?: ((notes: ReaderNotes) => void) | undefined;
}
