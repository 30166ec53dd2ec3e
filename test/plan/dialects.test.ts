import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Explorer } from '../../src/explore/explorer.ts';
import { openEndpoint } from '../../src/source/endpoint.ts';
import { ATLAS } from '../support/atlas.ts';
import { ask, explore, offered, PREFIXES } from '../support/story.ts';

const PORT = 18944;
const installed = spawnSync('sh', ['-c', 'command -v virtuoso-t']).status === 0;
const DATA = `${ATLAS} :norland :motto "Onward"^^xsd:string ; :price "12.5" . :sudia :motto "Upward" ; :price "n/a" . :ostria :price 7 .`;

describe.skipIf(!installed)('Virtuoso answers as the embedded store does', () => {
  const folder = mkdtempSync(join(tmpdir(), 'querent-'));
  let embedded;
  let virtuoso;

  beforeAll(async () => {
    writeFileSync(join(folder, 'data.ttl'), PREFIXES + DATA);
    execFileSync('tools/virtuoso.sh', ['start', join(folder, 'db'), String(PORT), join(folder, 'data.ttl')]);
    embedded = await explore(DATA);
    virtuoso = await Explorer.open(await openEndpoint(`http://127.0.0.1:${PORT}/sparql`, { graphs: ['urn:data'] }));
  });
  afterAll(() => {
    execFileSync('tools/virtuoso.sh', ['stop', join(folder, 'db')]);
    rmSync(folder, { recursive: true });
  });

  test.each([
    [
      'exact division, and none by zero',
      'a Country; has population; apply /; value 8; as eighth; at country; has area; at eighth; apply /; use area',
    ],
    ['true and false', 'a Country; has gdp; optional; apply >; value 5; as rich'],
    ['both kinds of string', 'a Country; has motto; is Onward | Upward'],
    ['the least text', 'a Country; has motto; min'],
    ['numbers stored as text', 'a Country; has price; sum'],
    [
      'days between dates',
      'a Country; has founded; and has continent; min date founded; per continent; max date founded; as last; left; apply days; use last',
    ],
    [
      'a ratio of results as a filter',
      'a Country; has farming; and has services; and has continent; sum farming; per continent; sum services; apply /; use total farming; apply >; value 1',
    ],
    [
      'a tested total beside its detail',
      'a Country; has population; and has capital; hide; sum population; as total; at population; apply /; use total',
    ],
    ['tested totals of two patterns', 'a Country; has capital; also; a City; has locatedAt; count city; count country'],
    [
      'a missing value as a group',
      'a Country; has capital; optional; has locatedAt; optional; as sea; count country; per sea',
    ],
    ['lists', 'a Country; has hasCity; list; per country'],
    ['the first in each group', 'a Country; has hasCity; has population; top 2'],
    ['alternatives', 'a Country; has gdp; > 8; or; has area; < 50'],
    ['given things as an alternative', 'is Alta | Elm; or; a Sea'],
    ['things of only one alternative', 'a Country | City; has gdp; or; has capital'],
    ['an expression of only one alternative', 'a Country; has area; < 50; or; has founded; apply year'],
    ['a count of only one alternative', 'a Country; has area; < 50; or; has language; count; each country'],
    ['an equal number', 'a Country; has population; >= 60; apply =; value 400; min population; sum population'],
    ['text in labels', 'a City; contains RÉE'],
    ['a property followed on', 'a River; has flowsInto; repeat'],
  ])('%s', async (_, steps) => {
    const [expected, actual] = [await ask(embedded, steps), await ask(virtuoso, steps)];
    const rounded = ({ rows }) =>
      rows.map((row) => row.map((cell) => (typeof cell === 'number' ? cell.toPrecision(10) : cell)));
    expect(expected.rows.length).toBeGreaterThan(0);
    expect(rounded(actual)).toEqual(rounded(expected));
    expect(await offered(virtuoso, steps, { section: 'properties' })).toEqual(
      await offered(embedded, steps, { section: 'properties' }),
    );
  });
});
