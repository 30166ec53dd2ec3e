import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { fetchFile } from '../../src/source/file.ts';
import { openFiles } from '../../src/source/node.ts';
import { listen } from './server.ts';

const TEXT = 'Café\n€5';
const TURTLE = `@prefix : <http://example.org/> .\n:a :note """${TEXT}""" .\n`;
const TRIPLE = '<http://example.org/a> <http://example.org/note> "Café\\n€5"';
const XML = `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://example.org/">
  <rdf:Description rdf:about="http://example.org/a">
    <note>${TEXT}</note>
  </rdf:Description>
</rdf:RDF>`;
const JSON_LD = JSON.stringify({
  '@context': { '@vocab': 'http://example.org/' },
  '@id': 'http://example.org/a',
  note: TEXT,
});
const FACT = ['http://example.org/a', 'http://example.org/note', TEXT];

const windows = (text) => Buffer.from(text.replace('€', '\x80'), 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n${XML}`;
const file = (name, content) => ({ name, bytes: Buffer.from(content) });

async function triples(files, options = {}) {
  const { rows } = await (await openFiles(files, options)).select('SELECT * { ?s ?p ?o } ORDER BY ?s ?o');
  return rows.map(({ s, p, o }) => [s.value, p.value, o.value]);
}

describe('the same fact', () => {
  const formats = [
    ['a.ttl', TURTLE],
    ['a.nt', `${TRIPLE} .`],
    ['a.nq', `${TRIPLE} <urn:graph> .`],
    ['a.trig', `<urn:graph> { ${TRIPLE} }`],
    ['a.n3', '"Café\\n€5" is <http://example.org/note> of <http://example.org/a> .'],
    ['a.rdf', XML],
    ['a.jsonld', JSON_LD],
  ];

  it.each(formats)('is read from %s, whatever the ending, gzipped or not', async (name, text) => {
    for (const other of [name, name.toUpperCase(), 'a', 'a.nq', 'a.xml', 'a.ttl.gz']) {
      expect(await triples([file(other, text)])).toEqual([FACT]);
      expect(await triples([file(other, gzipSync(text))])).toEqual([FACT]);
    }
  });

  it.each(formats)('is read from %s however it was saved', async (name, text) => {
    const marked = `\uFEFF${text}`;
    const saved = [marked, utf16(marked), utf16(marked).swap16(), utf16(text), utf16(text).swap16()];
    for (const content of [...saved, text.replaceAll('\n', '\r\n'), text.replaceAll('\n', '\r'), `\n\n${text}\n\x1a`]) {
      expect(await triples([file(name, content)])).toEqual([FACT]);
    }
    expect(await triples([file(name, windows(text))], { encoding: 'windows-1252' })).toEqual([FACT]);
  });

  it.each([
    ['in a code page', windows(declared('windows-1252'))],
    ['in UTF-16', utf16(`\uFEFF${declared('UTF-16')}`)],
    ['saved again as UTF-8', declared('UTF-16')],
    [
      'with entities',
      `<!DOCTYPE rdf:RDF [<!ENTITY ex "http://example.org/">]>${XML.replace('"http://example.org/a', '"&ex;a')}`,
    ],
  ])('is read from XML %s', async (_, content) => {
    expect(await triples([file('a.owl', content)])).toEqual([FACT]);
  });

  it('stays as it is in a UTF-8 file beside one in a code page', async () => {
    const files = [file('a.ttl', TURTLE), file('b.ttl', windows(TURTLE))];
    expect(await triples(files, { encoding: 'windows-1252' })).toEqual([FACT]);
  });
});

describe('untidy files', () => {
  it('resolve relative IRIs by name alone, or by address', async () => {
    expect(await triples([file('my data.ttl.gz', '<#a> <p> 1 .')])).toEqual([
      ['file:///my%20data.ttl#a', 'file:///p', '1'],
    ]);
    const url = await listen((_, response) => response.end('<#a> <p> 1 .'));
    expect(await triples([await fetchFile(`${url}/a.ttl`)])).toEqual([[`${url}/a.ttl#a`, `${url}/p`, '1']]);
  });

  it.each(['<urn:a b>', '<http://example.org/100%>', '<http://example.org/a|b>', '<http://a:b/>', '"x"@abcdefghijk'])(
    'load with %s in them, and hold each blank node once',
    async (term) => {
      const files = [file('a.ttl', '[] <urn:p> 1 .'), file('b.ttl', `[] <urn:p> 2, ${term} .`)];
      expect(await triples(files)).toHaveLength(3);
    },
  );
});

