import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { writeOutput } from '../../src/cli/output.ts';
import { readBack } from '../export/reading.ts';

const CLI = resolve(process.env.QUERENT_CLI ?? 'dist/node/cli.js');
const folder = mkdtempSync(join(tmpdir(), 'querent-'));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, 'rivers.ttl'), 'PREFIX : <urn:x:> :Nile a :River; :length 6650 .');

function ask(flags, nodeFlags = []) {
  const args = [...nodeFlags, CLI, 'ask', '--data', 'rivers.ttl', 'a River', 'has length', ...flags];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder });
  return { status, stdout, error: String(stderr) };
}

test('Arrow goes down a pipe, and a file’s ending names its format', () => {
  expect(readBack(ask(['--format', 'arrow']).stdout, 'arrow').values).toEqual({ river: ['Nile'], length: [6650n] });
  expect(ask(['--iris', '--output', 'rivers.parquet'])).toEqual({ status: 0, stdout: Buffer.of(), error: '' });
  const { values } = readBack(readFileSync(join(folder, 'rivers.parquet')), 'parquet');
  expect(values).toEqual({ river: ['urn:x:Nile'], length: [6650n] });
});

test('a terminal is sent no binary', () => {
  const terminal = ['--import', 'data:text/javascript,process.stdout.isTTY=true'];
  expect(ask(['--format', 'parquet'], terminal)).toEqual({
    status: 2,
    stdout: Buffer.of(),
    error: 'querent: Parquet is not text. Give --output FILE, or redirect the output.\n',
  });
});

test.each([
  [['--output', 'rivers.xls'], 'Give --format, or a name for rivers.xls'],
  [['--output', 'rivers.csv', '--format', 'table'], 'The table is for the screen'],
  [['--output', 'nowhere/rivers.csv'], 'Cannot write nowhere/rivers.csv: there is no such folder'],
  [['--output', '.', '--format', 'csv'], 'it is a folder'],
])('%j is refused', (flags, message) => {
  expect(ask(flags)).toMatchObject({ status: 2, error: expect.stringContaining(message) });
});

test('an export that fails leaves the old file as it was', async () => {
  async function* failing() {
    yield 'new';
    throw new Error('The source went away.');
  }
  writeFileSync(join(folder, 'old.csv'), 'old');
  await expect(writeOutput(failing(), join(folder, 'old.csv'))).rejects.toThrow('The source went away.');
  expect(readFileSync(join(folder, 'old.csv'), 'utf8')).toBe('old');
  expect(readdirSync(folder).filter((name) => name.startsWith('old'))).toEqual(['old.csv']);
});
