import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { InputError, nest, open, SourceError } from '../../src/library/node.ts';
import { decodeLink } from '../../src/query/link.ts';
import { readPieces } from '../export/reading.ts';

const RIVERS = `PREFIX : <http://example.org/>
  :Nile a :River; :length 6650; :country :Egypt, :Sudan . :Ob a :River; :length 3650; :country :Russia .`;
const STEPS = ['a River', 'has length', 'highest', 'up', 'up', 'has country'];
const graph = await open({ text: RIVERS });

test('a question grows by its own suggestions, and the earlier one stays as it was', async () => {
  const empty = await graph.ask();
  const { suggestions, complete } = await empty.suggest();
  expect([suggestions[0], complete]).toEqual([{ step: 'a River', text: 'a river', count: 2 }, true]);
  const rivers = await empty.apply(suggestions[0].step);
  expect([empty.sentence, rivers.sentence]).toEqual(['Give me …', 'Give me every river']);
});

test('an answer is plain data, and its SPARQL and its link give the same', async () => {
  const question = await graph.ask(STEPS);
  const answer = await question.answer();
  expect(answer).toMatchObject({
    schema: 'river (length) [country]',
    complete: true,
    rows: [{ river: { label: 'Nile' }, length: { value: '6650' }, country: [{}, {}] }, { river: { label: 'Ob' } }],
  });
  expect(await question.answer({ limit: 1 })).toEqual({ ...answer, complete: false, rows: answer.rows.slice(0, 1) });

  const typed = await graph.query(await question.sparql());
  expect((await typed.answer()).rows).toHaveLength(2);
  for (const query of [question, typed]) {
    const restored = await graph.restore(`https://example.org/app/${query.link()}`);
    expect([restored.kind, await restored.answer()]).toEqual([query.kind, await query.answer()]);
  }
});

test('an export is bytes, in any format', async () => {
  const question = await graph.ask(STEPS.slice(0, 3));
  expect(await text(question.export('csv'))).toBe('river,length\r\nNile,6650\r\nOb,3650\r\n');
  const { values } = await readPieces(question.export('parquet', { labels: false, limit: 1 }), 'parquet');
  expect(values).toEqual({ river: ['http://example.org/Nile'], length: [6650n] });
});

test('paths, file URLs and Files make one graph, and a link names them without their folder', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'querent-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [a, b] = ['a', 'b'].map((name) => join(folder, `${name}.ttl`));
  writeFileSync(a, '<urn:x:a> a <urn:x:River> .');
  writeFileSync(b, '<urn:x:b> a <urn:x:River> .');
  const all = await open({ files: [a, pathToFileURL(b), new File([RIVERS], 'c.ttl')], language: 'fr' });
  const question = await all.ask(['a <urn:x:River>']);
  expect([question.sentence, (await question.answer()).rows.length]).toEqual([expect.stringMatching(/^Donne/), 2]);
  expect(decodeLink(question.link()).origin.files).toEqual([{ name: 'a.ttl' }, { name: 'b.ttl' }, { name: 'c.ttl' }]);
  all.close();
  await expect(all.ask(['has length'])).rejects.toThrow(SourceError);
});

test('results from elsewhere nest by their query', async () => {
  const cell = (value) => ({ type: 'literal', value });
  const bindings = ['x', 'y'].flatMap((b) => ['1', '2'].map((c) => ({ a: cell('a'), b: cell(b), c: cell(c) })));
  const answer = await nest('SELECT * { ?a <urn:p> ?b; <urn:q> ?c }', {
    head: { vars: ['a', 'b', 'c'] },
    results: { bindings },
  });
  expect(answer).toEqual({
    schema: 'a [b] [c]',
    complete: true,
    rows: [{ a: cell('a'), b: [{ b: cell('x') }, { b: cell('y') }], c: [{ c: cell('1') }, { c: cell('2') }] }],
  });
});

test.each([
  [() => open({ file: 'a.ttl' }), '“file” is not an option'],
  [() => open('a.ttl'), '“a.ttl” is not an option'],
  [() => open({ files: ['nowhere.ttl'] }), 'nowhere.ttl: there is no such file'],
  [() => open({ files: [] }), 'no file'],
  [() => open({ files: [7] }), 'A file is a path'],
  [() => open({ text: RIVERS, files: ['a.ttl'] }), 'Give one source'],
  [() => open({ text: RIVERS, graphs: ['no iri'] }), '"no iri"'],
  [() => open({ text: RIVERS, language: 'e n' }), '"e n"'],
  [() => graph.ask(['a Rivre']), /Step 1.*River/s],
  [() => graph.query('SELECT {'), /line 1/i],
  [() => graph.restore('#nothing'), 'not a Querent link'],
  [async () => (await graph.ask(STEPS)).answer({ limit: -1 }), 'limit'],
  [async () => text((await graph.ask(STEPS)).export('xlsx')), 'no format “xlsx”'],
  [() => nest('SELECT ?a { ?a ?b ?c }', { head: { vars: ['z'] }, results: { bindings: [] } }), '?z'],
  [() => nest('SELECT ?a { ?a ?b ?c }', {}), 'not a table'],
])('bad input %# is named', async (attempt, message) => {
  await expect(attempt()).rejects.toThrow(message);
  await expect(attempt()).rejects.toThrow(InputError);
});

test('a signal cancels', async () => {
  await expect((await graph.ask(STEPS)).answer({ signal: AbortSignal.abort() })).rejects.toThrow(/abort/);
});
