import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { decodeLink } from '../../src/query/link.ts';

/** `npm test` builds it first. */
const CLI = process.env.QUERENT_CLI ?? 'dist/node/cli.js';
const folder = mkdtempSync(join(tmpdir(), 'querent-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), `PREFIX : <http://example.org/>\n${content}`);
  return join(folder, name);
}

const querent = (...args) => spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8' });
const data = file('rivers.ttl', ':nile a :River . :River <http://www.w3.org/2000/01/rdf-schema#label> "stream" .');
const rivers = file('rivers.rq', 'SELECT ?river { ?river a :River }');
const graphs = file('graphs.rq', 'SELECT ?g { GRAPH ?g { ?river a :River } }');
const ENDPOINT = 'https://example.invalid/sparql';
const sparklis = `?endpoint=${ENDPOINT}&sparklis-query=[VId]Return(Det(An(1,Modif(Select,Unordered),Class("http://example.org/River")),None))`;

test('explain prints a line an input, with no source, and fails at the end if one has no sentence', () => {
  const { status, stdout, stderr } = querent('explain', '--format', 'json', rivers, graphs, sparklis);
  const [query, refused, link] = stdout.trim().split('\n').map(JSON.parse);
  expect(query).toMatchObject({ sentence: 'Give me every river', sparql: expect.stringContaining('?river a :River') });
  expect(refused).toEqual({ error: 'There is no sentence for GRAPH.' });
  expect(decodeLink(link.link).origin).toEqual({ kind: 'endpoint', url: ENDPOINT });
  expect([status, stderr]).toEqual([2, 'querent: No sentence for 1 of 3 inputs.\n']);
});

test('with a source, the sentence has its labels and the link opens on it', () => {
  const { status, stdout } = querent('explain', '--data', data, rivers);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^Give me every stream/)]);
  const { rows } = JSON.parse(
    querent('open', '--format', 'json', '--data', data, stdout.trim().split('\n').at(-1)).stdout,
  );
  expect(rows).toMatchObject([{ river: { value: 'http://example.org/nile' } }]);
});

test('open answers a Sparklis link', () => {
  expect(querent('open', '--data', data, sparklis).stdout).toMatch(/every stream[\s\S]*nile/);
});
