import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src/rdf/errors.ts';
import { parseSparql } from '../../../src/sparql/typed/parse.ts';
import { printSparql } from '../../../src/sparql/typed/print.ts';

const standard = (text) => printSparql(parseSparql(text));

describe('queries as people write them', () => {
  test.each([
    ['SELECT COUNT(?x) { ?x ?p ?o }', 'SELECT (COUNT(?x) AS ?count) { ?x ?p ?o }'],
    [
      'select count(*), count(?count) { ?count ?p ?o }',
      'SELECT (COUNT(*) AS ?count2) (COUNT(?count) AS ?count3) { ?count ?p ?o }',
    ],
    ['SELECT ?x, ?o WHERE { ?x ?p ?o } ORDER BY ?x, DESC(?o)', 'SELECT ?x ?o { ?x ?p ?o } ORDER BY ?x DESC(?o)'],
    [
      'SELECT (STR(?o) AS ?t) COUNT(*) { ?x ?p ?o } GROUP BY ?t',
      'SELECT ?t (COUNT(*) AS ?count) { ?x ?p ?o } GROUP BY (STR(?o) AS ?t)',
    ],
    [
      'SELECT (STR(?o) AS ?t) { ?x ?p ?o } GROUP BY (STR(?o) AS ?t)',
      'SELECT (?t_1 AS ?t) { ?x ?p ?o } GROUP BY (STR(?o) AS ?t_1)',
    ],
    [
      'SELECT (?o AS ?t) COUNT(*) { ?x ?p ?o } GROUP BY ?t',
      'SELECT (?o AS ?t) (COUNT(*) AS ?count) { ?x ?p ?o } GROUP BY ?o',
    ],
    ['SELECT DISTINCT(?x) { $x ?p ?o }', 'SELECT DISTINCT ?x { ?x ?p ?o }'],
    ['SELECT ?a/?b -1 { ?a ?p ?b }', 'SELECT ((?a / ?b) - 1 AS ?value) { ?a ?p ?b }'],
    ['SELECT xsd:date(?o) AS ?d { ?x ?p ?o }', 'SELECT (xsd:date(?o) AS ?d) { ?x ?p ?o }'],
    ['SELECT COUNT(DISTINCT ?x AS ?n) { ?x ?p ?o }', 'SELECT (COUNT(DISTINCT ?x) AS ?n) { ?x ?p ?o }'],
    ['SELECT ?x SUM(?o) AS ?s { ?x ?p ?o }', 'SELECT ?x (SUM(?o) AS ?s) { ?x ?p ?o } GROUP BY ?x'],
    [
      'SELECT ?x { ?x ?p ?o } ORDER BY DESC(COUNT(?o)) LIMIT 1',
      'SELECT ?x { ?x ?p ?o } GROUP BY ?x ORDER BY DESC(COUNT(?o)) LIMIT 1',
    ],
    [
      'SELECT ?x SUM(?o) AS ?o { ?x ?p ?o VALUES ?o { 1 } } GROUP BY ?x HAVING ?o > 5 ORDER BY ?o MIN(?o)',
      `SELECT ?x (SUM(?o_1) AS ?o) { ?x ?p ?o_1 VALUES ?o_1 { 1 } } GROUP BY ?x
       HAVING (SUM(?o_1) > 5) ORDER BY ?o MIN(?o_1)`,
    ],
    [
      'SELECT YEAR(?o) COUNT(?x) { ?x ?p ?o } GROUP BY YEAR(?o)',
      'SELECT ?year (COUNT(?x) AS ?count) { ?x ?p ?o } GROUP BY (YEAR(?o) AS ?year)',
    ],
    [
      'SELECT AVG(?n) AS ?n { SELECT ?x COUNT(?o) AS ?n FROM <urn:g> { ?x ?p ?o } }',
      'SELECT (AVG(?n_1) AS ?n) FROM <urn:g> { { SELECT ?x (COUNT(?o) AS ?n_1) { ?x ?p ?o } GROUP BY ?x } }',
    ],
    [
      '\ufeff# a comment with { and "\r\nSELECT * { ?x rdfs:label "#{" ; <urn:a#b> """two\nlines""" }',
      'SELECT * { ?x rdfs:label "#{" ; <urn:a#b> "two\\nlines" }',
    ],
  ])('%s', (loose, strict) => {
    expect(standard(loose)).toBe(standard(strict));
  });

  test('well-known prefixes need no declaration, and a declaration wins', () => {
    expect(standard('ASK { dbr:AC\\/DC wdt:P31 dbr:St._Louis. }')).toContain(
      '<http://dbpedia.org/resource/AC/DC> wdt:P31',
    );
    expect(standard('PREFIX wdt: <urn:mine:> ASK { ?x wdt:P31 ?y }')).toContain('PREFIX wdt: <urn:mine:>');
    expect(standard('ASK { ?x geo:lat ?y }')).toContain('wgs84_pos#');
    expect(standard('ASK { ?x geo:asWKT ?y }')).toContain('geosparql#');
    expect(standard('ASK { ?x bif:contains "a" }')).toBe('ASK WHERE { ?x <bif:contains> "a" . }');
  });

  test('a literal keeps the datatype that it spells out', () => {
    expect(standard('ASK { ?x ?p "a"^^xsd:string, "b" }')).toContain('"a"^^xsd:string, "b"');
  });
});

