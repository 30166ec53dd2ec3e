import { describe, expect, it, vi } from 'vitest';
import { endpointAddress, openEndpoint } from '../../src/source/endpoint.ts';
import { answering, endpoint, listen, stalling } from './server.ts';

const below = (n) => `SELECT ?n { ?s <urn:number> ?n FILTER(?n < ${n}) }`;
const values = ({ rows }) => rows.map((row) => row.n.value).sort();
const GRAPHS = '<urn:one> { <urn:a> <urn:number> 1 } <urn:two> { <urn:a> <urn:number> 2 }';

describe('an endpoint', () => {
  it('opens with one request, and keeps the query string of its address', async () => {
    const { url, requests } = await endpoint();
    const source = await openEndpoint(`${url}?key=a%20b&query=old&format=text%2Fhtml#top`);
    expect(source.traits).toEqual({ engine: 'unknown', embedded: false, repeatsTriples: true });
    expect(requests).toHaveLength(1);
    expect(values(await source.select(below(1)))).toEqual(['0']);
    expect([...requests[1].parameters]).toEqual([
      ['key', 'a b'],
      ['query', below(1)],
    ]);
    expect(requests[1].headers['user-agent']).toMatch(/^Querent/);
  });

  it('is sent a long query by POST, and any query once it turns GET away', async () => {
    const misbehave = ({ method, query }, response) =>
      method === 'GET' && query.includes('#post') && response.writeHead(405).end();
    const { url, requests } = await endpoint({ misbehave });
    const source = await openEndpoint(url);
    expect(values(await source.select(`${below(1)} #${'é'.repeat(500)}`))).toEqual(['0']);
    expect(values(await source.select(`${below(1)} #post`))).toEqual(['0']);
    expect(requests.map(({ method }) => method)).toEqual(['GET', 'POST', 'GET', 'POST']);
  });

  it('gives the same terms in XML as in JSON', async () => {
    const data = '<urn:a> <urn:p> " a & <b>\\n"@en, "", 1.5, <urn:b?x&y>, <<( <urn:a> <urn:p> "😀" )>> .';
    const [json, xml] = await Promise.all(
      ['json', 'xml'].map(async (format) => openEndpoint((await endpoint({ data, format })).url)),
    );
    for (const query of [
      'SELECT ?__proto__ ?none { ?s ?p ?__proto__ } ORDER BY ?__proto__',
      'ASK {}',
      'ASK { ?s ?s ?s }',
    ]) {
      expect(await xml.select(query)).toEqual(await json.select(query));
    }
  });

  it.each([
    ['virtuoso', { server: 'Virtuoso/07.20.3240' }],
    ['fuseki', { server: 'nginx', 'fuseki-request-id': '1' }],
    ['graphdb', { server: 'GraphDB/10.8' }],
    ['blazegraph', { 'x-served-by': 'wdqs1012' }],
    ['oxigraph', { server: 'Oxigraph/0.5' }],
  ])('is known as %s by its headers', async (engine, headers) => {
    expect((await openEndpoint((await endpoint({ headers })).url)).traits.engine).toBe(engine);
  });

  it('is known as QLever by its results alone', async () => {
    const body =
      '{"head":{"vars":["s"]},"results":{"bindings":[{"s":{"type":"uri","value":"urn:a"}}]},"meta":{"query-time-ms":1}}';
    const { url } = await endpoint({ misbehave: answering('', 200, body) });
    expect((await openEndpoint(url)).traits.engine).toBe('qlever');
  });

  it('is followed to where it has moved, so that a POST keeps its query', async () => {
    const { url } = await endpoint();
    const old = await listen((request, response) =>
      response.writeHead(301, { location: url + request.url.slice(1) }).end(),
    );
    expect(values(await (await openEndpoint(old)).select(`${below(1)} #${'x'.repeat(3000)}`))).toEqual(['0']);
  });

  it('says what is wrong with its address', async () => {
    await expect(openEndpoint('example.org/sparql')).rejects.toMatchObject({ name: 'InputError' });
    await expect(openEndpoint('file:///data')).rejects.toThrow('is not a web address');
    const url = await listen((request) => request.socket.destroy());
    await expect(openEndpoint(url)).rejects.toThrow(`Cannot reach ${url}/: the connection broke off.`);
  });
});

