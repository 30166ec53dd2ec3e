import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { seedsOf } from '../../src/frames/seeds.ts';
import { openEndpoint } from '../../src/source/endpoint.ts';
import { openFiles } from '../../src/source/node.ts';
import { BASE } from './plain.ts';

const hasVirtuoso = spawnSync('sh', ['-c', 'command -v virtuoso-t']).status === 0;

export const ENGINES = hasVirtuoso ? ['embedded', 'Virtuoso'] : ['embedded'];

async function embedded(data) {
  return { source: await openFiles([{ name: 'data.trig', bytes: new TextEncoder().encode(data) }]) };
}

/** It cuts every result at 100 rows. */
async function virtuoso(data, port) {
  const folder = mkdtempSync(join(tmpdir(), 'querent-'));
  const [empty, db] = [join(folder, 'empty.ttl'), join(folder, 'db')];
  writeFileSync(empty, '');
  execFileSync('tools/virtuoso.sh', ['start', db, String(port), empty], { env: { ...process.env, MAX_ROWS: '100' } });
  writeFileSync(join(db, 'data.trig'), data);
  const load = "exec=DB.DBA.TTLP(file_to_string_output('data.trig'), '', 'urn:data', 256);";
  execFileSync('isql-vt', [`127.0.0.1:${port + 1}`, 'dba', 'dba', load]);
  const stop = () => {
    execFileSync('tools/virtuoso.sh', ['stop', db]);
    rmSync(folder, { recursive: true });
  };
  return { source: await openEndpoint(`http://127.0.0.1:${port}/sparql`), stop };
}

/** Loads TriG for the tests of one suite, and gives them its seeds. Virtuoso takes this port and the next. */
export function useEngine(engine, data, port) {
  let opened;
  beforeAll(async () => {
    opened = await (engine === 'embedded' ? embedded(data) : virtuoso(data, port));
  });
  afterAll(() => opened?.stop?.());
  return () => seedsOf(opened.source, { '': BASE });
}
