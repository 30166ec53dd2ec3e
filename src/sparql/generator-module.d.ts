/** The generator alone, which is a tenth of the package: the parser is loaded only for typed queries. */
declare module 'sparqljs/lib/SparqlGenerator.js' {
  const module: Pick<typeof import('sparqljs'), 'Generator'>;
  export default module;
}
