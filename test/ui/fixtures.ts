export const PREFIXES = `@prefix : <http://example.org/> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
`;

const names = (prefix, count) => Array.from({ length: count }, (_, n) => `:${prefix}${String(n + 1).padStart(2, '0')}`);

/** Made-up countries. A head of Arden makes 20,000, of Borea 40,000, of Calor 5,000 and of Dune 1,000. */
export const ATLAS = `${PREFIXES}
:North a :Continent . :South a :Continent .
:Arden a :Country ; :continent :North ; :gdp 100 ; :population 5000 ; :city :Ash, :Aspen ; :language :Ardish, :Common .
:Borea rdfs:label "Borea" .
:Borea a :Country ; :continent :North ; :gdp 80 ; :population 2000 ; :city ${names('Town', 70)} ; :language :Common .
:Calor a :Country ; :continent :South ; :gdp 45 ; :population 9000 ; :city :Cinder ; :language :Common .
:Dune a :Country ; :continent :South ; :gdp 1 ; :population 1000 ; :city :Drift ; :language :Sandish .
`;

export const untidy = (picture) => `${PREFIXES}
:first a :Item ; rdfs:label "<b>Bold</b> & co" ; :detail "<img src=x onerror=alert(1)>" .
:second a :Item ; :detail <javascript:alert(2)> .
:third a :Item ; :detail [ :depth 3 ] .
:fourth a :Item ; :detail "12 ells"^^:cloth .
:fifth a :Item ; :detail <${picture}> .
:sixth a :Item ; :detail "1999-12-31"^^xsd:date .
:seventh a :Item ; :detail 1234567 .
`;
