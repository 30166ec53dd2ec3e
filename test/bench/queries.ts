import { Explorer } from '../../src/explore/explorer.ts';
import { readBatches } from '../../src/explore/reading.ts';
import { seedsOf } from '../../src/frames/seeds.ts';
import { nest } from '../../src/nest/nest.ts';
import { nestedSchema } from '../../src/nest/schema.ts';
import { sizeOf } from '../../src/nest/table.ts';
import { applyStep } from '../../src/query/apply.ts';
import { shownColumns } from '../../src/query/shown.ts';
import { decodeResults } from '../../src/source/results.ts';
import { parseSparql } from '../../src/sparql/typed/parse.ts';
import { printSparql } from '../../src/sparql/typed/print.ts';
import { figure, geometricMean, median, sideBySide, timed, total } from './measure.ts';

let asked = 0;
/** A comment keeps each run from being answered by the client's cache. */
const afresh = (source, text) => source.select(`${text}\n# ${asked++}`);

/** The query with just the columns that the case's own query has. */
function narrowed(explorer, { query }, columns) {
  const extra = shownColumns(query).filter((id) => !columns.includes(explorer.names(query).get(id).name));
  return extra.reduce((draft, column) => applyStep(applyStep(draft, { kind: 'at', column }), { kind: 'hide' }), {
    query,
    focus: [],
  }).query;
}

export async function generatedSparql(name, source, cases, walks) {
  const explorer = await Explorer.open(source);
  const ratios = [];
  for (const [index, { name: title, sparql, columns }] of cases.entries()) {
    if (!sparql) continue;
    const generated = await explorer.sparql(narrowed(explorer, walks[index].at(-1), columns));
    // Printed afresh, since Virtuoso takes BASE only before the prefixes.
    const written = printSparql(parseSparql(sparql));
    const [ours, theirs] = await sideBySide(
      () => afresh(source, generated),
      () => afresh(source, written),
    );
    ratios.push({ title, ratio: ours / theirs, ours });
  }
  const worst = ratios.toSorted((a, b) => b.ratio - a.ratio)[0];
  return [
    figure(
      `Generated SPARQL on ${name}, beside the cases' own: geometric mean`,
      geometricMean(ratios.map(({ ratio }) => ratio)),
      '×',
      { most: 1.1 },
    ),
    figure(`  the worst (${worst.title}, ${worst.ours.toFixed(1)} ms)`, worst.ratio, '×', { most: 2 }),
  ];
}

/** The properties between things, the most used first. */
export async function busiestLinks(source, subjects = '') {
  const where = `${subjects} ?s ?p ?o FILTER(isIRI(?o) && !STRENDS(STR(?p), "#type"))`;
  const { rows } = await source.select(`SELECT ?p (COUNT(*) AS ?n) { ${where} } GROUP BY ?p ORDER BY DESC(?n)`);
  return rows.map(({ p }) => p.value);
}

export async function frames(name, source) {
  const [p, q] = await busiestLinks(source);
  const seeds = seedsOf(source);
  const pairs = (property, to) => seeds.pairs(`<${property}>`, 's', to);
  const counted = (property, to, n) =>
    pairs(property, to)
      .groupBy('s')
      .aggregate({ [n]: ['count', to] });
  const count = (property, n) => `{ SELECT ?s (COUNT(?o) AS ?${n}) { ?s <${property}> ?o } GROUP BY ?s }`;
  const shapes = [
    [pairs(q, 'o'), `SELECT * { ?s <${q}> ?o }`],
    [
      counted(p, 'o', 'n').filter('n', '>', 2),
      `SELECT ?s (COUNT(?o) AS ?n) { ?s <${p}> ?o } GROUP BY ?s HAVING(COUNT(?o) > 2)`,
    ],
    [
      counted(p, 'o', 'n').join(counted(q, 'v', 'm'), 's', 'left'),
      `SELECT * { ${count(p, 'n')} OPTIONAL ${count(q, 'm')} }`,
    ],
  ];
  const ratios = [];
  for (const [frame, text] of shapes) {
    const [ours, theirs] = await sideBySide(
      () => afresh(source, frame.sparql()),
      () => afresh(source, text),
      40,
    );
    ratios.push(ours / theirs);
  }
  return [
    figure(`Frames' queries on ${name}, beside hand-written ones: geometric mean`, geometricMean(ratios), '×', {
      most: 1.05,
    }),
  ];
}

