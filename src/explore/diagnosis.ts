import { anyRow } from '../plan/build.ts';
import { applyStep, canApply } from '../query/apply.ts';
import { isColumn, isEmpty, isFilter } from '../query/columns.ts';
import { evaluatedQuery, isEvaluated } from '../query/evaluated.ts';
import { nestingOrder } from '../query/shown.ts';
import type { Step } from '../query/step.ts';
import type { Draft, Path } from '../query/tree.ts';
import { isWithin, lineage, pathOf, walk, type Zipper, zipperAt } from '../query/zipper.ts';
import { layoutOf } from './answers/layout.ts';
import type { Knowledge } from './knowledge/knowledge.ts';

/** A clause or filter that leaves an answer empty. */
export interface Culprit {
  readonly path: Path;
  /** The ways to relax it: steps to apply once it has the focus. */
  readonly remedies: readonly Step[];
}

const MOST_SUSPECTS = 16;
const DELETE: Step = { kind: 'delete' };
const OPTIONAL: Step = { kind: 'optional' };

/**
 * The smallest parts without any one of which the answer has rows, the latest first. Where there is none, the latest
 * parts are left out in turn, and the one that first emptied the answer is named.
 */
export async function culpritsIn(knowledge: Knowledge, draft: Draft, signal?: AbortSignal): Promise<Culprit[]> {
  const hasRows = async (relaxed: Draft): Promise<boolean> => {
    const query = evaluatedQuery({ query: relaxed.query, focus: [] });
    if (isEmpty(query)) return false;
    const rows = layoutOf(knowledge.context(query, relaxed.query)).table(nestingOrder(query));
    return (await knowledge.client.select(anyRow(rows), { signal })).rows.length > 0;
  };
  const culprit = (zipper: Zipper): Culprit => {
    const path = pathOf(zipper);
    const mayBeOptional = zipper.node.kind === 'link' && canApply({ ...draft, focus: path }, OPTIONAL);
    return { path, remedies: mayBeOptional ? [OPTIONAL, DELETE] : [DELETE] };
  };
  const { patterns, stages } = draft.query;
  const last = stages.findLastIndex((_, index) => isEvaluated(draft, [patterns.length + index]));
  const start: Draft = { query: { ...draft.query, stages: stages.slice(0, last + 1) }, focus: [] };
  const suspects = [...walk({ node: start.query })]
    .filter((zipper) => isSuspect(zipper) && isEvaluated(draft, pathOf(zipper)))
    .reverse()
    .slice(0, MOST_SUSPECTS)
    .map(culprit);
  const without = ({ query }: Draft, { path }: Culprit): Draft => applyStep({ query, focus: path }, DELETE);

  const verdicts = await Promise.all(
    suspects.map((suspect) => {
      const relaxed = without(start, suspect);
      // A clause is not to blame for a filter that would go with it.
      const takesStages = (suspect.path[0] ?? 0) < patterns.length && relaxed.query.stages.length <= last;
      return !takesStages && hasRows(relaxed);
    }),
  );
  const guilty = suspects.filter((_, index) => verdicts[index]);
  if (guilty.length)
    return guilty.filter(({ path }) => !guilty.some((other) => other.path !== path && isWithin(other.path, path)));

  // Going backwards, no deletion moves a part that is still to come; but one may take that part along.
  let relaxed = start;
  for (const suspect of suspects) {
    if (zipperAt(relaxed.query, suspect.path)) relaxed = without(relaxed, suspect);
    if (await hasRows(relaxed)) return [suspect];
  }
  return [];
}

/** Only a part that every row must pass can empty an answer. */
function isSuspect(zipper: Zipper): boolean {
  const [node, parent, ...above] = lineage(zipper).map((each) => each.node);
  if (node?.kind === 'slice' || (node?.kind === 'formula' && isFilter(node))) return true;
  const isClause = parent !== undefined && isColumn(parent) && parent.clauses.some((clause) => clause === node);
  return isClause && node?.kind !== 'optional' && above.every(({ kind }) => !['not', 'optional', 'or'].includes(kind));
}