describe('named graphs', () => {
  it('are listed, and one that is chosen repeats no triple', async () => {
    const source = await openEndpoint((await endpoint({ data: GRAPHS })).url, { graphs: ['urn:two'] });
    expect(values(await source.select(below(9)))).toEqual(['2']);
    expect(source.traits.repeatsTriples).toBe(false);
    expect(await source.graphs()).toEqual(['urn:one', 'urn:two']);
  });

  it('stand in for an empty default graph, unless the query names its own', async () => {
    const source = await openEndpoint((await endpoint({ data: GRAPHS })).url);
    expect(values(await source.select(below(9)))).toEqual(['1', '2']);
    expect(values(await source.select('SELECT ?n FROM <urn:one> { ?s ?p ?n }'))).toEqual(['1']);
    expect(source.traits.repeatsTriples).toBe(true);
  });

  it('are asked of Fuseki as its union graph', async () => {
    const { url, requests } = await endpoint({ data: GRAPHS, headers: { 'fuseki-request-id': '1' } });
    await (await openEndpoint(url)).select(below(9));
    expect(requests.at(-1).parameters.getAll('default-graph-uri')).toEqual(['urn:x-arq:UnionGraph']);
  });

  it('are all listed by a server that cuts results', async () => {
    const data = Array.from({ length: 25 }, (_, n) => `<urn:g${n}> { <urn:a> <urn:number> ${n} }`).join('\n');
    expect(await (await openEndpoint((await endpoint({ data, cap: 10 })).url)).graphs()).toHaveLength(25);
  });

  it('must hold something when chosen', async () => {
    const { url } = await endpoint({ data: GRAPHS });
    await expect(openEndpoint(`${url}?default-graph-uri=urn:typo`)).rejects.toThrow('no triples in the graph urn:typo');
  });
});

describe('credentials', () => {
  const basic = `Basic ${Buffer.from('zoé:p@ss').toString('base64')}`;

  it('go as Basic or bearer, also from the address, which then holds none', async () => {
    const { url, requests } = await endpoint();
    const typed = url.replace('//', '//zoé:p%40ss@');
    await openEndpoint(url, { credentials: { user: 'zoé', password: 'p@ss' } });
    await openEndpoint(typed);
    await openEndpoint(url, { credentials: { token: 'secret\n' } });
    expect(requests.map(({ headers }) => headers.authorization)).toEqual([basic, basic, 'Bearer secret']);
    expect(endpointAddress(typed).url.href).toBe(url);
  });

  it('do not follow a redirect', async () => {
    const elsewhere = await endpoint();
    const url = await listen((_, response) => response.writeHead(307, { location: elsewhere.url }).end());
    await expect(openEndpoint(url, { credentials: { token: 'secret' } })).rejects.toThrow(
      `redirects to ${elsewhere.url}`,
    );
    expect(elsewhere.requests).toEqual([]);
  });

  it('stay out of messages', async () => {
    const url = await listen((request, response) =>
      response.writeHead(401).end(`Bad: ${request.headers.authorization}`),
    );
    const attempts = [
      () => openEndpoint(url, { credentials: { token: 'secret' } }),
      () => openEndpoint(url, { credentials: { token: 'secret\nsecret' } }),
      () => openEndpoint('htp://me:secret@example.org/'),
    ];
    for (const attempt of attempts) await expect(attempt()).rejects.toThrow(/^(?!.*secret).+$/s);
  });
});

