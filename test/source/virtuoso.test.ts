import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { openEndpoint } from '../../src/source/endpoint.ts';
import { listen } from './server.ts';

const PORT = 18940;
const DIRECT = `http://127.0.0.1:${PORT}/sparql`;
const NOTE = 'Zoé said "😀" \\ <b>\n';
const installed = spawnSync('sh', ['-c', 'command -v virtuoso-t']).status === 0;

/** Passes on bodies alone, which is what a page on another site sees. */
function withoutHeaders() {
  return listen(async (request, response) => {
    const reply = await fetch(DIRECT + request.url.slice(1), { headers: { accept: request.headers.accept } });
    response.writeHead(reply.status).end(await reply.text());
  });
}

describe.skipIf(!installed)('a real Virtuoso that cuts results at 100 rows', () => {
  let folder = '';

  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'querent-'));
    const numbers = Array.from({ length: 150 }, (_, n) => `<urn:thing:${n}> <urn:number> ${n} .`);
    writeFileSync(join(folder, 'data.ttl'), [...numbers, `<urn:a> <urn:note> ${JSON.stringify(NOTE)} .`].join('\n'));
    const env = { ...process.env, MAX_ROWS: '100' };
    execFileSync('tools/virtuoso.sh', ['start', join(folder, 'db'), String(PORT), join(folder, 'data.ttl')], { env });
  });

  afterAll(() => {
    execFileSync('tools/virtuoso.sh', ['stop', join(folder, 'db')]);
    rmSync(folder, { recursive: true });
  });

  describe.each([
    ['with its headers', () => DIRECT],
    ['with no headers', withoutHeaders],
  ])('%s', (_, address) => {
    it('is known, and its own graphs are left out', async () => {
      const source = await openEndpoint(await address());
      expect(source.traits).toEqual({ engine: 'virtuoso', embedded: false, repeatsTriples: false });
      expect(await source.graphs()).toEqual(['urn:data']);
      for (const pattern of ['?s ?p ?o', 'GRAPH ?g { ?s ?p ?o }']) {
        expect((await source.select(`SELECT (COUNT(*) AS ?n) { ${pattern} }`)).rows[0].n.value).toBe('151');
      }
    });

    it('has its cut results found', async () => {
      const source = await openEndpoint(await address());
      const cut = async (end) => (await source.select(`SELECT ?n { ?s <urn:number> ?n ${end}`)).cut;
      expect([await cut('} LIMIT 100'), await cut('} LIMIT 101'), await cut('}')]).toEqual([false, true, true]);
      expect([await cut('FILTER(?n < 50) }'), await cut('} LIMIT 100 OFFSET 100')]).toEqual([false, false]);
    });

    it('answers ASK, keeps text whole, and explains an error', async () => {
      const source = await openEndpoint(await address());
      expect(await source.select('ASK { ?s ?p 7 }')).toEqual({ variables: [], rows: [{}], cut: false });
      expect((await source.select('ASK { ?s ?p 777 }')).rows).toEqual([]);
      expect((await source.select('SELECT ?note { ?s <urn:note> ?note }')).rows[0].note.value).toBe(NOTE);
      await expect(source.select('SELECT (1 / ?n AS ?x) { ?s <urn:number> ?n }')).rejects.toThrow('Division by 0');
    });
  });
});
