import { describe, expect, test } from 'vitest';
import { flatRows } from '../../../src/explore/reading.ts';
import { NoSentenceError } from '../../../src/query/imported.ts';
import { decodeLink, encodeLink } from '../../../src/query/link.ts';
import { isSparklisLink } from '../../../src/query/sparklis/address.ts';
import { importSparklis } from '../../../src/query/sparklis/index.ts';
import { numberOf } from '../../../src/rdf/datatypes.ts';
import { InputError } from '../../../src/rdf/errors.ts';
import { collect, explore } from '../../support/story.ts';

const explorer = await explore(`
  :nile a :River; :length 6650; :crosses :egypt, :sudan; rdfs:label "Nile"; :mapped "1858-08-03"^^xsd:date .
  :atbara a :River; :length 800; :crosses :sudan; :into :nile; :mapped "1861-01-01"^^xsd:date .
  :tekeze a :River; :length 600; :into :atbara; :nickname "Tekezé" .
  :egypt :ruler [ :person :ann; :until 1990 ], [ :person :bob ] .`);

/** In these queries `:name` is an IRI, and `~` is the modifier of a thing that is shown and not sorted. */
function link(query, more = '') {
  const spelled = query.replace(/:(\w+)/g, '"http://example.org/$1"').replaceAll('~', 'Modif(Select,Unordered)');
  return `https://example.org/osparklis.html?endpoint=https%3A//example.org/sparql&sparklis-query=${encodeURIComponent(spelled)}${more}`;
}

async function rows(query) {
  const { draft } = importSparklis(link(query));
  expect(decodeLink(encodeLink({ draft })).draft).toEqual(draft);
  const answer = await explorer.answer(draft);
  const cell = (term) => (term ? (numberOf(term) ?? explorer.label(term).toLowerCase()) : '-');
  return (await collect(flatRows(answer))).map((row) => answer.columns.map(({ name }) => cell(row[name])).join(' '));
}

const river = (relative) => `Return(Det(An(1,~,Class(:River)),Some(${relative})))`;
const some = (id, relative) => `Det(An(${id},~,Thing),${relative ? `Some(${relative})` : 'None'})`;
const the = (name) => `Det(Term(URI(:${name})),None)`;
const MEASURED = river(`And(Rel(:length,Fwd,${some(2)}),Rel(:crosses,Fwd,${some(3)}))`);

describe('patterns', () => {
  test.each([
    ['Has', `[VId]${river(`Has(:crosses,${the('egypt')})`)}`, ['nile']],
    ['things with no numbers', `Return(Det(An(~,Class(:River)),Some(IsOf(:into,${the('tekeze')}))))`, ['atbara']],
    ['ModifP2', river(`Rel(:into,ModifP2(Bwd,Direct),${some(2)})`), ['atbara tekeze', 'nile atbara']],
    [
      'a bound, which counts as higher',
      river(`Rel(:length,Fwd,${some(2, 'Filter(HigherThan("800"))')})`),
      ['atbara 800', 'nile 6650'],
    ],
    ['After', river(`Rel(:mapped,Fwd,${some(2, 'Filter2(After("1861"),OnlyLiterals)')})`), ['atbara 1861-01-01']],
    ['words of a label', river('Search(MatchesAll("ni","le"))'), ['nile']],
    ['the start of a label', river('Filter(StartsWith("Ni"))'), ['nile']],
    ['escaped bytes', river('Has(:nickname,Det(Term(PlainLiteral("Tekez\\195\\169","")),None))'), ['tekeze']],
    ['NOr and NNot', river(`Rel(:crosses,Fwd,NNot(NOr(${the('egypt')},${the('sudan')})))`), ['tekeze']],
    ['Maybe', river(`Maybe(Has(:into,${some(2)}))`), ['atbara nile', 'nile -', 'tekeze atbara']],
    ['a hierarchy', river(`HierPred(2,Prop(:into),S,O,${the('atbara')})`), ['atbara', 'tekeze']],
    ['any property', river(`Triple(S,${some(2)},${the('egypt')})`), ['nile crosses']],
    [
      'a statement',
      `Return(Det(Term(URI(:egypt)),Some(Pred(S,EO(:ruler,:person),CCons(O,${some(2)},CNot(CCons(Q(:until),${some(3)},CNil)))))))`,
      ['bob'],
    ],
  ])('%s', async (_, query, expected) => {
    expect((await rows(query)).sort()).toEqual(expected);
  });
});

