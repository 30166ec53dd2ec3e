import { describe, expect, test } from 'vitest';
import { lines, run, schemaOf, sourceOf } from './typed.ts';

const films = await sourceOf(`
  :harbour a :Film; :director :dana; :composer :ito; :starring :ann, :bo, :cy, :di .
  :orbit a :Film; :director :dana; :composer :ito, :june; :starring :ann, :ed .
  :other a :Film; :director :eli; :composer :june; :starring :bo .
  :ann :born 1990; :spouse :kim, :lee . :bo :born 1984; :spouse :max . :cy :born 1959; :spouse :ned .
  :di :born 1970; :spouse :oz . :ed :born 1976; :spouse :pat .`);
const FILMS = '?f a :Film; :director :dana; :composer ?mc; :starring ?a . ?a :born ?y';

describe('the schemas of Ferré (2021)', () => {
  test.each([
    ['?f ?mc ?a ?y', 'f [mc] [a (y)]'],
    ['?a ?y ?f ?mc', 'a (y) [f [mc]]'],
    ['?mc ?f ?a ?y', 'mc [f [a (y)]]'],
    ['?f ?a ?mc ?y', 'f [a (y)] [mc]'],
  ])('films in the order %s', async (order, schema) => {
    expect(await schemaOf(films, `SELECT ${order} { ${FILMS} }`)).toBe(schema);
    const viewBy = order.replaceAll('?', '').split(' ');
    expect(await schemaOf(films, `SELECT * { ${FILMS} }`, { viewBy })).toBe(schema);
  });

  test.each([
    [
      'countries',
      'c (cap) [city (pop) [m (dd)]]',
      `:us :capital :dc . :ny :in :us; :pop 8 . :la :in :us; :pop 3 .
       :m1 :diedIn :ny; :died 1954 . :m2 :diedIn :ny; :died 1977 . :m3 :diedIn :la; :died 1971 .`,
      `SELECT ?c ?cap ?city ?pop ?m ?dd { ?c :capital ?cap . ?city :in ?c; :pop ?pop . ?m :diedIn ?city; :died ?dd }
       ORDER BY ?c DESC(?pop)`,
    ],
    [
      'N1, awards',
      'person [work [director] [award (edition (time))]]',
      `:p :won [ :for :w1; :award :a1; :at :e1 ], [ :for :w1; :award :a2; :at :e1 ], [ :for :w2; :award :a1; :at :e2 ] .
       :w1 :director :d1, :d2 . :e1 :time 1990 . :e2 :time 1995 .`,
      `SELECT ?person ?work ?director ?award ?edition ?time {
         ?person :won ?prize . ?prize :for ?work; :award ?award; :at ?edition . ?edition :time ?time
         OPTIONAL { ?work :director ?director } }`,
    ],
    [
      'N2, directors',
      'director (filmNb (roleNb (total)))',
      ':f1 :director :a; :cast :a, :b . :f2 :director :a; :cast :b . :f3 :director :b .',
      `SELECT ?director ?filmNb ?roleNb (?filmNb + ?roleNb AS ?total) {
         { SELECT ?director (COUNT(?film) AS ?filmNb) { ?film :director ?director } GROUP BY ?director }
         { SELECT ?director (COUNT(?film) AS ?roleNb) { ?film :cast ?director } GROUP BY ?director }
       } ORDER BY DESC(?total)`,
    ],
    [
      'N3, episodes',
      'seasonOrdinal (season [episodeOrdinal (episode)])',
      ':show :part [ :n 1; :is :s1 ], [ :n 2; :is :s2 ] . :s1 :part [ :n 1; :is :e1 ], [ :n 2; :is :e2 ] . :s2 :part [ :n 1; :is :e3 ] .',
      `SELECT * { :show :part [ :n ?seasonOrdinal; :is ?season ] . ?season :part [ :n ?episodeOrdinal; :is ?episode ] }`,
    ],
    [
      'N4, episodes with dates',
      'seasonOrd (season [episodeOrd (episode [pubDate])])',
      ':show :part [ :n 1; :is :s1 ] . :s1 :part [ :n 1; :is :e1 ], [ :n 2; :is :e2 ] . :e1 :aired 1990, 1992 . :e2 :aired 1991 .',
      `SELECT * { :show :part [ :n ?seasonOrd; :is ?season ] . ?season :part [ :n ?episodeOrd; :is ?episode ] .
         ?episode :aired ?pubDate }`,
    ],
    [
      'N5, performers',
      'doctor (ordinal) [performer]',
      ':d1 :n 1; :by :p1, :p2 . :d2 :n 2; :by :p3 .',
      'SELECT * { ?doctor :n ?ordinal; :by ?performer } ORDER BY ?ordinal',
    ],
    [
      'N6, war films',
      'film [narrativeLoc] [country]',
      ':f1 :set :l1, :l2; :from :c1, :c2 . :f2 :set :l1; :from :c1 .',
      'SELECT * { ?film :set ?narrativeLoc; :from ?country }',
    ],
    [
      'N6, by place',
      'narrativeLoc [film [country]]',
      ':f1 :set :l1, :l2; :from :c1, :c2 . :f2 :set :l1; :from :c1 .',
      'SELECT ?narrativeLoc ?film ?country { ?film :set ?narrativeLoc; :from ?country }',
    ],
    [
      'N7, rivers, with a limit that cuts no river in two',
      'river [length] [picture]',
      ':r1 :km 6650, 6853; :image :i1, :i2 . :r2 :km 6400 . :r3 :km 20 .',
      'SELECT * { ?river :km ?length OPTIONAL { ?river :image ?picture } } ORDER BY DESC(?length) LIMIT 5',
    ],
    [
      'N8, stations',
      'station [line] [adjacent [adjacentLine [adjacentDir]]]',
      `:s1 :line :l1, :l2; :next [ :is :s2; :on :l1; :to :east, :north ], [ :is :s2; :on :l2; :to :west ],
         [ :is :s3; :on :l1; :to :west ] .`,
      'SELECT * { ?station :line ?line; :next [ :is ?adjacent; :on ?adjacentLine; :to ?adjacentDir ] }',
    ],
    [
      'N9, governments',
      'country [form (formStart)] [head (gender) [headStart]]',
      `:c :form [ :is :f1; :start 1958 ], [ :is :f2 ], [ :is :f3; :end 1870 ];
          :head [ :is :h1; :start 2002 ], [ :is :h1; :start 2010 ], [ :is :h2; :start 2005 ] .
       :h1 :gender :female . :h2 :gender :male .`,
      `SELECT ?country ?form ?formStart ?head ?gender ?headStart {
         ?country :form ?f; :head ?h . ?f :is ?form OPTIONAL { ?f :start ?formStart } FILTER NOT EXISTS { ?f :end [] }
         ?h :is ?head; :start ?headStart . ?head :gender ?gender FILTER(?headStart >= 2000) }`,
    ],
  ])('%s', async (_, schema, data, query) => {
    expect(await schemaOf(await sourceOf(data), query)).toBe(schema);
  });
});

