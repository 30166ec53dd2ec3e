function namespace<Name extends string>(base: string, names: readonly Name[]): Readonly<Record<Name, string>> {
  return Object.fromEntries(names.map((name) => [name, base + name])) as Record<Name, string>;
}

export const XSD_BASE = 'http://www.w3.org/2001/XMLSchema#';

export const RDF = namespace('http://www.w3.org/1999/02/22-rdf-syntax-ns#', ['type', 'langString']);
export const RDFS = namespace('http://www.w3.org/2000/01/rdf-schema#', ['label', 'subClassOf']);
export const SKOS = namespace('http://www.w3.org/2004/02/skos/core#', ['prefLabel', 'broader', 'narrower']);
export const XSD = namespace(XSD_BASE, [
  'string',
  'boolean',
  'integer',
  'decimal',
  'float',
  'double',
  'date',
  'dateTime',
  'gYear',
  'gYearMonth',
]);
