import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, describe, expect, test } from 'vitest';
import { encodeLink } from '../../src/query/link.ts';

/** `npm test` builds it first. */
const CLI = process.env.QUERENT_CLI ?? 'dist/node/cli.js';
const folder = mkdtempSync(join(tmpdir(), 'querent-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const PREFIXES = 'PREFIX : <http://example.org/>\nPREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>\n';
const rivers = file(
  'rivers.ttl',
  `${PREFIXES}
  :nile a :River; rdfs:label "Nile"@en, "Nil"@de; :length 6650; :country :egypt, :sudan .
  :yangtze a :River; rdfs:label "长江"; :length 6300; :country :china .
  :egypt a :Country; rdfs:label "Egypt"; :height 321 . :sudan a :Country; rdfs:label "Sudan"; :height 568 .
  :china a :Country; rdfs:label "China"; :height 1840 .`,
);
const STEPS = ['a River', 'as river', 'has length', 'as length', 'highest', 'at river', 'has country', 'as country'];

function start(args, env = {}) {
  return spawn(process.execPath, [CLI, ...args], { env: { ...process.env, ...env } });
}

async function querent(args, { input = '', env = {} } = {}) {
  const child = start(args, env);
  child.stdin.end(input);
  const [out, error, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { status, out, error };
}

async function json(...args) {
  const { status, out, error } = await querent([...args, '--format', 'json']);
  expect({ status, error }).toEqual({ status: 0, error: '' });
  return JSON.parse(out);
}

describe('ask', () => {
  test('prints JSON whose link and SPARQL give the same answer', async () => {
    const answer = await json('ask', '--data', rivers, ...STEPS);
    expect(answer).toMatchObject({
      sentence: expect.stringMatching(/^Give me every river/),
      link: expect.stringMatching(/^http:\/\/localhost:4747\/#/),
      schema: 'river (length) [country]',
      complete: true,
      rows: [
        { river: { label: 'Nile' }, length: { value: '6650' }, country: [{ country: { label: 'Egypt' } }, {}] },
        { river: { type: 'uri', value: 'http://example.org/yangtze' } },
      ],
    });
    expect(await json('open', '--data', rivers, answer.link)).toEqual({ ...answer, link: expect.any(String) });
    expect((await json('run', '--data', rivers, file('same.rq', answer.sparql))).schema).toBe(answer.schema);
    expect(await querent(['open', answer.link])).toMatchObject({
      status: 2,
      error: expect.stringMatching(/rivers\.ttl.*--data/),
    });
  });

  test('takes steps that look like flags or operators', async () => {
    const steps = ['a River', 'has length', '>= 6500', 'apply -', 'value -1', 'as more'];
    expect((await json('ask', '--data', rivers, ...steps)).rows).toMatchObject([{ more: { value: '6651' } }]);
  });

  test('says when --limit leaves rows out', async () => {
    expect(await json('ask', '--data', rivers, '--limit', '1', ...STEPS)).toMatchObject({
      complete: false,
      rows: [{}],
    });
    expect(await querent(['ask', '--data', rivers, '--limit=1', '--format=csv', '--language=de', ...STEPS])).toEqual({
      status: 0,
      out: 'river,length,country\r\nNil,6650,Egypt\r\nNil,6650,Sudan\r\n',
      error: 'querent: These are the first 1 of 2 outer rows.\n',
    });
  });

  test('uses the demo where no source is named', async () => {
    expect((await json('ask', 'a Country')).rows.length).toBeGreaterThan(190);
  });
});

test('suggest lists the steps that can come next, with counts where there are any', async () => {
  const { suggestions } = await json('suggest', '--data', rivers, 'a River', 'has country');
  expect(suggestions).toContainEqual({ step: 'has height', text: expect.stringContaining('height'), count: 3 });
  expect(suggestions).toContainEqual({ step: 'optional', text: expect.any(String) });
});

describe('the table for people', () => {
  const run = async (query, ...flags) =>
    (await querent(['run', '--data', rivers, ...flags, '-'], { input: PREFIXES + query })).out;

  test('nests under real headers, and aligns wide characters and numbers', async () => {
    const query =
      'SELECT * { ?river :length ?length; :country ?country . ?country :height ?height } ORDER BY ?river ?height';
    expect((await run(query)).split('\n')).toEqual([
      '                 countries ──────',
      'river   length   country   height',
      '─────────────────────────────────',
      'Nile     6,650   Egypt        321',
      '                 Sudan        568',
      '─────────────────────────────────',
      '长江     6,300   China      1,840',
      '─────────────────────────────────',
      '',
      '2 rows.',
      '',
    ]);
  });

  test('says how much it leaves out', async () => {
    const query = `SELECT ?river ?n { ?river a :River VALUES ?n { 1 2 3 4 5 6 7 8 9 10 11 12 } FILTER(?river = :nile || ?n = 1) }`;
    expect(await run(query)).toMatch(/… 2 more.*at most 10 in each nested table.*--limit 2/s);
    expect(await run(query, '--limit', '2')).toMatch(/12\n.*2 rows\.\n$/s);
  });

  test('sets unconnected tables one under another', async () => {
    expect(await run('SELECT * { ?river a :River . ?country a :Country }')).toMatch(
      /^river\n.*2 rows\.\n\ncountry\n.*3 rows\.\n$/s,
    );
  });

  test('sets a year without a comma', async () => {
    expect(await run('SELECT (1945 AS ?year) (1945 AS ?n) {}')).toMatch(/1945 +1,945/);
  });

  test('shows control characters as text', async () => {
    expect(await run('SELECT ("\\u001b[2Jgone\\u202e\\n" AS ?text) {}')).toContain('\\u001b[2Jgone\\u202e');
  });
});

describe('a failure gives one message', () => {
  test.each([
    [['ask', '--data', rivers, 'a Rivr'], /River/],
    [['ask', '--data', join(folder, 'none\u001b[2J.ttl'), 'a River'], /none\\u001b\[2J\.ttl.*no such file/],
    [['ask', '--data', rivers, '--endpoint', 'http://127.0.0.1/', 'a River'], /cannot be used with/],
    [['ask', '--limit', 'ten', 'a River'], /whole number/],
    [['ask', '--format', 'xml', 'a River'], /table, json, csv/],
    [['ask'], /missing required argument/],
    [['sugest'], /unknown command.*suggest/s],
    [['open', '#q1.AAAA'], /damaged/],
    [['run', file('typo.rq', 'SELECT ?x\n{ ?x ?y }')], /Line 2, column 9/],
    [['run', file('update.rq', Buffer.from('\ufeffDROP ALL', 'utf16le'))], /an update/],
  ])('%j', async (args, message) => {
    const { status, out, error } = await querent(args);
    expect({ status, out }).toEqual({ status: 2, out: '' });
    expect(error).toMatch(message);
    expect(error.match(/^querent: /gm)).toHaveLength(1);
  });
});

test('credentials go to the endpoint that the user names, and not to one that a link names', async () => {
  const heard = [];
  const server = createServer((request, response) => {
    heard.push(request.headers.authorization);
    response.writeHead(403).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/sparql`;
  const link = encodeLink({ origin: { kind: 'endpoint', url }, sparql: 'ASK {}' });
  const env = { QUERENT_TOKEN: 'sesame' };
  try {
    expect((await querent(['open', link], { env })).status).toBe(1);
    expect(new Set(heard.splice(0))).toEqual(new Set([undefined]));
    expect((await querent(['open', '--endpoint', url, link], { env })).status).toBe(1);
    expect(new Set(heard)).toEqual(new Set(['Bearer sesame']));
  } finally {
    server.close();
  }
});

test('a reader that stops early is no failure', async () => {
  const digits = [...'abcde'].map((name) => `VALUES ?${name} { 0 1 2 3 4 5 6 7 8 9 }`).join(' ');
  const child = start(['run', '--data', rivers, '--format', 'sparql-json', file('long.rq', `SELECT * { ${digits} }`)]);
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]]);
});

test('serve prints the address of the app', async () => {
  const child = start(['serve', '--port', '0', '--data', rivers]);
  try {
    const [line] = await once(child.stdout, 'data');
    expect(await (await fetch(/http\S+/.exec(line)[0])).text()).toContain('rivers.ttl');
  } finally {
    child.kill();
  }
});