describe('the table aggregates of Ferré (2020)', () => {
  const rows = async (query) => lines((await run(films, query)).table);

  test('composers and actors of each film', async () => {
    const query = `SELECT ?f ({SELECT DISTINCT ?mc} AS ?mcs) ({SELECT DISTINCT ?a ?y ORDER BY ?y} AS ?as)
      WHERE { ${FILMS} } GROUP BY ?f`;
    expect(await schemaOf(films, query)).toBe('f [mc] [a y]');
    expect((await run(films, query)).schema.children.map((table) => table.name)).toEqual(['mcs', 'as']);
    expect(await rows(query)).toEqual([
      'harbour [ito] [cy 1959, di 1970, bo 1984, ann 1990]',
      'orbit [ito, june] [ed 1976, ann 1990]',
    ]);
  });

  test('the three eldest actors, with their spouses', async () => {
    const query = `SELECT ?f ({SELECT DISTINCT ?mc} AS ?mcs)
        ({SELECT DISTINCT ?a ?y ({SELECT DISTINCT ?sp} AS ?sps) ORDER BY ?y LIMIT 3} AS ?as)
      WHERE { ${FILMS}; :spouse ?sp } GROUP BY ?f`;
    expect(await rows(query)).toEqual([
      'harbour [ito] [cy 1959 [ned], di 1970 [oz], bo 1984 [max]]',
      'orbit [ito, june] [ed 1976 [pat], ann 1990 [kim, lee]]',
    ]);
  });

  test.each([
    [
      'ordinary aggregates and expressions beside a table',
      `SELECT ?f (COUNT(DISTINCT ?a) AS ?n) (?n * 10 AS ?m) ({SELECT DISTINCT ?a ORDER BY DESC(?y) OFFSET 1 LIMIT 2} AS ?as)
       { ${FILMS} } GROUP BY ?f ORDER BY ?n`,
      ['orbit 2 20 [ed]', 'harbour 4 40 [bo, di]'],
    ],
    [
      'GROUP BY an expression and HAVING, inside',
      `SELECT ?f ({SELECT ?late (COUNT(DISTINCT ?a) AS ?n) ({SELECT DISTINCT (?y - 1900 AS ?y)} AS ?ys)
         GROUP BY (?y > 1980 AS ?late) HAVING (COUNT(DISTINCT ?a) > 1) (MIN(?y) > 0) ORDER BY DESC(MAX(?y))} AS ?ages)
       { ${FILMS} } GROUP BY ?f`,
      ['harbour [true 2 [84, 90], false 2 [59, 70]]', 'orbit []'],
    ],
    [
      'HAVING, OFFSET and LIMIT outside',
      `SELECT ?a ({SELECT DISTINCT ?f} AS ?fs) { ${FILMS} } GROUP BY ?a HAVING (MIN(?y) > 1960)
       ORDER BY DESC(COUNT(*)) ?a OFFSET 1 LIMIT 2`,
      ['ed [orbit]', 'bo [harbour]'],
    ],
    [
      'no GROUP BY at all',
      `SELECT ({SELECT DISTINCT ?f} AS ?fs) (MAX(?y) AS ?last) { ${FILMS} }`,
      ['1990 [harbour, orbit]'],
    ],
    ['a table alone', `SELECT ({SELECT DISTINCT ?f} AS ?fs) { ${FILMS} }`, ['[harbour, orbit]']],
    [
      'a blank node in the pattern',
      'SELECT ?d ({SELECT ?mc} AS ?mcs) { [ :director ?d; :composer ?mc ] } GROUP BY ?d',
      ['dana [ito, ito, june]', 'eli [june]'],
    ],
    ['no rows at all', 'SELECT ({SELECT ?f} AS ?fs) (COUNT(*) AS ?n) { ?f :nothing ?x }', ['0 []']],
    [
      'repeats, where DISTINCT is not asked for',
      `SELECT ?f ({SELECT ?mc} AS ?mcs) { ${FILMS} FILTER(?f = :orbit) } GROUP BY ?f`,
      ['orbit [ito, ito, june, june]'],
    ],
    [
      'a missing key, and an OPTIONAL that finds nothing',
      `SELECT ?sp ({SELECT ?a ({SELECT ?f} AS ?fs)} AS ?as)
       { VALUES ?a { :bo :zed } OPTIONAL { ?a :spouse ?sp } OPTIONAL { ?f :starring ?a } } GROUP BY ?sp`,
      ['- [zed []]', 'max [bo [harbour, other]]'],
    ],
    [
      'a star',
      'SELECT ?d ({SELECT * LIMIT 1} AS ?all) { ?f :director ?d } GROUP BY ?d',
      ['dana [harbour dana]', 'eli [other eli]'],
    ],
    [
      'tables made in subqueries',
      `SELECT * { ?f :director ?d
         OPTIONAL { SELECT ?f ({SELECT ?mc} AS ?mcs) { ?f :composer ?mc; :director :dana } GROUP BY ?f } }`,
      ['harbour dana [ito]', 'orbit dana [ito, june]', 'other eli []'],
    ],
    [
      "a subquery's table inside a table",
      `SELECT ?d ({SELECT ?f ?mcs} AS ?fs) { ?f :director ?d
         { SELECT ?f ({SELECT ?mc} AS ?mcs) { ?f :composer ?mc } GROUP BY ?f } } GROUP BY ?d`,
      ['dana [harbour [ito], orbit [ito, june]]', 'eli [other [june]]'],
    ],
  ])('%s', async (_, query, expected) => {
    expect(await rows(query)).toEqual(expected);
  });

  test.each([
    `SELECT ?f ({SELECT ?a} AS ?as) { ${FILMS} } GROUP BY ?f ORDER BY ?as`,
    `SELECT ?f ({SELECT ?a} AS ?as) (STR(?as) AS ?text) { ${FILMS} } GROUP BY ?f`,
    `SELECT ?f { { SELECT ?f ({SELECT ?a} AS ?as) { ${FILMS} } GROUP BY ?f } FILTER(BOUND(?as)) }`,
    `SELECT * { GRAPH ?g { SELECT ?f ({SELECT ?a} AS ?as) { ${FILMS} } GROUP BY ?f } }`,
  ])('a table is only a column: %s', async (query) => {
    await expect(run(films, query)).rejects.toThrow(/can only be a column/);
  });
});
