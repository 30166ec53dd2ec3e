/** A seeded source of choices. */
export function chooser(seed) {
  let state = Math.imul(seed + 1, 2_654_435_761) >>> 0;
  const below = (count) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  return { below, one: (items) => items[below(items.length)] };
}

const { below, one } = chooser(7);
const named = (prefix, count) => Array.from({ length: count }, (_, index) => `:${prefix}${index}`);
const years = (from, count) => Array.from({ length: count }, (_, index) => `@${from + index}-06-15`);
const texts = (prefix, count) => named(prefix, count).map((name) => `"${name.slice(1)}`);

/** Things of a class. Each property has its choices, and the fewest and the most values that a thing takes. */
function things(names, type, properties) {
  return names.flatMap((name) => [
    [name, 'rdf:type', type],
    ...Object.entries(properties).flatMap(([property, [choices, least, most]]) => {
      const values = Array.from({ length: least + below(most - least + 1) }, () => one(choices));
      return [...new Set(values)].map((value) => [name, `:${property}`, value]);
    }),
  ]);
}

const countries = [':USA', ':USA', ':India', ':France'];
const [actors, writers, teams] = [named('actor', 14), named('writer', 7), named('team', 6)];
const names = texts('name', 20);

/** Three graphs with gaps, several values for one property, and some triples in common. */
export const GRAPHS = {
  ':encyclopedia': [
    ...things(actors, ':Actor', { birthPlace: [countries, 0, 2], name: [names, 1, 1] }),
    ...things(named('film', 50), ':Film', {
      starring: [actors, 1, 3],
      name: [texts('title', 25), 0, 1],
      subject: [named('subject', 4), 1, 2],
      country: [countries, 1, 1],
      genre: [[':Score', ':Rock', ':House', ':Drama'], 0, 2],
      language: [[':English', ':Hindi'], 1, 1],
      story: [writers, 1, 1],
      studio: [[':Eskay', ':Lotus', ':Summit'], 1, 1],
      director: [actors, 0, 2],
      producer: [actors, 0, 2],
      runtime: [[80, 95, 120.5, 150], 1, 1],
    }),
    ...things(teams, ':Team', {
      name: [texts('club', 9), 1, 1],
      sponsor: [named('firm', 3), 0, 2],
      president: [actors, 0, 2],
    }),
    ...things(named('player', 16), ':Player', {
      team: [teams.slice(1), 0, 2],
      nationality: [countries, 1, 1],
      birthPlace: [countries, 0, 1],
      birthDate: [years(1980, 9), 1, 1],
    }),
    ...things(writers, ':Writer', {
      birthPlace: [countries, 1, 1],
      country: [countries, 1, 1],
      education: [named('school', 2), 0, 1],
    }),
    ...things(named('book', 24), ':Book', {
      author: [writers, 1, 2],
      name: [texts('book', 30), 1, 1],
      subject: [named('subject', 4), 1, 1],
      country: [countries, 0, 1],
      publisher: [named('firm', 3), 0, 1],
    }),
  ],
  ':ontology': things([...actors.slice(4), ...named('extra', 4)], ':Actor', {
    citizenOf: [countries, 1, 2],
    name: [names, 1, 1],
  }),
  ':bibliography': [
    ...things(named('author', 8), ':Author', { name: [names, 1, 1] }),
    ...things(named('paper', 40), ':Paper', {
      creator: [named('author', 8), 1, 3],
      issued: [years(1995, 25), 1, 1],
      series: [[':vldb', ':sigmod', ':www'], 1, 1],
      title: [texts('paper', 30), 1, 1],
    }),
  ],
};
