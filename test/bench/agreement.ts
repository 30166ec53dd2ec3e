import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Explorer } from '../../src/explore/explorer.ts';
import { asSet, reader, ways } from '../support/agreement.ts';
import { randomGraph, randomQuery, turtleOf } from '../support/random.ts';
import { scratch, withVirtuoso } from './data.ts';
import { figure } from './measure.ts';
import { openGraph } from './steps.ts';

const QUERIES = 2000;

/** How often Virtuoso's own faults change the answer to a random query, all of which the embedded store gets right. */
export function agreementOnVirtuoso() {
  const [graph, path] = [randomGraph(1), join(scratch, 'random.ttl')];
  writeFileSync(path, turtleOf(graph));
  return withVirtuoso(path, 18984, async (url) => {
    const source = await openGraph(url);
    const [explorer, read] = [await Explorer.open(source), await reader(source)];
    const outcomes = [];
    for (let seed = 0; seed < QUERIES; seed++) {
      const query = randomQuery(seed, { clauses: 5, stages: 4 });
      const rows = ways(explorer, graph, query);
      const isRight = (actual) => asSet(actual, read).join() === asSet(rows.meaning(), read).join();
      const outcome = await rows.nested().then(
        (actual) => (isRight(actual) ? 'right' : 'wrong'),
        (error) => (error.failure === 'refused' ? 'refused' : Promise.reject(error)),
      );
      outcomes.push({ outcome, hasOr: JSON.stringify(query).includes('"kind":"or"') });
    }
    return [false, true].flatMap((hasOr) => {
      const some = outcomes.filter((each) => each.hasOr === hasOr);
      const count = (wanted) => some.filter(({ outcome }) => outcome === wanted).length;
      return [
        figure(
          `Wrong answers of Virtuoso to ${some.length} random queries ${hasOr ? 'with' : 'without'} “or”`,
          count('wrong'),
          '',
          { most: 0 },
        ),
        figure('  refusals', count('refused'), '', { most: 0 }),
      ];
    });
  });
}
