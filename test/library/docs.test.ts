import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { readBack } from '../export/reading.ts';
import { compile, runIn } from './consumer.ts';

/** `npm test` builds it first. */
const PACKAGE = resolve(process.env.QUERENT_PACKAGE ?? '.');
const folder = mkdtempSync(join(tmpdir(), 'querent-'));
afterAll(() => rmSync(folder, { recursive: true }));

const page = readFileSync('docs/library.md', 'utf8');
const examples = [...page.matchAll(/```ts\n(.*?)```\n\n(?:```text\n(.*?)```)?/gs)].map(
  ([, code, output = ''], index) => ({
    name: `example${index + 1}`,
    code,
    output,
  }),
);

beforeAll(() => {
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(PACKAGE, join(folder, 'node_modules/querent'), 'junction');
  for (const { name, code } of examples) writeFileSync(join(folder, `${name}.mts`), code);
  const files = examples.map(({ name }) => `${name}.mts`);
  compile(folder, files, 'nodenext', {
    types: ['node'],
    typeRoots: [resolve('node_modules/@types')],
    skipLibCheck: true,
  });
});

test.each(examples)('$name prints what the page says', ({ name, output }) => {
  expect(runIn(folder, process.execPath, `${name}.mjs`)).toBe(output);
});

test('the last example leaves a typed Parquet file', () => {
  const { types } = readBack(readFileSync(join(folder, 'countries.parquet')), 'parquet');
  expect(types).toEqual({ country: 'Utf8', name: 'Utf8', people: 'Int64', cities: 'Int64', largest: 'Int64' });
});

test.each(['nodenext', 'bundler'])('under %s, the declarations stand alone and check column names', (resolution) => {
  copyFileSync('test/library/types.mts', join(folder, 'types.mts'));
  expect(() => compile(folder, ['types.mts'], resolution, { noEmit: true })).not.toThrow();
});
