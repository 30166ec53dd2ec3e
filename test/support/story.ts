import { Explorer } from '../../src/explore/explorer.ts';
import { flatRows } from '../../src/explore/reading.ts';
import { sentenceText } from '../../src/language/grammar.ts';
import { notation } from '../../src/nest/fold.ts';
import { numberOf } from '../../src/rdf/datatypes.ts';
import { openFiles } from '../../src/source/node.ts';

export const PREFIXES = `
  @prefix : <http://example.org/> .
  @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
  @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
  @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
`;

export function sourceOf(turtle) {
  return openFiles([{ name: 'data.ttl', bytes: new TextEncoder().encode(PREFIXES + turtle) }]);
}

export async function explore(turtle) {
  return Explorer.open(await sourceOf(turtle));
}

/** Steps are written in one string, with `; ` between them. */
export function follow(explorer, steps) {
  return explorer.follow(steps.split('; ').filter(Boolean));
}

export async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

/** Steps in; out come the sentence, the schema and the flat rows, with things as labels and numbers as numbers. */
export async function ask(explorer, steps, { atFocus = false } = {}) {
  const draft = await follow(explorer, steps);
  const answer = await explorer.answer(atFocus ? draft : { ...draft, focus: [] });
  const plain = (term) => (term ? (numberOf(term) ?? explorer.label(term)) : null);
  return {
    draft,
    answer,
    sentence: sentenceText(explorer.sentence(draft.query)),
    schema: notation(answer.schema, await answer.spread()),
    rows: (await collect(flatRows(answer))).map((row) => answer.columns.map(({ name }) => plain(row[name]))),
  };
}

/**
 * A source seen through a server of an unknown make, which cuts results at `cap` rows and, with `relabel`, numbers
 * the blank nodes of each result afresh. `traffic` counts what it sends.
 */
export function behindServer(source, { cap = Number.POSITIVE_INFINITY, relabel = false, engine = 'unknown' } = {}) {
  const traffic = { requests: 0, rows: 0 };
  const select = async (text, options) => {
    const { variables, rows } = await source.select(text, options);
    const labels = new Map();
    const fresh = (term) =>
      relabel && term.kind === 'blank'
        ? { kind: 'blank', value: labels.get(term.value) ?? labels.set(term.value, `b${labels.size}`).get(term.value) }
        : term;
    const sent = rows
      .slice(0, cap)
      .map((row) => Object.fromEntries(Object.entries(row).map(([name, term]) => [name, fresh(term)])));
    traffic.requests += 1;
    traffic.rows += sent.length;
    return { variables, rows: sent, cut: rows.length > cap };
  };
  return { ...source, traits: { engine, embedded: false, repeatsTriples: false }, select, traffic };
}

/** The lines of the suggestions after some steps, each with its count if it has one. */
export async function offered(explorer, steps, { section, ...options } = {}) {
  const { items } = await explorer.suggest(await follow(explorer, steps), options);
  return items
    .filter((item) => !section || item.section === section)
    .map(({ line, count, depth = 0 }) => '>'.repeat(depth) + (count === undefined ? line : `${line} ${count}`));
}
