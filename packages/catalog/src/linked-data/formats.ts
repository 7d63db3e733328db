import { escapeControls } from '@openunits/core/toolkit';
import { DataFactory, Writer } from 'n3';
import { escapeXml } from '../typeset/xml.js';
import type { Description } from './describe.js';

/** The formats of {@link toLinkedData}: Turtle, JSON-LD, RDF/XML and a page for people. */
export type LinkedDataFormat = 'ttl' | 'json-ld' | 'xml' | 'html';

type Value = { readonly iri: string } | { readonly text: string; readonly lang?: string };

/** A subject with its statements. Predicates are prefixed names. */
interface Resource {
  readonly iri: string;
  readonly statements: readonly (readonly [predicate: string, value: Value])[];
}

export interface Graph {
  readonly descriptions: Iterable<Description>;
  readonly baseIri: string;
  readonly lang: string;
}

const OWL = 'http://www.w3.org/2002/07/owl#';

function namespacesOf({ baseIri }: Graph): Record<string, string> {
  return {
    rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
    rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
    owl: OWL,
    skos: 'http://www.w3.org/2004/02/skos/core#',
    unit: baseIri,
  };
}

function each(predicate: string, values: readonly Value[]): Resource['statements'] {
  return values.map((value) => [predicate, value] as const);
}

function* resourcesOf({ descriptions, baseIri, lang }: Graph): Generator<Resource> {
  for (const name of ['SI_code', 'UCUM_code'])
    yield {
      iri: baseIri + name,
      statements: [
        ['rdf:type', { iri: `${OWL}AnnotationProperty` }],
        ['rdfs:label', { text: name.replace('_', ' ') }],
      ],
    };
  for (const { iri, label, synonyms, definition, matches, siCode, ucumCodes } of descriptions)
    yield {
      iri,
      statements: [
        ['rdf:type', { iri: `${OWL}NamedIndividual` }],
        ['rdfs:label', { text: label, lang }],
        ...each(
          'skos:altLabel',
          synonyms.map((text) => ({ text, lang })),
        ),
        ['skos:definition', definition],
        ...each(
          'skos:exactMatch',
          matches.map((match) => ({ iri: match })),
        ),
        ...each('unit:SI_code', siCode === undefined ? [] : [{ text: siCode }]),
        ...each(
          'unit:UCUM_code',
          ucumCodes.map((text) => ({ text })),
        ),
      ],
    };
}

function toTurtle(graph: Graph): string {
  const prefixes = namespacesOf(graph);
  const done: string[] = [];
  const pending: string[] = [];
  // N3 leaves some control characters raw. Their `\uXXXX` escapes are valid Turtle too.
  const flush = (): number =>
    done.push(
      pending
        .splice(0)
        .join('')
        .replace(/[^\n]+/g, escapeControls),
    );
  const writer = new Writer(
    { write: (text: string) => pending.push(text) },
    { prefixes, end: false },
  );
  for (const { iri, statements } of resourcesOf(graph)) {
    for (const [name, value] of statements) {
      const predicate = name.replace(/^(\w+):/, (_, prefix: string) => prefixes[prefix] ?? '');
      const object =
        'iri' in value
          ? DataFactory.namedNode(value.iri)
          : DataFactory.literal(value.text, value.lang);
      writer.addQuad(DataFactory.namedNode(iri), DataFactory.namedNode(predicate), object);
    }
    flush();
  }
  writer.end();
  flush();
  return done.join('');
}

/** JSON for a value that stands `indent` deep in a document. */
function jsonText(value: object, indent: string): string {
  return JSON.stringify(value, null, 2).split('\n').map(escapeControls).join(`\n${indent}`);
}

function toJsonLd(graph: Graph): string {
  const nodes = Array.from(resourcesOf(graph), ({ iri, statements }) => {
    const properties: Record<string, unknown[]> = {};
    for (const [predicate, value] of statements) {
      const isType = predicate === 'rdf:type';
      const json =
        'iri' in value
          ? isType
            ? value.iri
            : { '@id': value.iri }
          : { '@value': value.text, '@language': value.lang };
      (properties[isType ? '@type' : predicate] ??= []).push(json);
    }
    return `    ${jsonText({ '@id': iri, ...properties }, '    ')}`;
  });
  // JSON-LD needs `@prefix: true` for a namespace that ends in neither `/` nor `#`.
  const context = {
    ...namespacesOf(graph),
    ...(!/[/#]$/.test(graph.baseIri) && { unit: { '@id': graph.baseIri, '@prefix': true } }),
  };
  return `{\n  "@context": ${jsonText(context, '  ')},\n  "@graph": [\n${nodes.join(',\n')}\n  ]\n}\n`;
}

function toRdfXml(graph: Graph): string {
  const declarations = Object.entries(namespacesOf(graph)).map(
    ([prefix, iri]) => `\n  xmlns:${prefix}="${escapeXml(iri)}"`,
  );
  const elements = Array.from(resourcesOf(graph), ({ iri, statements }) => {
    const lines = statements.map(([name, value]) =>
      'iri' in value
        ? `    <${name} rdf:resource="${escapeXml(value.iri)}"/>\n`
        : `    <${name}${value.lang === undefined ? '' : ` xml:lang="${escapeXml(value.lang)}"`}>${escapeXml(value.text)}</${name}>\n`,
    );
    return `  <rdf:Description rdf:about="${escapeXml(iri)}">\n${lines.join('')}  </rdf:Description>\n`;
  });
  return `<?xml version="1.0" encoding="utf-8"?>\n<rdf:RDF${declarations.join('')}>\n${elements.join('')}</rdf:RDF>\n`;
}

/** A page for people, which carries the same triples as RDFa. */
function toPage(graph: Graph): string {
  const cell = (name: string, value: Value): string => {
    if ('text' in value)
      return `<dd property="${name}" lang="${escapeXml(value.lang ?? '')}">${escapeXml(value.text)}</dd>`;
    const iri = escapeXml(value.iri);
    // Any other scheme could run a script when it is clicked.
    return /^https?:/.test(iri)
      ? `<dd><a property="${name}" href="${iri}">${iri}</a></dd>`
      : `<dd property="${name}" resource="${iri}">${iri}</dd>`;
  };
  const sections = Array.from(resourcesOf(graph), ({ iri, statements }) => {
    const rows = statements.map(
      ([name, value], index) =>
        `    ${name === statements[index - 1]?.[0] ? '' : `<dt>${name}</dt>`}${cell(name, value)}\n`,
    );
    return `<section about="${escapeXml(iri)}">\n  <h2>${escapeXml(iri)}</h2>\n  <dl>\n${rows.join('')}  </dl>\n</section>\n`;
  });
  const prefixes = Object.entries(namespacesOf(graph)).map(
    ([prefix, iri]) => `${prefix}: ${escapeXml(iri)}`,
  );
  const head = '<head><meta charset="utf-8"><title>Units</title></head>';
  return `<!doctype html>\n<html lang="en">\n${head}\n<body prefix="${prefixes.join(' ')}">\n<h1>Units</h1>\n${sections.join('')}</body>\n</html>\n`;
}

export const FORMATS: Readonly<Record<LinkedDataFormat, (graph: Graph) => string>> = {
  ttl: toTurtle,
  'json-ld': toJsonLd,
  xml: toRdfXml,
  html: toPage,
};
