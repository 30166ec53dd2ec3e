import { isSparklisLink } from '../../query/sparklis/address.ts';

const SPARQL = /^\s*(#.*\n\s*)*(PREFIX|BASE|SELECT|ASK)\b[^{]*\{/i;

/** Whether a text is meant as SPARQL or as a Sparklis link. It tells without the code that reads them. */
export function isForeign(text: string): boolean {
  return SPARQL.test(text) || isSparklisLink(text);
}
