import type { Answer, SparqlResults } from './api.ts';
import { readers } from './queries.ts';

/** Nests the results of a SELECT query that was run elsewhere. The query tells which columns depend on which. */
export async function nest(sparql: string, results: SparqlResults): Promise<Answer> {
  const { answerFrom } = await import('./typed.ts');
  const unlabelled = { label: () => '', loadLabels: async () => {} };
  return readers(unlabelled, () => answerFrom(sparql, results)).answer({ labels: false });
}
