import { BASE, chance } from '../../support/random.ts';

const THINGS = ['?a', '?b', '?c', '?d'];
const NUMBERS = ['?m', '?n'];
const PATHS = [':knows', ':likes', ':boss', ':boss', '^:boss', ':boss/:likes', ':boss+', '(:boss|:likes)+'];

/** A SELECT over the random graphs, which shares its few variables freely between groups of every kind. */
export function randomSparql(seed) {
  const { below, odds, pick } = chance(seed);
  const thing = () => pick([...THINGS, '?a', '?a', '?b']);
  const constant = () => `:n${below(5)}`;
  let aliases = 0;
  const triple = () =>
    pick([
      () => `${thing()} a :${pick(['A', 'B'])} .`,
      () => `${thing()} ${pick(PATHS)} ${odds(0.2) ? constant() : thing()} .`,
      () => `${odds(0.2) ? constant() : thing()} ${pick(PATHS)} ${thing()} .`,
      () => `${thing()} ${pick([':size', ':score'])} ${odds(0.1) ? 2 : pick(NUMBERS)} .`,
    ])();
  const test = (depth) =>
    pick([
      () => `${pick(NUMBERS)} ${pick(['<', '>=', '=', '!='])} ${pick([...NUMBERS, 2, 1.5])}`,
      () => `${thing()} ${pick(['=', '!='])} ${odds(0.5) ? thing() : constant()}`,
      () => `${pick(['', '!'])}BOUND(${pick([...THINGS, ...NUMBERS])})`,
      () => `${pick(['', 'NOT '])}EXISTS { ${triple()} ${odds(0.3) ? triple() : ''} }`,
      () => (depth ? `${pick(['', '!'])}(${test(depth - 1)} ${pick(['&&', '||'])} ${test(depth - 1)})` : 'true'),
    ])();
  const part = (depth) =>
    pick([
      triple,
      () => `OPTIONAL { ${group(depth - 1)} }`,
      () => `OPTIONAL { ${group(depth - 1)} }`,
      () => `{ ${group(depth - 1)} } UNION { ${group(depth - 1)} }`,
      () => `MINUS { ${group(depth - 1)} }`,
      () => `{ ${group(depth - 1)} }`,
      () => `FILTER(${test(1)})`,
      () => `VALUES ${thing()} { ${constant()} ${constant()} }`,
      () => `BIND(${pick([`${pick(NUMBERS)} + 1`, thing(), '"x"'])} AS ?e${aliases++})`,
      () => `{ ${select(depth - 1)} }`,
      () => `OPTIONAL { SELECT ?a (COUNT(*) AS ?e${aliases++}) { ?a :knows ?b . ${group(depth - 1)} } GROUP BY ?a }`,
    ])();
  const group = (depth) => [triple(), ...Array.from({ length: depth > 0 ? below(3) : 0 }, () => part(depth))].join(' ');
  const select = (depth) => {
    const where = group(depth);
    const known = [...new Set(where.match(/\?\w+/g))];
    const some = known.filter(() => odds(0.5));
    const shown = some.length ? some : [known[0] ?? '?a'];
    if (odds(0.6)) {
      const cut = odds(0.25) ? `ORDER BY ${pick(['ASC', 'DESC'])}(${pick(known) ?? '?a'}) LIMIT ${1 + below(3)}` : '';
      return `SELECT ${odds(0.5) ? 'DISTINCT' : ''} ${shown.join(' ')} { ${where} } ${cut}`;
    }
    const keys = odds(0.3) ? [] : shown.slice(0, 2);
    const number = `COALESCE(${pick(NUMBERS)}, 1)`;
    const figure = pick([
      'COUNT(*)',
      `COUNT(${thing()})`,
      `COUNT(DISTINCT ${thing()})`,
      `SUM(${number})`,
      `MAX(${number})`,
    ]);
    const tail = keys.length ? `GROUP BY ${keys.join(' ')} ${odds(0.3) ? 'HAVING(COUNT(*) > 1)' : ''}` : '';
    return `SELECT ${keys.join(' ')} (${odds(0.1) ? `SUM(DISTINCT ${number})` : figure} AS ?e${aliases++}) { ${where} } ${tail}`;
  };
  return `PREFIX : <${BASE}> ${select(2)}`;
}
