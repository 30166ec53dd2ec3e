import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { spelling } from '../../src/explore/lines/naming.ts';
import { openFiles, readFile } from '../../src/source/node.ts';

export const scratch = mkdtempSync(join(tmpdir(), 'querent-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export async function openData(path) {
  return openFiles([await readFile(path)]);
}

/** A file of so many copies of a graph. They share classes and properties, and each has things of its own. */
export async function copies(source, count) {
  const { rows } = await source.select('SELECT * { ?s ?p ?o }');
  const shared = new Set(rows.flatMap(({ p, o }) => (p.value.endsWith('#type') ? [p.value, o.value] : [p.value])));
  const path = join(scratch, `times-${count}.ttl`);
  writeFileSync(path, '');
  const ids = new Map();
  const write = (term, copy) => {
    if (term.kind === 'blank')
      return `_:b${ids.get(term.value) ?? ids.set(term.value, ids.size).get(term.value)}x${copy}`;
    return term.kind === 'iri' && copy > 0 && !shared.has(term.value) ? `<${term.value}copy${copy}>` : spelling(term);
  };
  for (let copy = 0; copy < count; copy++) {
    const lines = rows.map(({ s, p, o }, index) => {
      const start = index > 0 && rows[index - 1].s.value === s.value ? ';' : `${index ? '.\n' : ''}${write(s, copy)}`;
      return `${start} ${write(p, 0)} ${write(o, copy)} `;
    });
    appendFileSync(path, `${lines.join('')}.\n`);
  }
  return { path, triples: rows.length * count };
}

/** Does some work on a Virtuoso that holds a file. */
export async function withVirtuoso(path, port, work) {
  const folder = join(scratch, `virtuoso-${port}`);
  execFileSync('tools/virtuoso.sh', ['start', folder, String(port), path], { stdio: 'inherit' });
  try {
    return await work(`http://127.0.0.1:${port}/sparql`);
  } finally {
    execFileSync('tools/virtuoso.sh', ['stop', folder], { stdio: 'inherit' });
  }
}
