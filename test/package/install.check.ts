import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { compile, runIn } from '../library/consumer.ts';

const root = mkdtempSync(join(tmpdir(), 'querent-'));
const clone = join(root, 'clone');
afterAll(() => rmSync(root, { recursive: true }));

/** A repository of the checkout's files as they are now, with nothing built. */
beforeAll(() => {
  const files = runIn('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter(existsSync)) cpSync(file, join(clone, file));
  const git = (...args) => runIn(clone, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.org', ...args);
  git('init');
  git('add', '.');
  git('commit', '--no-gpg-sign', '--message', 'Copy');
});

function packed() {
  symlinkSync(resolve('node_modules'), join(clone, 'node_modules'), 'junction');
  const [{ filename }] = JSON.parse(runIn(clone, 'npm', 'pack', '--json', '--pack-destination', root));
  return join(root, filename);
}

const PROGRAM = `
  import { open } from 'querent';
  import 'querent/element';
  import { frames } from 'querent/frames';
  const graph = await open();
  const starts = [];
  for (const format of ['arrow', 'parquet']) {
    for await (const piece of frames(graph).classes().export(format)) {
      starts.push(String.fromCharCode(...piece.slice(0, 4)));
      break;
    }
  }
  console.log((await graph.ask(['a Country'])).sentence, ...starts);`;

describe.each([
  ['npm pack', packed],
  ['a git URL', () => `git+${pathToFileURL(clone)}`],
])('installed from %s', (name, address) => {
  const folder = join(root, name);
  const querent = join(folder, 'node_modules/.bin/querent');

  beforeAll(() => {
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "private": true }');
    runIn(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', address());
  }, 240_000);

  test('ask answers from the demo', () => {
    expect(runIn(folder, querent, 'ask', 'a Country')).toMatch(/^Give me every country\n.*Albania/s);
  });

  test('serve gives the app, its script and the demo', async () => {
    const server = spawn(querent, ['serve', '--port', '0'], { cwd: folder });
    onTestFinished(() => void server.kill());
    const [url] = /http\S+/.exec(await once(server.stdout, 'data'));
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text());
    for (const path of [script, 'demo/world.ttl.gz']) expect((await fetch(new URL(path, url))).status).toBe(200);
  });

  test('the three entries run, and have their types', () => {
    writeFileSync(join(folder, 'program.mjs'), PROGRAM);
    expect(runIn(folder, process.execPath, 'program.mjs')).toBe('Give me every country ARRO PAR1\n');
    cpSync('test/library/types.mts', join(folder, 'types.mts'));
    compile(folder, ['types.mts'], 'nodenext', { noEmit: true });
  });

  test('every file that the package exports is there', () => {
    const installed = join(folder, 'node_modules/querent');
    const { exports } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
    const paths = Object.values(exports).flatMap((entry) => (typeof entry === 'string' ? entry : Object.values(entry)));
    expect(paths.filter((path) => !existsSync(join(installed, path)))).toEqual([]);
  });
});
