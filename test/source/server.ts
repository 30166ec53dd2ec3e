import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { Store } from 'oxigraph';
import { onTestFinished } from 'vitest';

const NUMBERS = Array.from({ length: 1500 }, (_, n) => `<urn:thing:${n}> <urn:number> ${n} .`).join('\n');

/** A loopback server that lives as long as the test. */
export async function listen(handler) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/**
 * A SPARQL endpoint over `data`. `misbehave` may answer a request in its place, and then returns something truthy.
 * `requests` holds what it was asked.
 */
export async function endpoint({ data = NUMBERS, cap = undefined, format = 'json', headers = {}, misbehave } = {}) {
  const store = new Store();
  store.load(data, { format: 'trig' });
  const requests = [];
  const origin = await listen(async (incoming, response) => {
    const url = new URL(incoming.url, 'http://127.0.0.1');
    const parameters = new URLSearchParams([...url.searchParams, ...new URLSearchParams(await text(incoming))]);
    const query = parameters.get('query');
    const request = { method: incoming.method, headers: incoming.headers, path: url.pathname, parameters, query };
    requests.push(request);
    if (await misbehave?.(request, response)) return;
    const graphs = parameters.getAll('default-graph-uri').map((value) => ({ termType: 'NamedNode', value }));
    let body = store.query(query, { results_format: format, ...(graphs.length > 0 && { default_graph: graphs }) });
    if (cap) {
      const results = JSON.parse(body);
      results.results?.bindings.splice(cap);
      body = JSON.stringify(results);
    }
    response.writeHead(200, { 'content-type': `application/sparql-results+${format}`, ...headers }).end(body);
  });
  return { url: `${origin}/sparql`, requests };
}

/** Makes an endpoint answer the queries that hold `mark` as told, and the others properly. */
export function answering(mark, status, body, headers = {}) {
  return ({ query }, response) => query.includes(mark) && response.writeHead(status, headers).end(body);
}

/** Makes an endpoint sit on the queries that hold "slow", until `release` lets them through. */
export function stalling() {
  const held = [];
  const misbehave = ({ query }, response) =>
    query.includes('slow') &&
    new Promise((resolve) => {
      const request = { release: () => resolve(false), dropped: false };
      response.on('close', () => {
        request.dropped = !response.writableEnded;
      });
      held.push(request);
    });
  return { held, misbehave };
}
