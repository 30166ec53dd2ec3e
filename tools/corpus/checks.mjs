import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { explainAlone, importQuery } from '../../src/explore/explain.ts';
import { Explorer } from '../../src/explore/explorer.ts';
import { flatRows } from '../../src/explore/reading.ts';
import { decodeLink, encodeLink } from '../../src/query/link.ts';
import { shownColumns } from '../../src/query/shown.ts';
import { InputError } from '../../src/rdf/errors.ts';
import { openFiles, readFile } from '../../src/source/node.ts';
import { parseSparql } from '../../src/sparql/typed/parse.ts';
import { beforeAndAfter, rowSet } from '../../test/sparql/import/comparison.ts';
import { collect, explore } from '../../test/support/story.ts';
import { graphFor, turtleOf } from './graphs.mjs';

/** The share of each corpus that must get a sentence. */
const COVERAGE = { 'qald-6': 0.95, 'qald-9': 0.95, 'qald-10': 0.9, 'sparklis-links': 0.95 };
const SEEDS = [1, 2];

/** Prints what it finds, and gives the number of faults. */
export async function checkCorpus(folder, mondial) {
  let faults = 0;
  for (const [name, wanted] of Object.entries(COVERAGE)) {
    const entries = JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8'));
    const read = entries.flatMap((entry, index) => imported(entry, `${name} ${entry.id ?? index}`));
    console.log(`${name}: ${read.length} of ${entries.length} get a sentence`);
    if (read.length < wanted * entries.length) faults++;
    faults += await (entries[0].link ? checkLinks(read, mondial) : checkRows(read));
  }
  return faults;
}

function imported(entry, title) {
  try {
    const { draft, notes } = importQuery(entry.link ?? entry.sparql);
    explainAlone(draft.query);
    return [{ ...entry, title, notes, draft: decodeLink(encodeLink({ draft })).draft }];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.log(`  ${title}: ${error.message}`);
    return [];
  }
}

async function checkRows(entries) {
  let [faults, telling] = [0, 0];
  for (const { title, sparql, draft } of entries) {
    const parsed = parseSparql(sparql);
    let hasRows = false;
    for (const seed of SEEDS) {
      const explorer = await explore(turtleOf(graphFor(parsed, seed)));
      const { before, after } = await beforeAndAfter(explorer, parsed, draft);
      explorer.source.close();
      hasRows ||= before.some((row) => !['[0]', '[""]'].includes(row));
      if (isDeepStrictEqual(before, after)) continue;
      console.log(`  ${title}, graph ${seed}: ${before.slice(0, 3)} became ${after.slice(0, 3)}`);
      faults++;
    }
    if (hasRows) telling++;
  }
  console.log(`  ${faults} differences on graphs of their own patterns, where ${telling} find something`);
  return faults;
}

/** The links that have Sparklis's SPARQL beside them are answered from the file, never from their endpoint. */
async function checkLinks(entries, mondial) {
  const explorer = await Explorer.open(await openFiles([await readFile(mondial)]));
  const stored = entries.filter((entry) => entry.sparql);
  let [faults, same] = [0, 0];
  for (const { title, sparql, draft, notes } of stored) {
    const { variables, rows } = await explorer.source.select(sparql.replace(/LIMIT \d+/g, ''));
    const own = await collect(flatRows(await explorer.answer(draft)));
    const names = explorer.names(draft.query);
    const columns = shownColumns(draft.query).map((id) => names.get(id).name);
    const matches = (theirs, ours) => isDeepStrictEqual(rowSet(rows, theirs), rowSet(own, ours));
    const isFigure = (index) => /^(average|total)_/.test(variables[index]);
    const plain = (list) => list.filter((_, index) => !isFigure(index));
    if (matches(variables, columns)) same++;
    else if (!notes.length || !matches(plain(variables), plain(columns))) {
      console.log(`  ${title}: its ${own.length} rows are not the ${rows.length} of its SPARQL`);
      faults++;
    }
  }
  explorer.source.close();
  console.log(`  of ${stored.length} on MONDIAL, ${same} give the rows of their SPARQL`);
  console.log(`  and ${stored.length - same - faults} differ only in a figure that Sparklis counts twice`);
  return faults;
}
