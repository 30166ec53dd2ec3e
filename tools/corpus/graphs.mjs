// Graphs made from a query's own patterns, so that it has rows to get right or wrong.
import { XSD } from '../../src/rdf/namespaces.ts';
import { iri, literal } from '../../src/rdf/term.ts';
import { readValue } from '../../src/sparql/import/operands.ts';
import { find, isVariable } from '../../src/sparql/typed/tree.ts';
import { BASE, chance } from '../../test/support/random.ts';

const COPIES = 7;
const isLiteral = (node) => node.termType === 'Literal';
const isTriple = (node) => 'predicate' in node;

/** Several matches of every triple pattern, which share some of their values and lack some of their triples. */
export function graphFor(query, seed) {
  const { below, odds, pick } = chance(seed);
  const patterns = find(query, isTriple);
  const things = [0, 1, 2, 3, 4].map((number) => iri(`${BASE}n${number}`));
  const subjects = new Set(patterns.flatMap(({ subject, predicate }) => [subject.value, predicate.value]));
  const triples = [];
  const walk = (from, path, to) => {
    const { pathType, items = [] } = path;
    if (!pathType) triples.push([from, path.termType ? readValue(path) : path, to]);
    else if (pathType === '^') walk(to, items[0], from);
    else if (pathType === '!') triples.push([from, iri(`${BASE}other`), to]);
    else if (pathType === '|' || pathType === '?') walk(from, pick(items), to);
    else {
      const steps = pathType === '/' ? items : Array.from({ length: 1 + below(2) }, () => items[0]);
      const stops = [from, ...steps.slice(1).map(() => pick(things)), to];
      for (const [index, step] of steps.entries()) walk(stops[index], step, stops[index + 1]);
    }
  };
  for (let copy = 0; copy < COPIES; copy++) {
    const chosen = new Map();
    const term = (node) => {
      if (node.termType === 'NamedNode' || isLiteral(node)) return readValue(node);
      if (!chosen.has(node.value)) {
        const values = subjects.has(node.value) ? [] : valuesFor(query, node.value);
        chosen.set(node.value, pick(values.length ? values : things));
      }
      return chosen.get(node.value);
    };
    for (const { subject, predicate, object } of patterns) {
      if (odds(0.12)) continue;
      walk(term(subject), isVariable(predicate) ? term(predicate) : predicate, term(object));
    }
  }
  return triples.filter(([subject]) => subject.kind === 'iri');
}

/** Values of the kind that the query's expressions expect of a variable, with their constants among them. */
function valuesFor(query, name) {
  const isExpression = (node) => 'expression' in node && find(node, isTriple).length === 0;
  const uses = find(query, isExpression).filter((node) => find(node, isVariable).some(({ value }) => value === name));
  const text = JSON.stringify(uses);
  if (!/"type":"(operation|functionCall)"/.test(text) && (!uses.length || text.includes('"count"'))) return [];
  const constants = find(uses, (node) => isLiteral(node) || node.termType === 'NamedNode').map(readValue);
  const numbers = constants.filter(({ datatype }) => datatype === XSD.integer).map(({ value }) => Number(value));
  if (/"(year|month|day)"|#date/.test(text)) {
    const years = [1950, 2020, ...numbers.filter((number) => number > 999 && number < 3000)];
    return years.flatMap((year) => [`${year}-01-01`, `${year}-07-09`]).map((date) => literal(date, XSD.date));
  }
  const near = [1, 2, 7, ...numbers.flatMap((number) => [number - 1, number, number + 1, number * 2])];
  const stated = constants.filter(
    ({ datatype, value }) => datatype !== XSD.integer && !value.startsWith(XSD.string.split('#')[0]),
  );
  return [...stated, ...stated, ...near.map((number) => literal(String(number), XSD.integer))];
}

export function turtleOf(triples) {
  const write = ({ kind, value, datatype, language }) =>
    kind === 'iri' ? `<${value}>` : JSON.stringify(value) + (language ? `@${language}` : `^^<${datatype}>`);
  return triples.map((triple) => `${triple.map(write).join(' ')} .`).join('\n');
}
