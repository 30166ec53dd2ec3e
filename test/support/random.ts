import { applyStep, canApply } from '../../src/query/apply.ts';
import { columnsOf, focusedColumn, isExpression, placeOf } from '../../src/query/columns.ts';
import { hasHole } from '../../src/query/evaluated.ts';
import { FUNCTIONS } from '../../src/query/functions.ts';
import { EMPTY_DRAFT } from '../../src/query/tree.ts';
import { expectedTypes, typingOf } from '../../src/query/types.ts';
import { focusOf, pathOf, walk } from '../../src/query/zipper.ts';
import { readDate, readNumber } from '../../src/rdf/datatypes.ts';
import { RDF, XSD } from '../../src/rdf/namespaces.ts';
import { iri, literal } from '../../src/rdf/term.ts';

export const BASE = 'http://example.org/';
const name = (local) => iri(BASE + local);

/** A seeded source of chance (mulberry32). */
export function chance(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b9);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
  const below = (count) => Math.floor(next() * count);
  return { below, odds: (share) => next() < share, pick: (items) => items[below(items.length)] };
}

const THINGS = ['n0', 'n1', 'n2', 'n3', 'n4'].map(name);
const BLANKS = ['x0', 'x1'].map((value) => ({ kind: 'blank', value }));
const NUMBERS = ['0', '1', '2', '2', '3', '7'].map(readNumber);
const DATES = ['1999-12-31', '2000-02-29', '2000-03-01', '2004-02-28'].map(readDate);
const TEXTS = ['red', 'Red wine', 'blue'].map((text) => literal(text));

/** For each property: its type, its possible values, and how many of them a thing may have. */
const PROPERTIES = {
  knows: ['thing', [...THINGS, ...BLANKS], 3],
  likes: ['thing', [...THINGS, ...BLANKS], 2],
  boss: ['thing', THINGS, 1],
  size: ['number', NUMBERS, 1],
  score: ['number', [...NUMBERS, readNumber('1.5'), readNumber('-4')], 2],
  price: ['number', [...NUMBERS, literal('12.5'), literal('4'), literal('n/a')], 2],
  born: ['date', DATES, 1],
  made: ['date', [...DATES, readDate('1650'), readDate('2001-06-01T10:00:00Z')], 2],
  tag: ['text', TEXTS, 2],
};

/** A small graph with missing values, repeated values and blank nodes. Each blank node has its name in `:id`. */
export function randomGraph(seed) {
  const { below, odds, pick } = chance(seed);
  const triples = BLANKS.map((blank) => [blank, name('id'), literal(blank.value)]);
  for (const subject of [...THINGS, ...BLANKS]) {
    for (const type of ['A', 'B']) if (odds(0.6)) triples.push([subject, iri(RDF.type), name(type)]);
    for (const [property, [, values, most]] of Object.entries(PROPERTIES)) {
      const count = odds(0.2) ? 0 : 1 + below(most);
      for (let index = 0; index < count; index++) triples.push([subject, name(property), pick(values)]);
    }
  }
  // Whatever chance gave, prices are mostly numbers.
  for (const [index, subject] of THINGS.slice(0, 3).entries()) triples.push([subject, name('price'), NUMBERS[index]]);
  return [...new Map(triples.map((triple) => [JSON.stringify(triple), triple])).values()];
}

export function turtleOf(triples) {
  const write = ({ kind, value, datatype }) => {
    if (kind !== 'literal') return kind === 'iri' ? `<${value}>` : `_:${value}`;
    return JSON.stringify(value) + (datatype === XSD.string ? '' : `^^<${datatype}>`);
  };
  return triples.map((triple) => `${triple.map(write).join(' ')} .`).join('\n');
}

/** The types of a random query's columns. */
export function typesOf(query) {
  return typingOf(query, (id) => {
    const { clause } = placeOf(query, id);
    return clause?.kind === 'link' && !clause.inverse && clause.property.kind === 'iri'
      ? PROPERTIES[clause.property.value.slice(BASE.length)][0]
      : 'thing';
  });
}

const CONSTANTS = { thing: THINGS, number: NUMBERS, date: [...DATES, readDate('2000')], text: TEXTS, boolean: [] };
const APPLIED = {
  number: ['+', '-', '*', '/', '<', '>=', '=', 'abs', 'coalesce', 'bound'],
  date: ['year', 'month', 'days', 'years', '<', 'bound'],
  text: ['length', 'uppercase', '='],
  thing: ['!=', 'bound'],
  boolean: ['not', 'and', 'or', 'if'],
};
const SUMMARIES = { number: ['sum', 'sum', 'average', 'min', 'max', 'count'], date: ['count'], text: ['count', 'min'] };

