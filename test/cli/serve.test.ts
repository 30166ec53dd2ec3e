import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { serve } from '../../src/cli/serve.ts';
import { openEndpoint } from '../../src/source/endpoint.ts';
import { fetchFile } from '../../src/source/file.ts';
import { answering, endpoint, listen, stalling } from '../source/server.ts';

const app = mkdtempSync(join(tmpdir(), 'querent-'));
writeFileSync(join(app, 'index.html'), '<html><head></head><body></body></html>');
writeFileSync(join(app, 'main.js'), 'start();');
afterAll(() => rmSync(app, { recursive: true }));

async function start(options = {}) {
  const server = await serve({ app, port: 0, ...options });
  onTestFinished(server.close);
  return server.url;
}

async function notice(url) {
  const content = /<meta name="querent-source" content='([^'<>]*)'>/.exec(await (await fetch(url)).text())?.[1];
  return content && JSON.parse(content.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)));
}

const status = (url, headers) =>
  new Promise((resolve) => get(url, { headers }, (reply) => resolve(reply.resume().statusCode)));

describe('querent serve', () => {
  it('serves the app on loopback', async () => {
    const url = await start();
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await (await fetch(`${url}main.js`)).text()).toBe('start();');
    expect(await notice(url)).toBeUndefined();
    expect(await status(`${url}sparql?query=ASK{}`)).toBe(404);
  });

  it('moves on from a default port that is taken, but not from one that was asked for', async () => {
    const [first, second] = [await start({ port: undefined }), await start({ port: undefined })];
    expect(second).not.toBe(first);
    await expect(serve({ app, port: Number(new URL(first).port) })).rejects.toThrow('it is in use');
  });

  it('hands its files to the app, with the base that they have on the command line', async () => {
    const name = "zoé's $& #1.ttl";
    writeFileSync(join(app, name), '<a> <b> <c> .');
    const url = await start({ data: [join(app, name)] });
    const { origin, files } = await notice(url);
    expect(origin).toEqual({ kind: 'files', files: [{ name }] });
    const file = await fetchFile(new URL(files[0].url, url).href);
    expect([file.name, file.base]).toEqual([name, `file:///${encodeURIComponent(name)}`]);
    expect(Buffer.from(file.bytes).toString()).toBe('<a> <b> <c> .');
    await expect(serve({ app, data: [join(app, 'absent.ttl')] })).rejects.toThrow('there is no such file');
  });

  it('tells apart files of the same name', async () => {
    const [here, there] = [join(app, 'main.js'), `${await listen((_, response) => response.end('#'))}/main.js`];
    const { origin } = await notice(await start({ data: [here, there] }));
    expect(origin.files).toEqual([{ name: 'main.js' }, { name: 'main.js (2)', url: there }]);
  });
});

describe('the relay', () => {
  it('passes on queries and telling headers, and keeps the credentials to itself', async () => {
    const far = await endpoint({
      cap: 5,
      headers: { server: 'GraphDB/10', 'x-sparql-maxrows': '5', 'set-cookie': 'a=b' },
    });
    const url = await start({ endpoint: far.url.replace('//', '//me:secret@') });
    expect(await notice(url)).toEqual({ origin: { kind: 'endpoint', url: far.url }, relay: '/sparql' });
    const source = await openEndpoint(`${url}sparql`);
    expect(source.traits.engine).toBe('graphdb');
    expect(await source.select(`SELECT * { ?s ?p ?o } #${'x'.repeat(3000)}`)).toMatchObject({ cut: true });
    const reply = await fetch(`${url}sparql?query=ASK{}&other=1`, { headers: { cookie: 'c=d' } });
    expect(reply.headers.has('set-cookie')).toBe(false);
    expect([...far.requests.at(-1).parameters.keys()]).toEqual(['query']);
    expect(far.requests.at(-1).headers).toMatchObject({ authorization: `Basic ${btoa('me:secret')}` });
    expect(far.requests.at(-1).headers.cookie).toBeUndefined();
  });

  it('passes on credentials typed in the page when it has none', async () => {
    const far = await endpoint();
    await openEndpoint(`${await start({ endpoint: far.url })}sparql`, { credentials: { token: 'typed' } });
    expect(far.requests[0].headers.authorization).toBe('Bearer typed');
  });

  it('relays no update', async () => {
    const far = await endpoint();
    const url = await start({ endpoint: far.url });
    const post = async (form) =>
      (await fetch(`${url}sparql`, { method: 'POST', body: new URLSearchParams(form) })).status;
    expect(await post({ update: 'CLEAR ALL' })).toBe(400);
    expect(await post({ query: '# SELECT\nCLEAR ALL' })).toBe(400);
    expect(await post({ query: 'ASK {} ; drop all' })).toBe(400);
    expect(far.requests).toEqual([]);
    const harmless = 'PREFIX add: <urn:x#>\nSELECT ?delete { ?delete add:load "drop \\" all", """clear\n""" } # move';
    expect(await post({ query: harmless })).toBe(200);
  });

  it('answers no other site', async () => {
    const far = await endpoint();
    const url = await start({ endpoint: far.url });
    const query = `${url}sparql?query=ASK{}`;
    expect(await status(query, { host: 'example.org' })).toBe(403);
    expect(await status(query, { origin: 'https://example.org' })).toBe(403);
    expect(await status(query, { 'sec-fetch-site': 'cross-site' })).toBe(403);
    expect(far.requests).toEqual([]);
    expect(await status(url, { 'sec-fetch-site': 'cross-site' })).toBe(200);
    expect(await status(query, { origin: url.slice(0, -1) })).toBe(200);
  });

  it('follows no redirect, and says where it led', async () => {
    const elsewhere = await endpoint();
    const far = await endpoint({ misbehave: answering('', 302, '', { location: elsewhere.url }) });
    await expect(openEndpoint(`${await start({ endpoint: far.url })}sparql`)).rejects.toThrow(
      `redirects to ${elsewhere.url}`,
    );
    expect(elsewhere.requests).toEqual([]);
  });

  it('breaks off when the endpoint does', async () => {
    const far = await listen((_, response) =>
      response.write('{"head":', () => setTimeout(() => response.destroy(), 50)),
    );
    await expect(openEndpoint(`${await start({ endpoint: far })}sparql`)).rejects.toThrow('broke off');
  });

  it('hangs up when the page does', async () => {
    const { held, misbehave } = stalling();
    const source = await openEndpoint(`${await start({ endpoint: (await endpoint({ misbehave })).url })}sparql`);
    const stale = new AbortController();
    const request = source.select('ASK {} #slow', { signal: stale.signal });
    await vi.waitUntil(() => held.length === 1, 20_000);
    stale.abort();
    await expect(request).rejects.toMatchObject({ name: 'AbortError' });
    await vi.waitUntil(() => held[0].dropped, 20_000);
  });
});
