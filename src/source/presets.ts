export interface Preset {
  readonly name: string;
  readonly url: string;
  readonly graphs?: readonly string[];
}

/** Public endpoints that need no account. */
export const PRESETS: readonly Preset[] = [
  { name: 'Wikidata', url: 'https://query.wikidata.org/sparql' },
  { name: 'Wikidata on QLever', url: 'https://qlever.dev/api/wikidata' },
  { name: 'DBpedia', url: 'https://dbpedia.org/sparql', graphs: ['http://dbpedia.org'] },
  { name: 'DBLP', url: 'https://sparql.dblp.org/sparql' },
  { name: 'Nobel Prizes', url: 'https://data.nobelprize.org/store/sparql' },
  { name: 'UniProt', url: 'https://sparql.uniprot.org/sparql' },
];