describe('summaries and expressions', () => {
  const count = (id) => `Aggregs(TheAggreg(${id},~,NumberOf,None,1))`;

  test('a sorted count for each group', async () => {
    const summary = 'SAggregList(Foreach(4,~,None,3),TheAggreg(5,Modif(Select,HighestConv(None)),NumberOf,None,1))';
    expect(await rows(`Seq(${MEASURED},${summary})`)).toEqual(['sudan 2', 'egypt 1']);
  });

  test('two summaries of one pattern are both shown', async () => {
    const longest = 'SAggreg(Dims(),Aggregs(TheAggreg(6,~,Maximum,None,2)))';
    expect(await rows(`Seq(${MEASURED},SAggreg(Dims(),${count(5)}),${longest})`)).toEqual(['2 6650']);
  });

  test('a summary for one value narrows no other', async () => {
    const of = (name, id) => `SAggreg(Dims(Forterm(URI(:${name}),3)),${count(id)})`;
    const filter = 'SFilter(7,Apply(LT,Args(Var(5),Var(6))))';
    expect(await rows(`Seq(${MEASURED},${of('egypt', 5)},${of('sudan', 6)},${filter})`)).toEqual(['1 2']);
  });

  test('a named expression with a condition', async () => {
    const half = 'Apply(Div,Args(Var(2),Const(Number(2.,"2","http://www.w3.org/2001/XMLSchema#integer"))))';
    const query = `Seq(${river(`Has(:length,${some(2)})`)},SExprNamed("half",3,~,${half},Some(Filter(LowerThan("300")))))`;
    expect(await rows(query)).toEqual(['tekeze 600 300']);
  });

  test('a total counts a value once, and says so only where Sparklis may not', async () => {
    const total = 'SAggregList(TheAggreg(5,~,TotalConv(Some(Decimal)),None,2))';
    expect(await rows(`Seq(${MEASURED},${total})`)).toEqual(['7450']);
    expect(importSparklis(link(`Seq(${MEASURED},${total})`)).notes).toEqual([
      expect.stringContaining('counts it once'),
    ]);
    expect(importSparklis(link(`Seq(${river(`Has(:length,${some(2)})`)},${total})`)).notes).toEqual([]);
  });
});

describe('the link', () => {
  const whole = link(river('IsThere'));

  test('gives its endpoint, without credentials', () => {
    const origin = { kind: 'endpoint', url: 'https://example.org/sparql' };
    expect(importSparklis(whole).origin).toEqual(origin);
    expect(importSparklis(whole.replace('%3A//', '%3A//me:secret@')).origin).toEqual(origin);
    expect(() => importSparklis(whole.replace('https%3A', 'file%3A'))).toThrow('not a web address');
  });

  test('may be a bare query string, with the old name of its query', () => {
    for (const text of [
      whole.replace(/.*\?/, '?'),
      whole.replace(/.*\?/, ''),
      whole.replace('sparklis-query', 'query'),
    ]) {
      expect(isSparklisLink(text)).toBe(true);
      expect(importSparklis(text)).toEqual(importSparklis(whole));
    }
    expect(isSparklisLink(`SELECT * { <${whole}> ?p ?o }`)).toBe(false);
  });

  test('reads classes as Wikidata does in its mode', () => {
    const [thing] = importSparklis(link(river('IsThere'), '&wikidata_mode=true')).draft.query.patterns;
    expect(thing.clauses[0].via.value).toBe('http://www.wikidata.org/prop/direct/P31');
  });

  test('names what has no sentence', () => {
    expect(() => importSparklis(link(river(`In(${some(2)},IsThere)`)))).toThrow(NoSentenceError);
  });

  test('is refused as bad input wherever it is cut', () => {
    for (let end = 0; end < MEASURED.length; end++) {
      expect(() => importSparklis(link(MEASURED.slice(0, end)))).toThrow(InputError);
    }
  });
});
