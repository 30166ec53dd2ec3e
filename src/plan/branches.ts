import type { Solution } from '../rdf/term.ts';
import { bind, integer, select, union } from './build.ts';
import type { Select } from './plan.ts';

const BRANCH = '__branch';

/** Several results in one, each row marked with the position of its own. They add up, and never multiply. */
export function sideBySide(plans: readonly Select[], limit?: number): Select {
  const names = new Set(plans.flatMap(({ outputs }) => outputs.map((output) => output.variable)));
  const options = plans.map((plan, index) => [plan, bind(BRANCH, integer(index))]);
  return select([BRANCH, ...names], union(options), { limit });
}

/** The rows of each of so many plans that were run side by side. They may have lost their order. */
export function rowsByBranch(rows: readonly Solution[], count: number): Solution[][] {
  const branches = Array.from({ length: count }, (): Solution[] => []);
  for (const row of rows) branches[Number(row[BRANCH]?.value)]?.push(row);
  return branches;
}