describe('a fault shows its place', () => {
  test.each([
    ['SELECT ?x\nWHERE { ?x ?p }', 2, 15, 'unexpected "}"'],
    ['SELECT COUNT(?x), ?y\r\n{ ?x ?p """a\nb""" FILTR(?x) }', 3, 6, 'unexpected "FILTR"'],
    ['SELECT ?x {\n  ?x ?p ?o', 1, 11, 'never closed'],
    ['SELECT ?x { FILTER(?x }', 1, 23, 'expected ")"'],
    ['SELECT ?x { ?x ?p ?o } }', 1, 24, 'closes nothing'],
    ['SELECT ?x { ?x ?p "oops }', 1, 19, 'no closing quote'],
    ['SELECT ?x { ?x a my:Film }', 1, 18, 'the prefix "my:" is not declared'],
    ['SELECT ?x { ?x a <Film> }', 1, 18, 'relative IRI'],
    ['SELECT ?x { ?x ?p ?o } LIMIT ten', 1, 30, 'expected a whole number'],
    ['SELECT ?x { ?x ?p ?o } LIMIT\n', 1, 29, 'ends too soon'],
    ['SELECT ?x ?o ?x { ?x ?p ?o }', 1, 14, 'same name'],
    ['SELECT ?x ?o (COUNT(*) AS ?n) { ?x ?p ?o } GROUP BY ?x', 1, 11, '?o must be in GROUP BY'],
    ['SELECT ?x ({SELECT ?o ORDER ?o} AS ?os) { ?x ?p ?o }', 1, 29, 'expected "BY"'],
    ['SELEKT ?x { ?x ?p ?o }', 1, 1, 'unexpected "SELEKT"'],
    ['dbo:Film', 1, 1, 'expected SELECT or ASK'],
    [`ASK ${'{'.repeat(5000)}`, 1, 205, 'too deeply'],
  ])('%#', (text, line, column, reason) => {
    expect(() => parseSparql(text)).toThrow(
      expect.objectContaining({ name: 'SparqlSyntaxError', line, column, message: expect.stringContaining(reason) }),
    );
  });
});

test.each([
  ['PREFIX : <urn:> INSERT DATA { :a :b :c }', /an update/],
  ['delete where { ?s ?p ?o }', /an update/],
  ['DROP ALL', /an update/],
  ['SELECT * { ?s ?p ?o } ; DROP ALL', /unexpected ";"/],
  ['CONSTRUCT WHERE { ?s ?p ?o }', /CONSTRUCT gives a graph/],
  ['describe <urn:a>', /DESCRIBE gives a graph/],
  ['  # nothing', /empty/],
])('%s is refused', (text, message) => {
  expect(() => parseSparql(text)).toThrow(message);
  expect(() => parseSparql(text)).toThrow(InputError);
});
