// Splits Vue, Svelte, Astro and HTML files into their scripts and the markup around them.

/** A comment, which is passed over, or a script with its attributes. */
const SCRIPT =
  /<!--[^]*?-->|(<script(?=[\s>])(?:"[^"]*"|'[^']*'|[^"'>])*(?<!\/)>)([^]*?)(?:<\/script\s*>|$)/gi;
const NO_CODE = /\stype\s*=\s*(?!["']?(?:module|[\w/]*(?:script|babel|jsx|ts)\b))/i;
const FRONT_MATTER = /^(\s*---)([^]*?)^---/m;

export interface Script {
  /** The script, padded with spaces so that its lines and columns match the file's. */
  readonly code: string;
  /** A file name that tells its language. */
  readonly name: string;
  /** The file, with this script blanked out. */
  readonly outside: string;
}

function blank(text: string): string {
  return text.replace(/[^\r\n]/g, ' ');
}

/** The scripts of a file, and its `template`: the file with all of them blanked out. */
export function splitMarkup(text: string, path: string): { scripts: Script[]; template: string } {
  const front = /\.astro$/i.test(path) ? FRONT_MATTER.exec(text) : null;
  const scripts: Script[] = [];
  let template = text;
  for (const match of [...(front ? [front] : []), ...text.matchAll(SCRIPT)]) {
    const [, opening, code = ''] = match;
    if (opening === undefined || NO_CODE.test(opening)) continue;
    const start = match.index + opening.length;
    const without = (whole: string): string =>
      whole.slice(0, start) + blank(code) + whole.slice(start + code.length);
    const [, language = 'tsx'] = /\slang\s*=\s*["']?([jt]sx?)\b/i.exec(opening) ?? [];
    scripts.push({
      code: blank(text.slice(0, start)) + code,
      name: `script.${language}`,
      outside: without(text),
    });
    template = without(template);
  }
  return { scripts, template };
}
