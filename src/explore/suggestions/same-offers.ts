import { aggregate, grouped, variable } from '../../plan/build.ts';
import { wideTable } from '../../plan/stages.ts';
import { applyStep, canApply } from '../../query/apply.ts';
import { columnsOf, placeOf, referencesIn } from '../../query/columns.ts';
import { suggestionQuery } from '../../query/evaluated.ts';
import { isFixed } from '../../query/shown.ts';
import type { Step } from '../../query/step.ts';
import type { Column, Node } from '../../query/tree.ts';
import { nodesIn } from '../../query/zipper.ts';
import { countIn } from '../knowledge/client.ts';
import type { Offer } from './offers.ts';
import type { Situation } from './situation.ts';

/** The earlier columns that the focused thing is the same as in some row. */
export async function sameOffers(situation: Situation, column: Column, signal?: AbortSignal): Promise<Offer[]> {
  const { knowledge, draft } = situation;
  if (column.kind !== 'thing' || isFixed(column) || situation.zipper.node.kind === 'open') return [];
  // Engines are slow to close a cycle along a repeated property, and some refuse. The step can still be typed.
  const isRepeated = (node: Node): boolean => node.kind === 'link' && node.property.kind === 'repeat';
  if (nodesIn(draft.query).some(isRepeated)) return [];
  const candidates = columnsOf(draft.query)
    .filter((other) => other.kind === 'thing' && other !== column && !isFixed(other))
    .filter((other) => situation.mayMeet(other.id, column.id))
    .map((other): Step => ({ kind: 'keep', condition: { kind: 'same', column: other.id } }))
    .filter((step) => canApply(draft, step));
  const offers = await Promise.all(
    candidates.map(async (step): Promise<Offer[]> => {
      const query = suggestionQuery(applyStep(draft, step), column.id);
      // The other column may stand in an alternative that is not read here, and the clause is gone with it.
      if (referencesIn(placeOf(query, column.id).column).length === referencesIn(column).length) return [];
      const context = knowledge.context(query, draft.query);
      const things = aggregate('count', variable(context.name(column.id)), true);
      const rows = await knowledge.client.ifQuick(grouped([], { things }, wideTable(context)([column.id])), signal);
      const count = countIn(rows?.[0], 'things');
      return count ? [{ section: 'columns', step, count }] : [];
    }),
  );
  return offers.flat();
}
