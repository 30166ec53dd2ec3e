/** The shapes of the case studies and of Q1 to Q16 in the RDFFrames paper (Mohamed et al.), on the fixture. */

/** Expands by properties that also name the new columns. A `?` marks an optional one. */
function along(frame, from, properties, prefix = '') {
  return properties.split(' ').reduce((wider, word) => {
    const name = word.replace('?', '');
    return wider.expand(from, `:${name}`, prefix + name, { optional: word !== name });
  }, frame);
}

const main = (all) => all.from(':encyclopedia');
const films = (all, properties) => along(main(all).instances(':Film', 'film'), 'film', properties);
const players = (all, properties) => along(main(all).instances(':Player', 'player'), 'player', properties);
const teams = (all, properties) => along(main(all).instances(':Team', 'team'), 'team', properties);
const sizes = (all) =>
  players(all, 'team')
    .groupBy('team')
    .aggregate({ players: ['count distinct', 'player'] });
const actors = (all, graph) => all.from(graph).instances(':Actor', 'actor');

function chosenFilms(all, properties) {
  return films(all, `country studio genre ${properties}`)
    .filter('country', 'in', [':India', ':USA'].map(all.iri))
    .filter('studio', '!=', all.iri(':Eskay'))
    .filter('genre', 'in', [':Score', ':Rock', ':House'].map(all.iri));
}

/** Each has the number of subqueries that it should take, and its frame. */
export const WORKLOAD = {
  'movie genres': [
    5,
    (all) => {
      const cast = along(main(all).pairs(':starring', 'film', 'actor'), 'actor', 'birthPlace name', 'actor ');
      const movies = along(cast, 'film', 'name subject country genre?');
      const american = movies.filter('actor birthPlace', 'matches', 'USA$').select('actor').distinct();
      const prolific = movies
        .groupBy('actor')
        .aggregate({ films: ['count distinct', 'film'] })
        .filter('films', '>=', 3);
      return american.join(prolific, 'actor', 'full').join(movies, 'actor');
    },
  ],
  'topic modelling': [
    1,
    (all) => {
      const papers = along(
        all.from(':bibliography').instances(':Paper', 'paper'),
        'paper',
        'creator issued series title',
      );
      const since = (year) => papers.filter('issued', '>=', all.literal(`${year}-01-01`, 'xsd:date'));
      const leaders = since(2000)
        .filter('series', 'in', [':vldb', ':sigmod'].map(all.iri))
        .groupBy('creator')
        .aggregate({ papers: ['count', 'paper'] })
        .filter('papers', '>=', 5);
      return since(2010).join(leaders, 'creator').select('title');
    },
  ],
  embedding: [0, (all) => all.triples('?s', '?p', '?o').filter('o', 'is', 'iri')],
  Q1: [0, (all) => films(all, 'starring language country genre story studio director? producer? name?')],
  Q2: [1, (all) => actors(all, ':encyclopedia').join(actors(all, ':ontology'), 'actor', 'full')],
  Q3: [
    0,
    (all) =>
      along(actors(all, ':encyclopedia'), 'actor', 'birthPlace')
        .filter('birthPlace', '=', all.iri(':USA'))
        .join(along(actors(all, ':ontology'), 'actor', 'citizenOf').filter('citizenOf', 'contains', 'usa'), 'actor'),
  ],
  Q4: [
    0,
    (all) =>
      players(all, 'nationality birthPlace birthDate team?').join(
        teams(all, 'name sponsor? president?'),
        'team',
        'left',
      ),
  ],
  Q5: [1, (all) => along(sizes(all), 'team', 'name')],
  Q6: [0, (all) => chosenFilms(all, 'starring director producer runtime language')],
  Q7: [
    0,
    (all) => chosenFilms(all, 'starring director producer language name story runtime').filter('runtime', '>', 90),
  ],
  Q8: [
    0,
    (all) => players(all, 'nationality birthPlace birthDate team').join(teams(all, 'sponsor name president'), 'team'),
  ],
  Q9: [1, (all) => sizes(all).expand('team', ':team', 'player', { direction: 'in' })],
  Q10: [0, (all) => chosenFilms(all, 'starring language producer? director? name?')],
  Q11: [
    1,
    (all) =>
      players(all, 'birthPlace')
        .groupBy('birthPlace')
        .aggregate({ born: ['count', 'player'] })
        .join(players(all, 'birthPlace'), 'birthPlace'),
  ],
  Q12: [
    1,
    (all) => {
      const kinds = films(all, 'genre country');
      const side = (name) =>
        along(kinds.rename('film', name), name, 'story language studio director? name?', `${name} `);
      const counts = kinds.groupBy('genre', 'country').aggregate({ films: ['count', 'film'] });
      return counts.join(side('first'), ['genre', 'country']).join(side('second'), ['genre', 'country']);
    },
  ],
  Q13: [1, (all) => teams(all, 'sponsor name president').join(sizes(all), 'team')],
  Q14: [1, (all) => teams(all, 'sponsor? name president?').join(sizes(all), 'team', 'left')],
  Q15: [
    3,
    (all) => {
      const written = main(all).pairs(':author', 'book', 'author');
      const authors = along(written, 'author', 'birthPlace country education?', 'author ')
        .filter('author country', '=', all.iri(':USA'))
        .groupBy('author', 'author birthPlace', 'author country', 'author education')
        .aggregate({ books: ['count distinct', 'book'] })
        .filter('books', '>', 2);
      return authors.join(along(written, 'book', 'name subject country? publisher?'), 'author', 'full');
    },
  ],
  Q16: [
    3,
    (all) => {
      const american = (graph, property, column) =>
        all
          .from(graph)
          .pairs(property, column, 'place')
          .filter('place', '=', all.iri(':USA'))
          .expand(column, ':name', 'name')
          .select(column, 'name');
      const authors = along(all.from(':bibliography').pairs(':creator', 'paper', 'author'), 'paper', 'issued')
        .filter('issued', '>', all.literal('2015-12-31', 'xsd:date'))
        .expand('author', ':name', 'name');
      return american(':encyclopedia', ':birthPlace', 'native')
        .join(authors, 'name', 'full')
        .join(american(':ontology', ':citizenOf', 'citizen'), 'name', 'full');
    },
  ],
};