describe('a cut result', () => {
  it.each([7, 100, 1000, 1024, 1200])('is found with no header, at %i rows', async (cap) => {
    const source = await openEndpoint((await endpoint({ cap })).url);
    expect((await source.select(below(cap - 1))).cut).toBe(false);
    expect((await source.select(`${below(2000)} LIMIT ${cap}`)).cut).toBe(false);
    expect((await source.select(`${below(2000)} LIMIT ${cap + 1}`)).cut).toBe(true);
    expect((await source.select(`${below(2000)} # LIMIT ${cap}`)).cut).toBe(true);
    expect((await source.select(`SELECT ?n { ?s ?p ?n { SELECT ?p { ?a ?p ?b } LIMIT 1 } }`)).cut).toBe(true);
  });

  it('is not suspected of a round result that is whole, after one probe', async () => {
    const { url, requests } = await endpoint();
    const source = await openEndpoint(url);
    const all = await Promise.all([100, 500, 1000, 1234].map((n) => source.select(below(n))));
    expect(all.map(({ cut }) => cut)).toEqual([false, false, false, false]);
    expect(requests.filter(({ query }) => query.includes('VALUES'))).toHaveLength(1);
  });

  it('needs no probe where the server declares it', async () => {
    const { url, requests } = await endpoint({ cap: 1111, headers: { 'x-sparql-maxrows': '1111' } });
    expect((await (await openEndpoint(url)).select(below(2000))).cut).toBe(true);
    expect(requests).toHaveLength(2);
  });

  it('is assumed of a round result where the probe is refused', async () => {
    const source = await openEndpoint((await endpoint({ cap: 100, misbehave: answering('VALUES', 400, 'No.') })).url);
    expect([(await source.select(below(33))).cut, (await source.select(below(200))).cut]).toEqual([false, true]);
  });
});

describe('requests', () => {
  it('are cached', async () => {
    const { url, requests } = await endpoint();
    const source = await openEndpoint(url);
    expect(await source.select(below(1))).toBe(await source.select(below(1)));
    expect(requests).toHaveLength(2);
  });

  it('run four at a time, and one that is abandoned while it waits is never sent', async () => {
    const { held, misbehave } = stalling();
    const source = await openEndpoint((await endpoint({ misbehave })).url);
    const stale = new AbortController();
    const all = [0, 1, 2, 3, 4, 5].map((n) =>
      source.select(`ASK {} #slow ${n}`, n === 4 ? { signal: stale.signal } : {}),
    );
    await vi.waitUntil(() => held.length === 4, 20_000);
    stale.abort();
    await expect(all[4]).rejects.toMatchObject({ name: 'AbortError' });
    for (const request of held) request.release();
    await vi.waitUntil(() => held.length === 5, 20_000);
    held[4].release();
    expect((await all[5]).rows).toHaveLength(1);
  });

  it('are shared, and live while one caller wants them', async () => {
    const { held, misbehave } = stalling();
    const source = await openEndpoint((await endpoint({ misbehave })).url);
    const impatient = source.select('ASK {} #slow', { timeLimit: 20 });
    const patient = source.select('ASK {} #slow');
    await expect(impatient).rejects.toMatchObject({ failure: 'timeout' });
    await vi.waitUntil(() => held.length === 1, 20_000);
    held[0].release();
    expect((await patient).rows).toHaveLength(1);
  });

  it('are hung up on when the source closes', async () => {
    const { held, misbehave } = stalling();
    const source = await openEndpoint((await endpoint({ misbehave })).url);
    const request = source.select('ASK {} #slow');
    await vi.waitUntil(() => held.length === 1, 20_000);
    source.close();
    await expect(request).rejects.toThrow('closed');
    await vi.waitUntil(() => held[0].dropped, 20_000);
  });

  it('have a time limit that covers the body', async () => {
    const url = await listen((_, response) => response.write('{"head":'));
    await expect(openEndpoint(url, { timeLimit: 50 })).rejects.toThrow('No answer came within 0.05 s.');
  });

  it('are sent again after Retry-After', async () => {
    let busy = 2;
    const misbehave = (_, response) => busy-- > 0 && response.writeHead(429, { 'retry-after': '0' }).end();
    const { url, requests } = await endpoint({ misbehave });
    await openEndpoint(url);
    expect(requests).toHaveLength(3);
  });

  it.each(['3600', new Date(Date.now() + 3_600_000).toUTCString()])(
    'all stop for a long Retry-After (%#)',
    async (after) => {
      const { url, requests } = await endpoint({ misbehave: answering('#busy', 503, '', { 'retry-after': after }) });
      const source = await openEndpoint(url);
      await expect(source.select('ASK {} #busy')).rejects.toThrow(/busy. Try again in 3\d\d\d s/);
      await expect(source.select('ASK {}')).rejects.toMatchObject({ failure: 'busy' });
      expect(requests).toHaveLength(2);
    },
  );
});
