import { describe, expect, test } from 'vitest';
import { explainAlone, importQuery, NoSentenceError } from '../../../src/explore/explain.ts';
import { sentenceText } from '../../../src/language/grammar.ts';
import { columnsOf, placeOf } from '../../../src/query/columns.ts';
import { decodeLink, encodeLink } from '../../../src/query/link.ts';
import { nestingOrder } from '../../../src/query/shown.ts';
import { parseSparql } from '../../../src/sparql/typed/parse.ts';
import { explore } from '../../support/story.ts';
import { beforeAndAfter } from './comparison.ts';

const explorer = await explore(`
  :nile a :River; :length 6650; :crosses :egypt, :sudan; :name "Nile"@en, "Nil"@fr; :flowsInto :med .
  :atbara a :River; :length 800; :crosses :sudan, :ethiopia; :flowsInto :nile; :nickname "Black Nile" .
  :tekeze a :River; :length 800; :crosses :ethiopia; :flowsInto :atbara .
  :wadi a :River, :Valley; :length "9000"; :nickname "Wadi"; :name "Oued"@fr .
  :med a :Sea; :depth 5267.0 .
  :egypt a :Country; :in :africa, :asia; :people 100 . :sudan a :Country; :in :africa; :people 45 .
  :ethiopia a :Country; :in :africa; :people 100 . :oman a :Country; :in :asia .
  :River rdfs:subClassOf :Water . :Sea rdfs:subClassOf :Water .`);

const prefixed = (text) => `PREFIX : <http://example.org/> ${text}`;
const imported = (text) => importQuery(prefixed(text));
const sentence = (text) => sentenceText(explainAlone(imported(text).draft.query).sentence);
const columns = ({ draft: { query } }) => nestingOrder(query).map((id) => placeOf(query, id).column.name);

