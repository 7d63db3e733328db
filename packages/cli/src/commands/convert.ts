import { convert } from '@openunits/calculator';
import { format } from '@openunits/core';
import { escapeControls } from '@openunits/core/toolkit';
import { answer, type Context } from '../context.js';
import { everydayOptions, type EverydayFlags } from '../everyday-flags.js';

export interface ConvertFlags extends EverydayFlags {
  readonly precision?: number;
}

export function convertCommand(
  input: string,
  target: string,
  flags: ConvertFlags,
  context: Context,
): number {
  const options = { ...everydayOptions(flags, context), precision: flags.precision };
  return answer(input, context, () => {
    const { value, digits, unit, text } = convert(input, target, options);
    return {
      text: `${escapeControls(text)}\n`,
      json: { value, digits, unit: format(unit, context), output: text },
    };
  });
}
