import { english } from '../language/english/index.ts';
import type { Grammar, Lexicon, Sentence } from '../language/grammar.ts';
import { dialectOf } from '../plan/dialects.ts';
import { placesOf } from '../query/columns.ts';
import { evaluatedQuery } from '../query/evaluated.ts';
import type { Imported } from '../query/imported.ts';
import { isSparklisLink } from '../query/sparklis/address.ts';
import { importSparklis } from '../query/sparklis/index.ts';
import type { Query } from '../query/tree.ts';
import { typingOf } from '../query/types.ts';
import { importSparql } from '../sparql/import/index.ts';
import { formalQuery, variableNames } from './answers/formal.ts';
import { layoutOf } from './answers/layout.ts';
import { USUAL_VOCABULARY } from './knowledge/vocabulary.ts';

export { type Imported, NoSentenceError } from '../query/imported.ts';

/**
 * The query that SPARQL text or a Sparklis link stands for. A `NoSentenceError` names what no sentence can say, and
 * any other `InputError` what is wrong with the text.
 */
export function importQuery(text: string): Imported {
  return isSparklisLink(text) ? importSparklis(text) : importSparql(text);
}

export interface Explanation {
  readonly sentence: Sentence;
  /** One standard query for the flat answer. */
  readonly sparql: string;
}

/** What can be said of a query with no source to ask: its words come from its IRIs, and its values have no known types. */
export function explainAlone(written: Query, grammar: Grammar = english): Explanation {
  const typing = typingOf(written, () => undefined);
  const lexicon: Lexicon = {
    label: () => undefined,
    classes: () => [],
    type: (id) => (placesOf(written).has(id) ? typing(id) : undefined),
  };
  const layout = layoutOf({
    dialect: dialectOf('unknown'),
    labelling: { properties: USUAL_VOCABULARY.labels, language: grammar.language },
    repeatsTriples: false,
    query: evaluatedQuery({ query: written, focus: [] }),
    typing,
    facts: () => ({}),
    name: variableNames(grammar.names(written, lexicon)),
  });
  return { sentence: grammar.sentence(written, lexicon), sparql: formalQuery(layout, () => true) };
}