describe('the rows stay the same', () => {
  test.each([
    [
      'patterns in any order',
      '?r ?z { ?c :in ?z . ?r :crosses ?c . ?r :flowsInto [ a :River ] . ?x :flowsInto ?r } VALUES ?z { :africa }',
      1,
    ],
    ['a cycle', '?a ?b { ?a :crosses ?c . ?b :crosses ?c . ?a :flowsInto ?b }', 2],
    ['a variable property', '?p ?o { :med ?p ?o }', 2],
    ['a property used twice', '?p { :nile ?p ?x . :wadi ?p ?y }', 3],
    ['paths', '?r { ?r :flowsInto+/a/rdfs:subClassOf* :Water ; ^:flowsInto? ?up ; !(a|:length) :ethiopia }', 2],
    ['a class and those under it', '?w { ?w a/rdfs:subClassOf* :Water }', 5],
    ['a number in a triple, which is a term', '?r { ?r :length 800 }', 2],
    ['a comparison, which reads no text as a number', '?r { ?r :length ?l FILTER(?l > 1000) }', 1],
    ['an OPTIONAL to fall back on', '?r ?n { ?r a :River OPTIONAL { ?r :name ?n } OPTIONAL { ?r :nickname ?n } }', 5],
    [
      'an OPTIONAL that filters on the outside',
      '?r ?c { ?r :length ?l OPTIONAL { ?r :crosses ?c FILTER(?l > 900) } }',
      5,
    ],
    [
      'a filter that a group keeps from the outside',
      '?r ?c { ?r :length ?l OPTIONAL { ?r a :River { ?r :crosses ?c FILTER(?l > 900) } } }',
      4,
    ],
    ['a variable of two options', '?x ?v { { ?x :people ?v } UNION { ?x a :Sea ; :depth ?v } FILTER(?v > 50) }', 3],
    [
      'a constant for each option',
      '?x ?k { { ?x a :Sea BIND("sea" AS ?k) } UNION { ?x a :Valley BIND("valley" AS ?k) } }',
      2,
    ],
    [
      'NOT EXISTS within NOT EXISTS',
      '?r { ?r :crosses [] FILTER NOT EXISTS { ?r :crosses ?c FILTER NOT EXISTS { ?c :people 100 } } }',
      1,
    ],
    ['a MINUS that shares nothing', '?r { ?r a :River MINUS { ?s a :Sea } }', 4],
    ['EXISTS as a value', '?c (EXISTS { ?r :crosses ?c } AS ?wet) { ?c a :Country }', 4],
    ['a table of values', '?c ?z { VALUES (?c ?z) { (:egypt UNDEF) (UNDEF :asia) } ?c :in ?z }', 3],
    ['names that differ only in case', '(COUNT(?r) AS ?n) { ?r :crosses ?R }', 1],
    ['two names for one value', '?r (?r AS ?s) { ?r a :Sea }', 1],
    ['a sum over a join, which counts values again', '(SUM(?p) AS ?t) { ?c :people ?p ; :in ?z . ?r :crosses ?c }', 1],
    ['a sum of different values', '(SUM(DISTINCT ?p) AS ?t) { ?c :people ?p }', 1],
    [
      'a sum over distinct rows',
      '?z (SUM(?p) AS ?t) { SELECT DISTINCT ?z ?p { ?c :people ?p ; :in ?z } } GROUP BY ?z',
      2,
    ],
    ['a sum with a missing value', '?z (SUM(?p) AS ?t) { ?c :in ?z OPTIONAL { ?c :people ?p } } GROUP BY ?z', 2],
    ['a sum of nothing', '(SUM(?p) AS ?t) { ?c :cows ?p }', 1],
    ['a row that two options match', '(COUNT(*) AS ?n) { { ?x a :River } UNION { ?x a :Valley } }', 1],
    ['each way along a path', '?z (COUNT(?r) AS ?n) { ?r :crosses/:in ?z } GROUP BY ?z HAVING(COUNT(?r) > 1)', 1],
    ['a list', '?r (GROUP_CONCAT(STR(?l); SEPARATOR="+") AS ?all) { ?r :length ?l ; :crosses ?c } GROUP BY ?r', 3],
    [
      'a share of the whole',
      '?z (COUNT(?c) / ?all AS ?share) { { SELECT (COUNT(*) AS ?all) { ?d a :Country } } ?c :in ?z } GROUP BY ?z ?all',
      2,
    ],
    [
      'more about each group',
      '?r ?n ?l { ?r :length ?l { SELECT ?r (COUNT(?c) AS ?n) { ?r :crosses ?c } GROUP BY ?r } }',
      3,
    ],
    [
      'an optional count',
      '?c (COALESCE(?n, -1) AS ?m) { ?c a :Country OPTIONAL { SELECT ?c (COUNT(?r) AS ?n) { ?r :crosses ?c } GROUP BY ?c } }',
      4,
    ],
    [
      'more about the first rows',
      '?c ?r { { SELECT ?c { ?c a :Country } ORDER BY DESC(?c) LIMIT 2 } ?r :crosses ?c }',
      2,
    ],
    ['a LIMIT that counts repeated rows', '?p { ?c :people ?p ; :in ?z } ORDER BY DESC(?p) LIMIT 3', 1],
    ['a LIMIT on distinct rows', 'DISTINCT ?p { ?c :people ?p } ORDER BY DESC(?p) OFFSET 1 LIMIT 3', 1],
    [
      'Virtuoso’s loose aggregates',
      '?z sum(xsd:decimal(?p)) as ?p { ?c :in ?z ; :people ?p } order by desc(count(?c)) limit 1',
      1,
    ],
  ])('%s', async (_, text, count) => {
    const { draft } = imported(`SELECT ${text}`);
    const { before, after } = await beforeAndAfter(explorer, parseSparql(prefixed(`SELECT ${text}`)), draft);
    expect(after).toEqual(before);
    expect(after).toHaveLength(count);
    expect(decodeLink(encodeLink({ draft })).draft).toEqual(draft);
  });

  test.each([
    [':nile :crosses :egypt', true],
    [':nile :crosses :oman', false],
    ['FILTER NOT EXISTS { :med :flowsInto ?x }', true],
    ['OPTIONAL { :nile :flowsInto ?x } FILTER(!BOUND(?x))', false],
    [':nile :length ?a . :atbara :length ?b FILTER(?a > ?b)', true],
  ])('ASK { %s } is %s', async (pattern, truth) => {
    expect((await explorer.answer(imported(`ASK { ${pattern} }`).draft)).truth).toBe(truth);
  });
});