/** A query built by random steps: up to `clauses` on its patterns, then up to `stages` on expressions and summaries. */
export function randomQuery(seed, { clauses = 7, stages = 6, arranged = false } = {}) {
  const dice = chance(seed);
  let draft = EMPTY_DRAFT;
  const take = (...steps) => {
    for (const step of steps) if (step && canApply(draft, step)) draft = applyStep(draft, step);
  };
  const anyColumn = () => dice.pick(columnsOf(draft.query)).id;
  const type = () => typesOf(draft.query)(focusedColumn(draft).id);

  take(dice.odds(0.8) ? classStep(dice) : linkStep(dice));
  for (let left = 1 + dice.below(clauses); left > 0; left--) {
    if (dice.odds(0.5) && focusOf(draft).node.kind !== 'open') take({ kind: 'at', column: anyColumn() });
    const anywhere = { kind: 'focus', path: pathOf(dice.pick([...walk({ node: draft.query })])) };
    const condition = () => conditionStep(dice, type(), anyColumn());
    const clause = () => (type() === 'thing' && dice.odds(0.75) ? linkStep(dice) : condition());
    const roll = dice.below(20);
    if (roll < 11) take(clause());
    else if (roll < 14) take({ kind: 'optional' });
    else if (roll < 16) take(dice.odds(0.3) && anywhere, { kind: 'not' });
    else if (roll < 19) {
      take(dice.odds(0.3) && anywhere, { kind: dice.odds(0.8) ? 'or' : 'and' });
      take(clause());
    } else if (draft.query.patterns.length < 2) take({ kind: 'also' }, classStep(dice));
  }
  for (let left = dice.below(stages + 1); left > 0; left--) {
    if (dice.odds(0.7)) take({ kind: 'at', column: anyColumn() });
    const roll = dice.below(10);
    if (roll < 3) {
      take({ kind: 'apply', function: dice.pick(APPLIED[type()]) });
      while (isExpression(focusOf(draft).node) && hasHole(draft.query)) take(fillStep(dice, draft));
      if (dice.odds(0.3)) take({ kind: 'name', name: `e${left}` });
    } else if (roll < 9) {
      take({
        kind: 'summarize',
        aggregate: dice.pick(SUMMARIES[type()] ?? ['count']),
        apart: dice.odds(0.2) || undefined,
      });
      while (dice.odds(0.5)) take({ kind: dice.odds(0.8) ? 'per' : 'each', column: anyColumn() });
    } else if (type() !== 'thing' && type() !== 'boolean') take(conditionStep(dice, type()));
  }
  for (let left = dice.below(3); left > 0; left--) {
    take({ kind: 'at', column: anyColumn() }, dice.pick([{ kind: 'hide' }, { kind: 'view', columns: [anyColumn()] }]));
  }
  for (let left = arranged ? 1 + dice.below(3) : 0; left > 0; left--) {
    take({ kind: 'at', column: anyColumn() }, { kind: 'sort', order: dice.pick(['highest', 'lowest']) });
    take({ kind: 'at', column: anyColumn() }, { kind: 'first', count: 1 + dice.below(2) });
  }
  return applyStep(draft, { kind: 'focus', path: [] }).query;
}

function classStep({ odds, pick }) {
  const classes = odds(0.15) ? [name('A'), name('B')] : [name(pick(['A', 'B']))];
  return { kind: 'keep', condition: { kind: 'class', classes } };
}

function linkStep({ odds, pick }) {
  const property = pick([...Object.keys(PROPERTIES), 'knows', 'likes', 'size', 'score']);
  return {
    kind: 'link',
    property: name(property),
    inverse: (PROPERTIES[property][0] === 'thing' && odds(0.3)) || undefined,
  };
}

function conditionStep(dice, type, other) {
  const { odds, pick } = dice;
  const keep = (condition) => ({ kind: 'keep', condition, negated: odds(0.2) || undefined });
  const values = CONSTANTS[type];
  if (type === 'thing') {
    if (odds(0.5)) return keep({ kind: 'same', column: other });
    return odds(0.5)
      ? keep(classStep(dice).condition)
      : keep({ kind: 'is', values: [...new Set([pick(values), pick(values)])] });
  }
  if (type === 'text')
    return keep(odds(0.5) ? { kind: 'contains', text: 'RED' } : { kind: 'is', values: [pick(values)] });
  return keep({ kind: 'compare', operator: pick(['<', '<=', '>', '>=']), value: pick(values) });
}

function fillStep({ odds, pick }, draft) {
  const types = typesOf(draft.query);
  const hole = focusOf(draft);
  const expected = expectedTypes(hole, types);
  const wanted = expected.length > 1 ? 'number' : expected[0];
  const uses = columnsOf(draft.query)
    .filter(({ id }) => types(id) === wanted)
    .map(({ id }) => ({ kind: 'use', column: id }))
    .filter((step) => canApply(draft, step));
  if (uses.length && odds(0.7)) return pick(uses);
  if (wanted === 'boolean' && FUNCTIONS[hole.context.parent.node.function].lenient)
    return { kind: 'apply', function: '<' };
  return { kind: 'value', value: pick(CONSTANTS[wanted]) };
}