const MOST_FLAT_ROWS = 4_000_000;

async function wholeAnswer(source, steps) {
  const explorer = await Explorer.open(source);
  const draft = await explorer.follow(steps);
  const rows = [];
  const time = await timed(async () => {
    const { table } = await explorer.answer({ ...draft, focus: [] }, { bulk: true });
    for await (const batch of readBatches(table, Number.POSITIVE_INFINITY)) rows.push(...batch);
  });
  const flat = total(rows.map(({ tables }) => tables.reduce((product, table) => product * sizeOf(table), 1)));
  return { time, rows, flat, query: draft.query };
}

/** Without `names`, the busiest properties of the class, as many of the first four as keep the flat join in bounds. */
export async function wideQuery(source, start, names) {
  const branch = (name) => [`has ${name}`, 'up'];
  const type = (await wholeAnswer(source, [start])).query.patterns[0].clauses[0].classes[0].value;
  const chosen = [];
  for (const name of names ?? (await busiestLinks(source, `?s a <${type}> .`)).map((value) => `<${value}>`)) {
    const { flat } = await wholeAnswer(source, [start, ...[...chosen, name].flatMap(branch)]);
    if (names || flat <= MOST_FLAT_ROWS) chosen.push(name);
    if (chosen.length === 4) break;
  }
  const runs = [];
  for (let round = 0; round < 3; round++) runs.push(await wholeAnswer(source, [start, ...chosen.flatMap(branch)]));
  const [{ rows, flat, query }] = runs;
  const links = query.patterns[0].clauses.slice(1).map(({ property }, index) => [`v${index}`, property.value]);
  const schema = nestedSchema(
    ['s', ...links.map(([name]) => name)],
    links.map(([name]) => ['s', name]),
  );
  const pattern = links.map(([name, property]) => `?s <${property}> ?${name} .`).join(' ');
  // All of it at once would not fit in a string.
  const joined = await timed(async () => {
    for (const { cells } of rows)
      nest((await source.select(`SELECT * { VALUES ?s { <${cells[0].value}> } ${pattern} }`)).rows, schema);
  });
  const what = `The wide query (${rows.length} rows, ${flat.toLocaleString('en')} flat), beside nesting its flat join`;
  return [figure(what, joined / median(runs.map(({ time }) => time)), '× faster', { least: 20 })];
}

/** Films, each with 5 composers and 20 actors who have a year. */
function filmResults(count) {
  const thing = (kind, n) => ({ type: 'uri', value: `http://example.org/${kind}/${n}` });
  const bindings = Array.from({ length: count }, (_, n) => {
    const film = Math.floor(n / 100);
    const actor = (film * 7 + (n % 20)) % 50_000;
    const year = { type: 'literal', value: String(1900 + (actor % 100)) };
    return {
      film: thing('film', film),
      composer: thing('composer', film + (Math.floor(n / 20) % 5)),
      actor: thing('actor', actor),
      year,
    };
  });
  return JSON.stringify({ head: { vars: ['film', 'composer', 'actor', 'year'] }, results: { bindings } });
}

export async function nesting() {
  const schema = nestedSchema(
    ['film', 'composer', 'actor', 'year'],
    [
      ['film', 'composer'],
      ['film', 'actor'],
      ['actor', 'year'],
    ],
  );
  const times = [];
  for (const count of [100_000, 1_000_000]) {
    const text = filmResults(count);
    const { rows } = decodeResults(JSON.parse(text));
    times.push(
      await sideBySide(
        () => nest(rows, schema),
        () => JSON.parse(text),
        4,
      ),
    );
  }
  const [[small], [large, parsing]] = times;
  return [
    figure('Nesting a million flat rows, beside JSON.parse of them', large / parsing, '×', { most: 2 }),
    figure('  beside nesting 100,000 (10 is linear)', large / small, '×'),
  ];
}