describe('the sentence', () => {
  test('starts at what is asked for, whatever the order of the triples', () => {
    expect(sentence('SELECT ?river { ?country :in :Asia . ?river :crosses ?country . ?river a :River }')).toMatch(
      /^Give me every river\n {2}that crosses .*country.*\n {4}that is in Asia$/,
    );
  });

  test('starts at the owner of a value that is asked for', () => {
    expect(sentence('SELECT ?length { ?river :length ?length ; a :River }')).toMatch(/^Give me every river.*hidden/);
  });

  test('has the columns of SELECT, in its order, and no others', () => {
    const pattern = '{ ?river a :River ; :crosses ?country . ?country :in ?zone }';
    expect(columns(imported(`SELECT ?zone ?river ${pattern}`))).toEqual(['zone', 'river']);
    expect(columns(imported(`SELECT ?river ?zone ?country ${pattern}`))).toEqual(['river', 'zone', 'country']);
    expect(imported(`SELECT ?river ?zone ${pattern}`).draft.query.viewBy).toBeUndefined();
  });

  test('is sorted as ORDER BY says', () => {
    const { query } = imported('SELECT ?c { ?c :people ?p } ORDER BY DESC(?p) ?c').draft;
    expect(columnsOf(query).map(({ sort }) => sort)).toEqual([
      { order: 'lowest', rank: 1 },
      { order: 'highest', rank: 0 },
    ]);
  });

  test('can be refined by further steps', async () => {
    const { draft } = imported('SELECT ?river { ?river a :River }');
    const refined = await explorer.follow(['at river', 'has crosses', 'is egypt'], draft);
    expect(sentenceText(explorer.sentence(refined.query))).toMatch(/crosses egypt/);
  });
});

describe('notes', () => {
  const SERVICE = 'SERVICE wikibase:label { bd:serviceParam wikibase:language "en" }';

  test('a thing stands for its label from the label service', () => {
    const read = importQuery(`SELECT ?cat ?catLabel ?ownerLabel { ?cat wdt:P31 wd:Q146 ; wdt:P127 ?owner ${SERVICE} }`);
    expect(columns(read)).toEqual(['cat', 'owner']);
    expect(read.notes).toEqual([expect.stringContaining('?catLabel'), expect.stringContaining('?ownerLabel')]);
    const listed = `SELECT (GROUP_CONCAT(?catLabel) AS ?all) { ?cat wdt:P31 wd:Q146 ${SERVICE} }`;
    expect(() => importQuery(listed)).toThrow('computing with the label service’s ?catLabel');
  });

  test('FROM gives graphs for the source', () => {
    const { graphs, notes } = imported('SELECT ?r FROM :rivers { ?r a :River }');
    expect(graphs).toEqual(['http://example.org/rivers']);
    expect(notes).toEqual([expect.stringContaining('<http://example.org/rivers>')]);
  });

  test('a misspelt variable is pointed out', () => {
    expect(imported('SELECT ?r ?lenght { ?r :length ?length }').notes).toEqual([expect.stringContaining('?lenght')]);
  });
});

test('a long list of tests is read, and an expression that doubles at each step is refused', () => {
  const steps = (count, step) => Array.from({ length: count }, (_, index) => step(index));
  expect(sentence(`SELECT ?r { ?r :name ?n FILTER(${steps(150, (i) => `?n < "a${i}"`).join('||')}) }`)).toContain(
    'a149',
  );
  const binds = steps(40, (i) => `BIND(?b${i} + ?b${i} AS ?b${i + 1})`).join(' ');
  expect(() => imported(`SELECT ?b40 { ?r a :River OPTIONAL { ?r :length ?b0 ${binds} } }`)).toThrow(NoSentenceError);
});

test.each([
  ['?r { GRAPH ?g { ?r a :River } }', 'GRAPH'],
  ['?r { SERVICE :other { ?r a :River } }', 'SERVICE <http://example.org/other>'],
  ['?r { ?r a :River } ORDER BY RAND()', 'the function RAND'],
  ['?r { ?r :length ?l FILTER(:long(?l)) }', 'the function <http://example.org/long>'],
  ['?r { ?r :name ?n . ?n bif:contains "Nile" }', 'bif:contains'],
  ['(COUNT(?x) AS ?n) { ?r :name|:nickname ?x }', 'a path with “|”'],
  ['?r { { SELECT ?r { ?r a :River } LIMIT 1 } UNION { ?r a :Sea } }', 'a subquery with an aggregate or a LIMIT'],
  ['* { { SELECT (COUNT(*) AS ?a) { ?r a :River } } { SELECT (SUM(1) AS ?b) { ?s a :Sea } } }', 'no variable'],
  ['?r ({ SELECT ?c } AS ?all) { ?r :crosses ?c }', 'a table aggregate'],
])('SELECT %s has no sentence', (text, construct) => {
  expect(() => imported(`SELECT ${text}`)).toThrow(NoSentenceError);
  expect(() => imported(`SELECT ${text}`)).toThrow(construct);
});
