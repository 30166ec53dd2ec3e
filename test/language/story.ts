import { english } from '../../src/language/english/index.ts';
import { sentenceText } from '../../src/language/grammar.ts';
import { AGGREGATE_NAMES } from '../../src/query/aggregates.ts';
import { applyStep } from '../../src/query/apply.ts';
import { focusedColumn } from '../../src/query/columns.ts';
import { EMPTY_DRAFT } from '../../src/query/tree.ts';
import { readDate, readNumber } from '../../src/rdf/datatypes.ts';
import { iri, literal, localName } from '../../src/rdf/term.ts';

export const ex = (name) => iri(`http://example.org/${encodeURI(name)}`);

/** Labels are local names as they are written. Classes and types are given by column. */
export function lexiconOf(classes = new Map(), types = new Map()) {
  return {
    label: (term) => localName(term.value),
    classes: (id) => classes.get(id) ?? [],
    type: (id) => types.get(id),
  };
}

function termOf(text) {
  if (text.startsWith('"')) return literal(text.slice(1, -1));
  if (text.startsWith('#')) return readDate(text.slice(1));
  return readNumber(text) ?? ex(text);
}

export function stepOf(line, column) {
  const [, word, rest] = /^(\S+) ?(.*)$/.exec(line);
  const keep = (condition) => ({ kind: 'keep', condition });
  if (word === 'not' && rest) return { ...stepOf(rest, column), negated: true };
  if (word === 'a') return keep({ kind: 'class', classes: rest.split(' | ').map(ex) });
  if (word === 'is') return keep({ kind: 'is', values: rest.split(' | ').map(termOf) });
  if (word === 'same') return keep({ kind: 'same', column: column(rest) });
  if (word === 'contains') return keep({ kind: 'contains', text: rest });
  if (/^[<>]=?$/.test(word)) return keep({ kind: 'compare', operator: word, value: termOf(rest) });
  if (word === 'has' || word === 'of') {
    const inverse = word === 'of' || undefined;
    return rest === 'any' ? { kind: 'relate', inverse } : { kind: 'link', property: ex(rest), inverse };
  }
  if (word === 'states') return { kind: 'link', property: ex(rest), value: ex(`statement/${rest}`) };
  if (word === 'as') return { kind: 'name', name: rest };
  if (['at', 'use', 'per', 'each'].includes(word)) return { kind: word, column: column(rest) };
  if (word === 'view') return { kind: 'view', columns: rest.split(' | ').map(column) };
  if (word === 'apply') return { kind: 'apply', function: rest };
  if (word === 'value') return { kind: 'value', value: termOf(rest) };
  if (AGGREGATE_NAMES.includes(word)) return { kind: 'summarize', aggregate: word };
  if (word === 'highest' || word === 'lowest') return { kind: 'sort', order: word };
  if (word === 'first') return { kind: 'first', count: Number(rest) };
  if (word === 'limit' || word === 'offset') return { kind: 'slice', [word]: Number(rest) };
  if (['up', 'down', 'left', 'right'].includes(word)) return { kind: 'move', direction: word };
  return { kind: word };
}

/**
 * Follows steps parted by semicolons, with no data. A column is found by its name or its number, and `#` marks a
 * date. What data would tell is said of the focused column: `holds date`, `holds Lake | River`.
 */
export function story(steps, grammar = english) {
  const [classes, types] = [new Map(), new Map()];
  const lexicon = lexiconOf(classes, types);
  let draft = EMPTY_DRAFT;
  const column = (name) => {
    if (/^\d+$/.test(name)) return Number(name);
    const found = [...grammar.names(draft.query, lexicon)].find(([, names]) => names.name === name);
    if (!found) throw new Error(`No column is named ${name}.`);
    return found[0];
  };
  for (const line of steps.split('; ').filter(Boolean)) {
    const held = /^holds (.*)/.exec(line)?.[1];
    if (!held) {
      draft = applyStep(draft, stepOf(line, column));
      continue;
    }
    const { id } = focusedColumn(draft);
    const isClass = /^\p{Lu}/u.test(held);
    types.set(id, isClass ? 'thing' : held);
    if (isClass) classes.set(id, held.split(' | ').map(ex));
  }
  const sentence = grammar.sentence(draft.query, lexicon);
  const names = [...grammar.names(draft.query, lexicon).values()];
  return {
    query: draft.query,
    sentence,
    text: sentenceText(sentence),
    names: names.map(({ name }) => name),
    plurals: names.map(({ plural }) => plural),
  };
}

/** A sentence written in a test, without the indentation of the code around it. */
export function lines(text) {
  const [, margin] = /^\n( *)/.exec(text);
  return text.trim().replaceAll(`\n${margin}`, '\n');
}

export function offered(grammar, line, lexicon = lexiconOf(), names = new Map(), focused = undefined) {
  return grammar.offer(typeof line === 'string' ? stepOf(line, Number) : line, lexicon, names, focused);
}
