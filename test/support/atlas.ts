/** A made-up world, small enough to check by eye. Norland lies on two continents, and two of its cities are equal in size. */
export const ATLAS = `
  :North a :Continent ; rdfs:label "North" ; :area 900 .
  :South a :Continent ; rdfs:label "South" ; :area 500 .

  :norland a :Country ; rdfs:label "Norland" ; :continent :North, :South ; :population 900 ; :area 300 ;
    :gdp 9 ; :farming 10 ; :services 60 ; :founded "1901-03-01"^^xsd:date ;
    :language :Nor, :Sud ; :neighbour :sudia, :ostria ; :capital :alta ; :hasCity :alta, :bree, :cora .
  :sudia a :Country ; rdfs:label "Sudia" ; :continent :South ; :population 400 ; :area 100 ;
    :gdp 2 ; :farming 90 ; :services 5 ; :founded "1960-02-29"^^xsd:date ;
    :language :Sud ; :neighbour :norland ; :capital :dun ; :hasCity :dun, :elm .
  :ostria a :Country ; rdfs:label "Ostria" ; :continent :North ; :population 400 ; :area 0 ;
    :gdp 8 ; :farming 20 ; :services 70 ; :founded "2000-01-01"^^xsd:date ;
    :language :Nor ; :neighbour :norland ; :capital :fen ; :hasCity :fen .
  :isola a :Country ; rdfs:label "Isola" ; :continent :South ; :population 50 ; :area 20 .

  :Nor a :Language ; rdfs:label "Nor" .
  :Sud a :Language ; rdfs:label "Sud" .

  :alta a :City ; rdfs:label "Alta" ; :population 300 ; :locatedAt :blue .
  :bree a :City ; rdfs:label "Brée" ; :population 200 ; :locatedAt :blue, :still .
  :cora a :City ; rdfs:label "Cora" ; :population 200 .
  :dun a :City ; rdfs:label "Dun" ; :population 150 ; :locatedAt :blue .
  :elm a :City ; rdfs:label "Elm" ; :population 250 .
  :fen a :City ; rdfs:label "Cora" .

  :blue a :Sea ; rdfs:label "Blue Sea" .
  :still a :Lake ; rdfs:label "Still Lake" .
  :long a :River ; rdfs:label "Long" ; :length 700 ; :flowsInto :blue ; :locatedIn :norland, :sudia .
  :short a :River ; rdfs:label "Short" ; :length 70 ; :flowsInto :long ; :locatedIn :sudia .
  :brook a :River ; rdfs:label "Brook" ; :length 7 ; :flowsInto :still ; :locatedIn :norland .

  :twins a :Archipelago . :pair a :Archipelago . :lone a :Archipelago .
  :i1 :archipelago :twins . :i2 :archipelago :twins . :i3 :archipelago :pair . :i4 :archipelago :pair .
  :i5 :archipelago :lone .
`;
