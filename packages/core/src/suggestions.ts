import { OpenUnitsError, restated } from './errors.js';

/** Each trial reads the whole text again, so their number is bounded. */
const MOST_TRIALS = 24;

/**
 * Keeps the suggestions for which `read` returns a truthy value. One that throws, as when a second
 * word is misspelt too, is replaced by that error's suggestions.
 *
 * @internal
 */
export function soundSuggestions(
  suggestions: readonly string[],
  read: (text: string) => unknown,
): string[] {
  const candidates = new Set(suggestions);
  const sound: string[] = [];
  let trials = 0;
  for (const text of candidates) {
    if (++trials > MOST_TRIALS) break;
    try {
      if (read(text)) sound.push(text);
    } catch (error) {
      if (!(error instanceof OpenUnitsError)) throw error;
      for (const next of error.suggestions) candidates.add(next);
    }
  }
  return sound;
}

/**
 * Runs `read` on `source`. A refusal keeps only the suggestions that `accepts` takes.
 *
 * @internal
 */
export function withSoundSuggestions<Source, Result>(
  source: Source,
  read: (source: Source | string) => Result,
  accepts: (text: string) => unknown = read,
): Result {
  try {
    return read(source);
  } catch (error) {
    if (!(error instanceof OpenUnitsError) || error.suggestions.length === 0) throw error;
    const suggestions = soundSuggestions(error.suggestions, accepts);
    throw restated(error, { span: error.span, suggestions, cause: undefined });
  }
}
