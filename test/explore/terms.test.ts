import { expect, test } from 'vitest';
import { Explorer } from '../../src/explore/explorer.ts';
import { french } from '../../src/language/french/index.ts';
import { ask, sourceOf } from '../support/story.ts';

const CONCEPTS = ':syntax a skos:Concept ; skos:broader :grammar .';
const inFrench = async (turtle) => ask(await Explorer.open(await sourceOf(turtle), french), 'a Concept; has broader');

test('a well-known term that the data does not label reads in French', async () => {
  expect((await inFrench(CONCEPTS)).sentence).toContain('qui a un terme générique');
});

test('the data’s own label for it comes first', async () => {
  const { sentence } = await inFrench(`${CONCEPTS} skos:broader rdfs:label "parent"@fr .`);
  expect(sentence).toContain('qui a un parent');
});
