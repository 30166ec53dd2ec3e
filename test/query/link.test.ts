import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Explorer } from '../../src/explore/explorer.ts';
import { sentenceText } from '../../src/language/grammar.ts';
import { decodeLink, encodeLink, isLink } from '../../src/query/link.ts';
import { ATLAS } from '../support/atlas.ts';
import { chance, randomQuery } from '../support/random.ts';
import { explore, follow, sourceOf } from '../support/story.ts';

const origin = { kind: 'demo' };
const draftOf = (seed) => ({ query: randomQuery(seed, { arranged: true }), focus: [0] });

test('a query survives its link, which is the same each time', () => {
  for (let seed = 0; seed < 200; seed++) {
    const link = { origin, draft: draftOf(seed), view: { mode: 'flat', folded: ['é'] } };
    const text = encodeLink(link);
    expect(decodeLink(`https://example.org/app/?x=1${text}`)).toEqual(link);
    expect(encodeLink(decodeLink(text))).toBe(text);
  }
});

test('a link is compact, and needs no escaping', async () => {
  const draft = await follow(
    await explore(ATLAS),
    'a Country; has population; and has continent; sum population; per continent',
  );
  expect(encodeLink({ origin, draft })).toMatch(/^#q1\.[\w-]{50,200}$/);
});

describe('links of version 1 open whole', () => {
  const frozen = JSON.parse(readFileSync(new URL('../fixtures/links-1.json', import.meta.url), 'utf8'));

  test.each(frozen.map((sample) => [sample.name, sample]))('%s', async (_, { link, content }) => {
    const opened = decodeLink(link);
    expect(opened).toEqual(content);
    const explorer = await Explorer.open(await sourceOf(ATLAS));
    if (opened.draft) expect(sentenceText(explorer.sentence(opened.draft.query))).toMatch(/^(Give me|Is there)/);
  });
});

describe('a damaged link says so', () => {
  const link = encodeLink({ origin, draft: draftOf(1) });
  const thing = { kind: 'thing', id: 0, clauses: [] };
  const holding = (clauses, focus = [0]) =>
    encodeLink({ draft: { query: { kind: 'query', patterns: [{ ...thing, clauses }], stages: [] }, focus } });
  const nested = (depth) =>
    Array.from({ length: depth }).reduce((clause) => ({ kind: 'not', clause }), { kind: 'open' });

  test.each([
    ['cut short', () => link.slice(0, -9), /damaged/],
    ['empty', () => '#q1.', /damaged/],
    ['of a later version', () => link.replace('q1', 'q2'), /version 2/],
    ['no link at all', () => 'https://example.org/', /not a Querent link/],
    ['too long', () => `#q1.${'A'.repeat(300_000)}`, /longer than/],
    ['with a focus that leads nowhere', () => holding([], [0, 4]), /focus/],
    ['with a column that is not there', () => holding([{ kind: 'same', column: 9 }]), /does not have/],
    [
      'with an IRI that would end the pattern',
      () => holding([{ kind: 'class', classes: [{ kind: 'iri', value: 'a:b> } #' }] }]),
      /not valid/,
    ],
    [
      'with a source that is no web address',
      () => encodeLink({ origin: { kind: 'endpoint', url: 'file:///x' } }),
      /origin.url/,
    ],
    ['too deep', () => holding([nested(1000)]), /levels deep/],
  ])('%s', (_, text, message) => {
    expect(() => decodeLink(text())).toThrow(message);
  });

  test('one changed letter never opens another query', () => {
    const { below } = chance(7);
    for (let count = 0; count < 300; count++) {
      const at = 4 + below(link.length - 6);
      const changed = link.slice(0, at) + (link[at] === 'x' ? 'y' : 'x') + link.slice(at + 1);
      expect(isLink(changed)).toBe(true);
      const outcome = (() => {
        try {
          return encodeLink(decodeLink(changed));
        } catch (error) {
          return error.name;
        }
      })();
      expect([link, 'InputError']).toContain(outcome);
    }
  });
});
