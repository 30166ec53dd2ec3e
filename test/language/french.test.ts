import { expect, test } from 'vitest';
import { french } from '../../src/language/french/index.ts';
import { XSD } from '../../src/rdf/namespaces.ts';
import { literal } from '../../src/rdf/term.ts';
import { lines, offered, story } from './story.ts';

/** French sets narrow and unbreakable spaces, which these tests write as plain ones. */
const spaced = (text) => text.replace(/[\u00a0\u202f]/g, ' ');
const told = (steps) => spaced(story(steps, french).text);

test('a pattern agrees with its subject', () => {
  expect(
    told(
      'a Rivière; has longueur; > 3000; at rivière; has se jette dans; a Lac; at rivière; has situé à; is Paris; not',
    ),
  ).toBe(
    lines(`
    Donne-moi chaque rivière
      dont la longueur est de plus de 3 000
      et qui se jette dans un lac
      et qui n’est pas située à Paris`),
  );
});

test('a summary agrees with its column', () => {
  expect(
    told('a Île; has population; at île; has archipel; at île; count; per archipel; at population; sum; highest'),
  ).toBe(
    lines(`
    Donne-moi chaque île
      qui a une population
      et qui a un archipel,
    et pour chaque archipel,
      le nombre d’îles
      et la population totale, par ordre décroissant`),
  );
});

test.each([
  ['of capitale; a État', 'qui est la capitale d’un état'],
  ['has a pour maire; not', 'qui n’a aucun maire'],
  ['has altitude; < 10', 'dont l’altitude est de moins de 10'],
  ['has hauteur; < 10', 'dont la hauteur est de moins de 10'],
  ['of traverse; a Fleuve', 'que traverse un fleuve'],
  ['of né à; a Personne; not', 'à laquelle n’est née aucune personne'],
  ['of fait partie de; a Quartier', 'dont fait partie un quartier'],
  ['has fondé; is #1600-03-01', 'qui a été fondée le 1er mars 1600'],
  ['has jumelé(e) avec; is Le Havre; optional', 'qui est éventuellement jumelée avec Le Havre'],
  ['has hasSource', 'qui a une source'],
  ['has locatedIn; a Country', 'qui est liée par « located in » à un country'],
])('%s', (steps, clause) => {
  expect(told(`a Ville; ${steps}`)).toBe(`Donne-moi chaque ville\n  ${clause}`);
});

test('an article joins the preposition before it', () => {
  expect(told('a Pays; has revenu; apply round')).toContain('l’arrondi du revenu');
  expect(told('a Pays; has âge; apply round')).toContain('l’arrondi de l’âge');
});

test('names take their plurals, and repeats their ordinals', () => {
  const { names, plurals } = story(
    'a Hôpital; has langue officielle; at 0; has lieu de naissance; at 0; has dépend de; a Hôpital',
    french,
  );
  expect(names.at(-1)).toBe('deuxième hôpital');
  expect(plurals).toEqual(['hôpitaux', 'langues officielles', 'lieux de naissance', 'deuxièmes hôpitaux']);
});

test('suggestions and literals are French too', () => {
  expect(['a Mer', 'a Groupe ethnique', 'of membre de'].map((line) => offered(french, line))).toEqual([
    'une mer',
    'un groupe ethnique',
    'qui a un membre',
  ]);
  expect(spaced(french.literal(literal('1234.5', XSD.decimal)))).toBe('1 234,5');
  expect(french.literal(literal('-0052', XSD.gYear))).toBe('52 av. J.-C.');
});
