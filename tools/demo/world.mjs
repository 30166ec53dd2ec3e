// The demo graph's things, as Turtle. Shared links hold these IRIs, so the way they are made must not change.
import { cities, countries, table } from './packages.mjs';

const CONTINENTS = {
  Africa: 'Afrique',
  Antarctica: 'Antarctique',
  Asia: 'Asie',
  Europe: 'Europe',
  'North America': 'Amérique du Nord',
  Oceania: 'Océanie',
  'South America': 'Amérique du Sud',
};

function iri(type, name) {
  const plain = name.normalize('NFD').replace(/[\p{M}'’‘ʼ.]/gu, '');
  const words = plain.match(/[\p{L}\p{N}-]+/gu).join('_');
  return `<https://example.org/world/${type.toLowerCase()}/${words[0].toUpperCase()}${words.slice(1)}>`;
}

const text = (value, language) => value && JSON.stringify(value) + (language ? `@${language}` : '');
const decimal = (value) => (value === undefined ? undefined : Number.isInteger(value) ? `${value}.0` : value);
const year = (value) => value && `"${value < 0 ? '-' : ''}${String(Math.abs(value)).padStart(4, '0')}"^^xsd:gYear`;

function thing(subject, type, [english, french], properties = {}) {
  const lines = Object.entries({ 'rdfs:label': [text(english, 'en'), text(french, 'fr')], ...properties })
    .map(([property, values]) => [property, [values].flat().filter((value) => value !== undefined)])
    .filter(([, values]) => values.length > 0)
    .map(([property, values]) => ` ;\n  ${property} ${values.join(', ')}`);
  return `${subject} a :${type}${lines.join('')} .\n`;
}

function continentOf({ region, subregion }) {
  if (region === 'Americas') return subregion === 'South America' ? subregion : 'North America';
  return region === 'Antarctic' ? 'Antarctica' : region;
}

/** Both halves of one island are Saint-Martin in French. */
function frenchName({ cca3, translations }) {
  return cca3 === 'SXM' ? `${translations.fra.common} (Pays-Bas)` : translations.fra.common;
}

/** One name for each code: a proper name if there is one, then the most used, then the shortest. */
function namesByCode(entries) {
  const uses = ([code, name]) => entries.filter((entry) => entry[0] === code && entry[1] === name).length;
  const proper = ([, name]) => Number(/^\p{Lu}/u.test(name));
  return new Map(entries.toSorted((a, b) => proper(a) - proper(b) || uses(a) - uses(b) || b[1].length - a[1].length));
}

/** Of namesakes, the largest has the plain name. */
function withIris(places) {
  const taken = new Set();
  return places.map((place) => {
    const inCountry = `${place.name} ${place.country.name.common}`;
    const candidates = [place.name, inCountry, `${inCountry} ${place.cityId}`].map((name) => iri('City', name));
    const id = candidates.find((candidate) => !taken.has(candidate));
    taken.add(id);
    return { ...place, id };
  });
}

export function world() {
  const places = withIris(cities());
  const byCode = new Map(countries.map((country) => [country.cca3, country]));
  const languages = namesByCode(countries.flatMap((country) => Object.entries(country.languages)));
  const currencies = namesByCode(
    countries.flatMap((country) => Object.entries(country.currencies).map(([code, { name }]) => [code, name])),
  );
  const regions = new Map(countries.filter((one) => one.subregion).map((one) => [one.subregion, continentOf(one)]));
  const population = table('population', 'population');
  const independence = table('independence-date', 'independence');
  const expectancy = table('life-expectancy', 'expectancy');
  const religion = table('religion', 'religion');
  const elevation = table('elevation', 'elevation');
  const temperature = table('yearly-average-temperature', 'temperature');

  const countryThing = (country) => {
    const { cca3: code, name } = country;
    const own = places.filter((place) => place.country === country);
    const neighbours = country.borders
      .map((other) => byCode.get(other))
      .filter(({ borders }) => borders.includes(code));
    return thing(iri('Country', name.common), 'Country', [name.common, frenchName(country)], {
      ':code': text(code),
      ':continent': iri('Continent', continentOf(country)),
      ':region': country.subregion ? iri('Region', country.subregion) : undefined,
      ':neighbour': neighbours.map((neighbour) => iri('Country', neighbour.name.common)),
      ':capital': own.filter(({ capital }) => capital).map(({ id }) => id),
      ':city': own.map(({ id }) => id),
      ':language': Object.keys(country.languages).map((key) => iri('Language', languages.get(key))),
      ':currency': Object.keys(country.currencies).map((key) => iri('Currency', currencies.get(key))),
      ':religion': religion.has(code) ? iri('Religion', religion.get(code)) : undefined,
      ':area': country.area > 0 ? decimal(country.area) : undefined,
      ':population': population.get(code),
      ':independence': year(independence.get(code)),
      ':lifeExpectancy': decimal(expectancy.get(code)),
      ':elevation': decimal(elevation.get(code)),
      ':temperature': decimal(temperature.get(code)),
      'geo:lat': decimal(country.latlng[0]),
      'geo:long': decimal(country.latlng[1]),
    });
  };
  const cityThing = ({ id, name, country, population, loc }) =>
    thing(id, 'City', [name], {
      ':country': iri('Country', country.name.common),
      ':population': population || undefined, // GeoNames gives 0 for unknown.
      'geo:lat': decimal(loc?.coordinates[1]),
      'geo:long': decimal(loc?.coordinates[0]),
    });
  const named = (type, name, properties) => thing(iri(type, name), type, [name], properties);

  return [
    ...Object.entries(CONTINENTS).map((names) => thing(iri('Continent', names[0]), 'Continent', names)),
    ...[...regions].map(([name, continent]) => named('Region', name, { ':continent': iri('Continent', continent) })),
    ...[...languages].map(([code, name]) => named('Language', name, { ':code': text(code) })),
    ...[...currencies].map(([code, name]) => named('Currency', name, { ':code': text(code) })),
    ...[...new Set(religion.values())].map((name) => named('Religion', name)),
    ...countries.map(countryThing),
    ...places.map(cityThing),
  ]
    .sort()
    .join('');
}
