import { describe, expect, it } from 'vitest';
import { openEndpoint } from '../../src/source/endpoint.ts';
import { answering, endpoint } from './server.ts';

const HALF = '{"head":{"vars":["x"]},"results":{"bindings":[{"x":{"type":"literal","value":"1"}}';
const WHOLE = `${HALF}]}}`;
const TRACE =
  'SPARQL-QUERY: queryStr=ASK {}\njava.util.concurrent.TimeoutException\n\tat java.util.concurrent.FutureTask';

async function ask(misbehave) {
  const { url, requests } = await endpoint({ misbehave });
  const source = await openEndpoint(url);
  return { requests, select: () => source.select('ASK {} #odd') };
}

describe('what is not a whole result', () => {
  it.each([
    ['a partial result', 200, WHOLE, { 'x-sql-state': 'S1TAT' }, 'timeout', 'partial result'],
    ['status 206', 206, WHOLE, {}, 'timeout', 'partial result'],
    ['half of the JSON', 200, HALF, {}, 'malformed', 'broke off'],
    ['half of the XML', 200, '<sparql><head/><results><result/>', {}, 'malformed', 'broke off'],
    ['half, then a stack trace', 200, HALF + TRACE, {}, 'timeout', 'halfway'],
    ['half, then an error', 200, `${HALF}\n!!!!>># Out of memory`, {}, 'malformed', 'Out of memory'],
    ['a login page', 200, '<!DOCTYPE html><form><input type="password">', {}, 'credentials', 'login page'],
    ['another page', 200, '<html><body>Welcome</body></html>', {}, 'malformed', 'a web page'],
    ['other JSON', 200, '{"hello":1}', {}, 'malformed', '{"hello":1}'],
    ['a broken row', 200, `${HALF},{"x":{}}]}}`, {}, 'malformed', 'not a table'],
    ['nothing', 200, '', {}, 'malformed', 'nothing'],
    [
      "QLever's 429",
      429,
      '{"exception":"Operation timed out.","status":"ERROR"}',
      {},
      'timeout',
      'Operation timed out.',
    ],
    ["Fuseki's 503", 503, 'Query timed out', {}, 'timeout', 'ran out of time'],
    ["Blazegraph's 500", 500, TRACE, {}, 'timeout', 'TimeoutException'],
    ['an error that quotes the query', 500, 'Error SR087\n\nSPARQL query:\n"timed out"', {}, 'refused', 'SR087'],
    ['an error with escape codes', 400, 'Bad\u001b[2J\nquery', {}, 'refused', 'Bad [2J query'],
    ['status 401', 401, '', {}, 'credentials', 'user and password'],
    ['status 404', 404, '', {}, 'unreachable', 'no SPARQL endpoint'],
  ])('is an error, neither retried nor cached: %s', async (_, status, body, headers, failure, words) => {
    const { requests, select } = await ask(answering('#odd', status, body, headers));
    await expect(select()).rejects.toMatchObject({ failure, message: expect.stringContaining(words) });
    await expect(select()).rejects.toMatchObject({ failure });
    expect(requests).toHaveLength(3);
  });

  it('is an error when the connection breaks', async () => {
    const { select } = await ask(({ query }, response) => {
      if (query.includes('#odd')) response.write(HALF, () => response.destroy());
      return query.includes('#odd');
    });
    await expect(select()).rejects.toThrow('broke off');
  });
});

describe('an untidy result', () => {
  it('is read whatever its type, byte-order mark, escapes and IRIs', async () => {
    const row = String.raw`{"a":{"type":"uri","value":"not an IRI"},"b":{"type":"typed-literal","datatype":"odd","value":"\U0001F600 \\U0001F600 <html>"}}`;
    const body = `\uFEFF{"head":{"vars":["a","b"]},"results":{"bindings":[${row}]}}`;
    const { select } = await ask(answering('#odd', 200, body, { 'content-type': 'text/html' }));
    expect((await select()).rows).toEqual([
      {
        a: { kind: 'iri', value: 'not an IRI' },
        b: { kind: 'literal', datatype: 'odd', value: '😀 \\U0001F600 <html>' },
      },
    ]);
  });
});
