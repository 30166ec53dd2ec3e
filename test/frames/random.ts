import { chooser } from './fixture.ts';

/** What each kind of column leads to: a property, the kind of its values, and its direction. */
const ROUTES = {
  player: [
    [':team', 'team'],
    [':birthPlace', 'country'],
    [':birthDate', 'date'],
  ],
  team: [
    [':sponsor', 'firm'],
    [':president', 'actor'],
    [':name', 'text'],
    [':team', 'player', 'in'],
  ],
  actor: [
    [':birthPlace', 'country'],
    [':name', 'text'],
    [':director', 'film', 'in'],
    [':president', 'team', 'in'],
  ],
  film: [
    [':runtime', 'number'],
    [':director', 'actor'],
    [':name', 'text'],
  ],
};
const CLASSES = { player: ':Player', team: ':Team', actor: ':Actor', film: ':Film' };
const THINGS = {
  player: ':player3',
  team: ':team2',
  actor: ':actor5',
  film: ':film1',
  country: ':USA',
  firm: ':firm1',
};

/** A chain of operators that the seed decides. A column's name starts with its kind. */
export function randomFrame(all, seed, joins = true) {
  const { below, one } = chooser(seed);
  let count = 0;
  const fresh = (kind) => `${kind}_${count++}`;
  const kindOf = (column) => column.split('_')[0];
  const some = (columns) => [...new Set([one(columns), one(columns)])];

  const condition = (kind) => {
    if (below(4) === 0) return [one(['is', 'is not']), one(['missing', 'missing', 'iri', 'literal'])];
    const value = { number: one([1, 2, 95, 100.5]), text: 'name12', date: all.literal('1984-06-15', 'xsd:date') }[kind];
    if (value !== undefined) return [one(['=', '!=', '<', '>=']), value];
    return below(2)
      ? [one(['=', '!=']), all.iri(THINGS[kind])]
      : [one(['in', 'not in']), [THINGS[kind], ':India', ':team1'].slice(below(4)).map(all.iri)];
  };

  const results = (columns) =>
    Object.fromEntries(
      some(columns).map((column) => {
        const name = one([
          'count',
          'count distinct',
          'min',
          'max',
          ...(kindOf(column) === 'number' ? ['sum', 'average'] : []),
        ]);
        return [
          fresh(/min|max/.test(name) ? kindOf(column) : 'number'),
          below(6) ? [name, column] : /min|max/.test(name) ? [name, column] : ['count'],
        ];
      }),
    );

  const expand = (frame) => {
    const from = one(frame.columns.filter((column) => kindOf(column) in ROUTES));
    if (!from) return frame;
    const [property, kind, direction] = one(ROUTES[kindOf(from)]);
    return frame.expand(from, property, fresh(kind), { direction, optional: below(3) > 0 });
  };

  const join = (frame, depth) => {
    const other = chain(depth - 1);
    const pairs = frame.columns.flatMap((a) =>
      other.columns.flatMap((b) => (kindOf(a) === kindOf(b) && kindOf(a) !== 'number' ? [[a, b]] : [])),
    );
    if (!pairs.length) return frame;
    const [key, theirs] = one(pairs);
    return frame.join(other.rename(theirs, key), key, one(['inner', 'left', 'right', 'full']));
  };

  const operators = [
    expand,
    expand,
    (frame) => {
      const column = one(frame.columns);
      return frame.filter(column, ...condition(kindOf(column)));
    },
    (frame) => frame.select(...some(frame.columns)),
    (frame) => frame.distinct(),
    (frame) => (below(5) ? frame.groupBy(...some(frame.columns)) : frame).aggregate(results(frame.columns)),
    (frame) => frame.sort(...frame.columns.map((column) => [column, one(['asc', 'desc'])])).head(below(12), below(3)),
  ];

  function chain(depth) {
    const kind = one(Object.keys(CLASSES));
    let frame = expand((below(2) ? all : all.from(':encyclopedia')).instances(CLASSES[kind], fresh(kind)));
    for (let steps = below(joins ? 3 + depth : 6); steps > 0; steps--)
      frame = depth && below(2) ? join(frame, depth) : one(operators)(frame);
    return frame;
  }
  return chain(joins ? 1 : 0);
}
