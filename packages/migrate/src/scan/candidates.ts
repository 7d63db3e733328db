// Every string in a file that is short enough to be a unit, wherever it stands.
import type { Node } from '@babel/traverse';
import { eachNode, keyOf, placeOf, sourceOf, type Tree, type Written } from './syntax.js';

const LONGEST = 48;

/** Whether a string is worth showing to a library's parser. */
export function mayBeUnit(text: string): boolean {
  return text.length <= LONGEST && /\p{L}/u.test(text);
}

/** Each match of `pattern` with its place. The text is the first group that took part. */
export function matchesIn(text: string, pattern: RegExp): Written[] {
  const found: Written[] = [];
  const lineEnds = text.matchAll(/\r\n?|\n/g);
  let [line, lineStart, next] = [1, 0, lineEnds.next().value];
  for (const match of text.matchAll(pattern)) {
    for (; next && next.index < match.index; next = lineEnds.next().value)
      [line, lineStart] = [line + 1, next.index + next[0].length];
    const groups: (string | undefined)[] = match.slice(1);
    const inner = groups.find((group) => group !== undefined)?.trim() ?? '';
    if (inner !== '') found.push({ line, column: match.index - lineStart + 1, text: inner });
  }
  return found;
}

/** A comment, or a string in either kind of quotes, as JSON with comments and JSON5 have them. */
const JSON_TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"([^"\\\r\n]*(?:\\.[^"\\\r\n]*)*)"|'([^'\\\r\n]*(?:\\.[^'\\\r\n]*)*)'/g;

function unescaped(text: string): string {
  return text.replace(/\\u([\da-f]{4})|\\(["'/])/gi, (_, code?: string, plain?: string) =>
    code === undefined ? (plain ?? '') : String.fromCharCode(parseInt(code, 16)),
  );
}

/** The keys and values of JSON, which need not be well-formed. */
export function stringsInJson(text: string): Written[] {
  return matchesIn(text, JSON_TOKEN)
    .map((each) => (each.text.includes('\\') ? { ...each, text: unescaped(each.text) } : each))
    .filter((each) => mayBeUnit(each.text));
}

/**
 * What stands between two quotes, after `attribute=` or inside of `<option>`. Any quote may open
 * a string, so that `:unit="'t'"` is found and the apostrophe in `it's` hides nothing.
 */
const LOOSE_STRING =
  /"(?=([^"\r\n]{1,99})")|'(?=([^'\r\n]{1,99})')|`(?=([^`\r\n]{1,99})`)|=(?<=\w=)([^\s"'`<>{}=]+)(?=[\s>])|>(?<=<option[^<>]{0,200}>)([^<>]+)(?=<)/gi;

/** The strings of a template, or of a script that does not parse. */
export function stringsInText(text: string): Written[] {
  return matchesIn(text, LOOSE_STRING).filter((each) => mayBeUnit(each.text));
}

function isOption(tag: Node): boolean {
  return tag.type === 'JSXIdentifier' && tag.name === 'option';
}

/** Whether most of an object's keys, and at least two, are units. */
function isKeyedByUnit(properties: readonly Node[], isUnit: (text: string) => boolean): boolean {
  if (properties.length < 2) return false;
  // The library is slow to refuse a name, so stop asking once half of the keys are no units.
  let others = 0;
  return properties.every(
    (node) => isUnit(keyOf({ node }) ?? '') || ++others * 2 < properties.length,
  );
}

/** The strings of a script, and the keys of objects keyed by unit, such as `{ kg: 1, t: 907 }`. */
export function stringsInScript(tree: Tree, isUnit: (text: string) => boolean): Written[] {
  const found: Written[] = [];
  function add(node: Node, spelt: string | null | undefined): void {
    // Trim, so that `n + ' t'` gives `t`.
    const text = spelt?.trim() ?? '';
    const place = placeOf({ node });
    if (mayBeUnit(text)) found.push({ ...place, text });
    // A string may hold code with strings of its own, as SQL does in `unit IN ('kg', 't')`.
    if (!/['"]/.test(text)) return;
    const spansLines = node.type === 'TemplateElement';
    for (const inner of stringsInText(spelt ?? ''))
      found.push(
        spansLines && inner.line > 1
          ? { ...inner, line: place.line + inner.line - 1 }
          : { ...inner, line: place.line, column: place.column + inner.column },
      );
  }
  const specifiers = new Set<Node>();
  eachNode(tree, (node) => {
    const source = sourceOf(node);
    if (source) specifiers.add(source);
    if (node.type === 'StringLiteral' && !specifiers.has(node)) add(node, node.value);
    if (node.type === 'TemplateLiteral')
      for (const part of node.quasis) add(part, part.value.cooked);
    if (node.type === 'JSXElement' && isOption(node.openingElement.name))
      for (const part of node.children) if (part.type === 'JSXText') add(part, part.value);
    if (node.type === 'ObjectExpression' && isKeyedByUnit(node.properties, isUnit))
      for (const property of node.properties) {
        const key = keyOf({ node: property });
        if (isUnit(key ?? '')) add(property, key);
      }
  });
  return found;
}
