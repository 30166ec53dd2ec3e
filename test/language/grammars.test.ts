import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sentenceText } from '../../src/language/grammar.ts';
import { LANGUAGES, loadGrammar } from '../../src/language/grammars.ts';
import { columnsOf } from '../../src/query/columns.ts';
import { FUNCTION_NAMES } from '../../src/query/functions.ts';
import { isWithin, pathOf, walk, zipperAt } from '../../src/query/zipper.ts';
import { InputError } from '../../src/rdf/errors.ts';
import { lexiconOf } from './story.ts';
import { randomQuery } from './trees.ts';

function forRandomQueries(check) {
  const property = fc.property(fc.infiniteStream(fc.nat()), (numbers) => {
    check(randomQuery((size) => numbers.next().value % size));
  });
  fc.assert(property, { seed: 7, numRuns: 250, endOnFailure: true, unbiased: true });
}

test('a language is found by its tag, whatever the region', async () => {
  expect((await loadGrammar('fr-CA')).language).toBe('fr');
  await expect(loadGrammar('tlh')).rejects.toThrow(InputError);
  await expect(loadGrammar('tlh')).rejects.toThrow('en, fr');
});

describe.each(LANGUAGES)('$name', { timeout: 60_000 }, async ({ load }) => {
  const grammar = await load();

  test('every phrase leads to a node, and every node has a phrase', () => {
    forRandomQueries(({ query, lexicon }) => {
      const sentence = grammar.sentence(query, lexicon);
      const paths = sentence.flatMap((line) => line.phrases).map(({ path, covers }) => covers ?? path);
      const silent = [...walk({ node: query })].filter((node) => !paths.some((path) => isWithin(path, pathOf(node))));
      expect(paths.filter((path) => !zipperAt(query, path))).toEqual([]);
      expect(
        silent.map(({ node }) => node),
        sentenceText(sentence),
      ).toEqual([]);
    });
  });

  test('every column can be reached by a click', () => {
    forRandomQueries(({ query, lexicon }) => {
      const sentence = grammar.sentence(query, lexicon);
      const clicked = sentence.flatMap((line) => line.phrases).map(({ path }) => zipperAt(query, path).node);
      expect(
        columnsOf(query).filter((column) => !clicked.includes(column)),
        sentenceText(sentence),
      ).toEqual([]);
    });
  });

  test('a sentence is cleanly set', () => {
    forRandomQueries(({ query, lexicon }) => {
      const sentence = grammar.sentence(query, lexicon);
      for (const { phrases } of sentence) {
        expect(phrases.map(({ text }) => text).join('')).not.toMatch(
          /^$|^ | $|\n| {2}| ,|,,|\(\)|undefined|object Object/,
        );
      }
    });
  });

  test('every column has a name of its own, and keeps the one that the user gave', () => {
    forRandomQueries(({ query, lexicon }) => {
      const names = grammar.names(query, lexicon);
      const columns = columnsOf(query);
      expect(new Set([...names.values()].map(({ name }) => name.toLowerCase())).size).toBe(columns.length);
      for (const { id, name } of columns) expect(names.get(id).name).toEqual(name ?? expect.stringMatching(/\S/));
    });
  });

  test('no two functions are offered in the same words', () => {
    const offers = FUNCTION_NAMES.map((name) =>
      grammar.offer({ kind: 'apply', function: name }, lexiconOf(), new Map()),
    );
    expect(new Set(offers).size).toBe(FUNCTION_NAMES.length);
  });
});
