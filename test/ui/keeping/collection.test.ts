import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { merged, NOTHING, readCollection, withSource, writeCollection } from '../../../src/ui/keeping/collection.ts';

/** It never changes: every release must read it. */
const SAMPLE = readFileSync(new URL('version-1.json', import.meta.url), 'utf8');
const ATLAS = { kind: 'files', files: [{ name: 'atlas.ttl' }] };
const ENDPOINT = { kind: 'endpoint', url: 'https://example.org/sparql' };

test('an export of version 1 is read', () => {
  const clauses = [{ kind: 'class', classes: [{ kind: 'iri', value: 'http://example.org/Country' }] }];
  const query = { kind: 'query', patterns: [{ kind: 'thing', id: 0, clauses }], stages: [] };
  const collection = readCollection(SAMPLE);
  expect(collection).toEqual({
    queries: [
      { name: 'Countries', text: 'Give me every country', link: { origin: ATLAS, draft: { query, focus: [0] } } },
      { name: 'Anything', text: 'ASK {}', link: { origin: ENDPOINT, sparql: 'ASK {}', view: { show: ['flat'] } } },
    ],
    sources: [ATLAS, ENDPOINT],
  });
  expect(readCollection(writeCollection(collection))).toEqual(collection);
});

test.each([
  ['half a file', SAMPLE.slice(0, 90), /not valid JSON/],
  ['other JSON', '[1]', /not a file of saved queries/],
  ['a later version', SAMPLE.replace('"version": 1', '"version": 2'), /version 2/],
  ['a query with no name', SAMPLE.replace('"Anything"', '""'), /queries\.1\.name/],
  ['a damaged link', SAMPLE.replace('#q1.', '#q1.x'), /link is damaged/],
])('%s is refused with the reason', (_, text, reason) => {
  expect(() => readCollection(text)).toThrow(reason);
});

test('an import adds only what is new, and renames rather than replaces', () => {
  const own = readCollection(SAMPLE);
  const other = { queries: [{ ...own.queries[1], name: 'Countries' }], sources: [ENDPOINT] };
  const both = merged(own, other);
  expect(both.queries.map(({ name }) => name)).toEqual(['Countries', 'Anything', 'Countries (2)']);
  expect(both.sources).toEqual(own.sources);
  expect(merged(merged(both, other), own)).toEqual(both);
});

test('the latest sources are listed, each once', () => {
  const numbered = Array.from({ length: 10 }, (_, n) => ({ kind: 'endpoint', url: `https://example.org/${n}` }));
  const narrowed = { ...numbered[5], graphs: ['http://example.org/graph'] };
  const { sources } = [...numbered, narrowed].reduce(withSource, NOTHING);
  expect(sources).toEqual([narrowed, ...[9, 8, 7, 6, 4, 3, 2].map((n) => numbered[n])]);
});

test('a user and a password in a URL are not written', () => {
  const sources = [
    { kind: 'endpoint', url: 'https://ann:sesame@example.org/sparql' },
    { kind: 'files', files: [{ name: 'a', url: 'https://ann:sesame@example.org/a@b' }] },
  ];
  expect(readCollection(writeCollection({ queries: [], sources })).sources).toEqual([
    ENDPOINT,
    { kind: 'files', files: [{ name: 'a', url: 'https://example.org/a@b' }] },
  ]);
});
