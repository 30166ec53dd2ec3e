import { placesOf } from '../query/columns.ts';
import type { ColumnId } from '../query/tree.ts';
import type { ColumnName, Grammar } from './grammar.ts';
import { literalWriter } from './literals.ts';
import { sceneOf } from './naming.ts';
import { offerText } from './offers.ts';
import { holdsYears, titleFor } from './scene.ts';
import { sentenceOf } from './sentence.ts';
import { plainText } from './text.ts';
import type { Noun, Words } from './words.ts';

/** The grammar of a language: its words, on the walk over the tree that all languages share. */
export function grammarOf(words: Words): Grammar {
  const literal = literalWriter(words);
  return {
    language: words.language,
    everyday: words.everyday,
    terms: words.terms,
    sentence: (query, lexicon) => sentenceOf(sceneOf({ words, lexicon, literal }, query)),
    names(query, lexicon) {
      const scene = sceneOf({ words, lexicon, literal }, query);
      const nameOf = (id: ColumnId): ColumnName => {
        const { text, plural } = titleFor(scene, id).name;
        return { name: text, plural, ...(holdsYears(scene, id) && { years: true }) };
      };
      return new Map([...placesOf(query).keys()].map((id) => [id, nameOf(id)]));
    },
    offer(step, lexicon, names, focused) {
      const nounOf = (id: ColumnId): Noun => {
        const known = names.get(id);
        return known ? { ...words.nouns.ofName(known.name), plural: known.plural } : words.nouns.generic.thing;
      };
      const asYear = focused !== undefined && names.get(focused)?.years;
      return plainText(offerText({ words, lexicon, literal, nounOf, asYear }, step, focused), words.liaison).trimEnd();
    },
    literal: (value, column) => literal(value, column?.years ? 'year' : 'rounded'),
  };
}
