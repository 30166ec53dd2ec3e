import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { openFiles, readFile } from '../../src/source/node.ts';

const file = (name, text) => ({ name, bytes: Buffer.from(`@prefix : <http://example.org/> .\n${text}`) });
const values = async (source, text) => (await source.select(text)).rows.map((row) => row.x?.value).sort();
const graphs = file('graphs.trig', ':a :n 0 . :one { :a :n 1, 2 } :two { :a :n 2, 3 } _:unnamed { :a :n 4 }');

describe('the embedded store', () => {
  it('gives terms of every kind, and leaves out what is missing', async () => {
    const source = await openFiles([file('a.ttl', '[] :name "Éclat"@fr ; :size 7 ; :note "n" .')]);
    const { variables, rows, cut } = await source.select(
      'PREFIX : <http://example.org/> SELECT ?s ?p ?name ?size ?note ?none { ?s ?p 7 ; :name ?name ; :size ?size ; :note ?note }',
    );
    expect([variables, cut]).toEqual([['s', 'p', 'name', 'size', 'note', 'none'], false]);
    expect(rows).toEqual([
      {
        s: { kind: 'blank', value: expect.any(String) },
        p: { kind: 'iri', value: 'http://example.org/size' },
        name: { kind: 'literal', value: 'Éclat', language: 'fr', datatype: expect.stringMatching(/#langString$/) },
        size: { kind: 'literal', value: '7', datatype: 'http://www.w3.org/2001/XMLSchema#integer' },
        note: { kind: 'literal', value: 'n', datatype: 'http://www.w3.org/2001/XMLSchema#string' },
      },
    ]);
  });

  it('answers ASK with one empty row or none', async () => {
    const source = await openFiles([graphs]);
    expect(await source.select('ASK { ?s ?p 1 }')).toEqual({ variables: [], rows: [{}], cut: false });
    expect((await source.select('ASK { ?s ?p 9 }')).rows).toEqual([]);
  });

  it('takes any name for a variable', async () => {
    const { rows } = await (await openFiles([graphs])).select('SELECT (1 AS ?__proto__) ?constructor {}');
    expect(Object.entries(rows[0]).map(([name, term]) => [name, term.value])).toEqual([['__proto__', '1']]);
    expect(rows[0].constructor).toBeUndefined();
  });

  it('shows a triple term as text', async () => {
    const source = await openFiles([file('a.ttl', ':a :says <<( :b :is "c"@en )>> .')]);
    expect(await values(source, 'SELECT ?x { ?s ?p ?x }')).toEqual([
      '<< <http://example.org/b> <http://example.org/is> "c"@en >>',
    ]);
  });

  it('merges named graphs as a set, and keeps them for GRAPH', async () => {
    const source = await openFiles([graphs]);
    expect(await values(source, 'SELECT ?x { ?s ?p ?x }')).toEqual(['0', '1', '2', '3', '4']);
    expect(await values(source, 'SELECT ?x { GRAPH <http://example.org/two> { ?s ?p ?x } }')).toEqual(['2', '3']);
    expect(await source.graphs()).toEqual(['http://example.org/one', 'http://example.org/two']);
  });

  it('narrows to the chosen graphs, and still lists them all', async () => {
    const source = await openFiles([graphs], { graphs: ['http://example.org/one'] });
    expect(await values(source, 'SELECT ?x { ?s ?p ?x }')).toEqual(['1', '2']);
    expect(await source.graphs()).toHaveLength(2);
    await expect(openFiles([graphs], { graphs: ['urn:x'] })).rejects.toThrow(/no graph "urn:x".*example.org\/one/);
  });

  it('keeps the blank nodes of two files apart', async () => {
    const source = await openFiles([file('a.ttl', '_:b :n 1 .'), file('b.ttl', '_:b :n 1 .')]);
    expect(await values(source, 'SELECT ?x { ?x ?p ?o }')).toHaveLength(2);
  });

  it('goes on after a query that it refuses, and stops once closed', async () => {
    const source = await openFiles([graphs]);
    await expect(source.select('SELECT nonsense')).rejects.toMatchObject({ failure: 'refused' });
    await expect(source.select('CONSTRUCT WHERE { ?s ?p ?o }')).rejects.toThrow('Only SELECT and ASK');
    expect((await source.select('ASK {}')).rows).toHaveLength(1);
    source.close();
    await expect(source.select('ASK {}')).rejects.toThrow('closed');
  });

  it('reads a file from disk, or says why not', async () => {
    expect(await readFile('./LICENSE')).toEqual({ name: 'LICENSE', bytes: readFileSync('LICENSE') });
    await expect(readFile('absent.ttl')).rejects.toThrow('Cannot read absent.ttl: there is no such file.');
    await expect(readFile('src')).rejects.toThrow('it is a folder');
  });
});