describe('a file that cannot be read', () => {
  it.each([
    ['a.ttl', `${TURTLE}:a x:b 1 .`, /^a.ttl, line 4, column 4: The prefix x: has not been declared\.$/],
    ['a.ttl', '<urn:a> <urn:b> 1 .\n<urn:a> <urn:b> <urn:c, <urn:d> .', /^a.ttl, line 2/],
    ['a.ttl', '<urn:a> <urn:b> <urn:c .\n<urn:d> .', /^a.ttl, line 1/],
    ['a.ttl', `${TURTLE}:a :b "open`, /^a.ttl, line 4/],
    ['a.txt', `${TRIPLE} <urn:g> .\n${TRIPLE} <urn:g> .\n${TRIPLE} oops .`, /^a.txt, line 3/],
    ['a.ttl', windows(TURTLE), /^a.ttl, line 2: what follows .*Caf" is not valid UTF-8.*windows-1252/],
    ['a.rdf', XML.slice(0, -10), /^a.rdf, line 6: the XML is not well formed: unclosed tag/],
    ['a.rdf', XML.replace('<note>', '<note rdf:nodeID="1">'), /^a.rdf, near line 3/],
    ['a.jsonld', '{"@id":\n"urn:a",,}', /^a.jsonld, line 2/],
    ['a.jsonld', '{"@context": "https://schema.org", "name": "a"}', /context from another address/],
    ['a.json', '{"name": "a"}', /JSON, but not JSON-LD/],
    ['a.n3', '{ ?a <urn:p> ?b } => { ?b <urn:p> ?a } .', /N3 rules/],
    ['a.n3', '<urn:a> <urn:doubts> { <urn:b> <urn:is> <urn:c> } .', /formulas/],
    ['a.ttl', '<!DOCTYPE html><html></html>', /a web page, not RDF/],
    ['a.owl', '<Ontology xmlns="http://www.w3.org/2002/07/owl#" ontologyIRI="urn:a"/>', /OWL\/XML/],
    ['a.json', '{"http://a/": {"http://p/": [{"value": "x"}]}}', /JSON, but not JSON-LD/],
    ['a.csv', 'name,age\nAda,36', /^a.csv, line 1/],
    ['a.ttl', '# Nothing yet\n', /no triples in a.ttl/],
    ['a.gz', gzipSync(TURTLE).subarray(0, 40), /damaged or incomplete gzip/],
    ['a.gz', Buffer.concat([gzipSync(TURTLE), gzipSync(TURTLE).subarray(0, 40)]), /damaged or incomplete gzip/],
    ['a.ttl', 'PK\x03\x04', /a zip archive/],
    ['a.png', Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0]), /not text/],
  ])('names the cause (%#: %s)', async (name, content, message) => {
    const files = message.source.includes('no triples') ? [] : [file('good.ttl', TURTLE)];
    await expect(openFiles([...files, file(name, content)])).rejects.toMatchObject({
      name: expect.stringMatching(/^(Input|Encoding)Error$/),
      message: expect.stringMatching(message),
    });
  });

  it('names an encoding that does not exist', async () => {
    await expect(triples([file('a.ttl', windows(TURTLE))], { encoding: 'ansi' })).rejects.toThrow(
      '"ansi" is not a known',
    );
  });

  it('is refused as soon as it unzips past the limit', async () => {
    const bomb = Buffer.concat(Array(1000).fill(gzipSync(Buffer.alloc(10_000_000, ' '))));
    await expect(openFiles([file('a.gz', bomb)])).rejects.toThrow(/past 250 MB.*endpoint/);
  });
});

describe('a file by URL', () => {
  it('reports the progress of fetching and of loading', async () => {
    const size = Buffer.byteLength(TURTLE);
    const url = await listen((_, response) => response.end(TURTLE));
    const reports = [];
    const onProgress = (progress) => reports.push(progress);
    await openFiles([await fetchFile(`${url}/caf%C3%A9.ttl?raw`, { onProgress })], { onProgress });
    expect(reports).toEqual(Array(2).fill({ name: 'café.ttl', done: size, total: size }));
  });

  it('can be cancelled', async () => {
    const url = await listen((_, response) => response.write(TURTLE));
    const cancel = new AbortController();
    const fetching = fetchFile(url, { signal: cancel.signal, onProgress: () => cancel.abort() });
    await expect(fetching).rejects.toMatchObject({ name: 'AbortError' });
  });

  it.each([
    ['missing', (response) => response.writeHead(404).end(), 'status 404'],
    ['too large', (response) => response.writeHead(200, { 'content-length': 1e9 }).write('#'), 'past 250 MB'],
    ['half sent', (response) => response.write(TURTLE, () => response.destroy()), 'broke off'],
  ])('is an error when %s', async (_, reply, words) => {
    await expect(fetchFile(await listen((_, response) => reply(response)))).rejects.toThrow(words);
  });
});
