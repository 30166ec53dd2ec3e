import { wordSet } from '../labels.ts';

export const PREPOSITIONS = wordSet(`
  à après au aux avant avec chez comme contre dans de depuis des du en entre envers par parmi pendant pour près sans
  selon sous sur vers`);

/** Adjectives that come before their noun. */
export const PREPOSED = wordSet(`
  ancien ancienne autre dernier dernière grand grande meilleur meilleure nouveau nouvelle petit petite plus premier
  première`);

/** Endings of feminine nouns, and those among them that are masculine after all. */
export const FEMININE_ENDING = /(ion|aison|[ti]é|ty|e)$/;
export const MASCULINE_ENDING =
  /(age|ège|ke|isme|asme|[èêoôy]me|amme|aire|oire|cle|[ou]pe|ore|phone|scope|mètre|iste|ogue|graphe)$/;

/** The nouns whose gender their ending does not give. */
export const FEMININE_NOUNS = wordSet(`
  affaire aire boisson cage chanson clé couleur cour dent douleur eau équipe europe façon faveur fin fleur foi fois
  forêt gloire grammaire grandeur hauteur histoire image largeur leçon liste piste loi longueur lueur main maison mémoire mer mort
  nuit page paix paire part peau plage profondeur sœur soeur teneur tour tribu troupe valeur vapeur victoire voix`);
export const MASCULINE_NOUNS = wordSet(`
  acte âge architecte arbre athlète avion camion caractère centre champion chapitre chiffre cimetière code comité commerce
  compte comté contexte costume côté critère cycle dialecte disque   domaine double duché édifice élève empire
  ensemble épisode espace été exemple filtre fleuve frère genre golfe groupe homme incendie   livre lycée maître
  massacre membre meuble million ministère ministre mode modèle monarque monastère monde musée   nombre ordre organe
  orchestre pape peintre père peuple poète pôle poste prince principe   rôle royaume service sexe siècle signe
  site stade style symbole temple terme texte théâtre titre traité verbe véhicule volume`);

/** Nouns that end in s or x in the singular, and would otherwise be taken for plurals or for English verbs. */
export const INVARIABLE_NOUNS = wordSet(`
  accès avis bois bras bus choix concours corps cours décès discours fils fois héros mois paix palais parcours pays
  poids prix procès processus puits repas sens succès taux temps univers virus voix`);

/** Words whose first letter allows no elision. */
export const ASPIRATED =
  /^(h(aie|all|alte|ameau|amster|andball|andicap|angar|arpe|asard|aut|ausse|ach|éros|iérarchie|ockey|ollande|omard|ongrie|onte|ors|ouille|uit)|onz|oui|y)/i;

/** Nouns of which a thing usually has one: "la capitale de", but "une ville de". */
export const SINGLE_NOUNS = wordSet(`
  altitude auteur capital capitale chef-lieu créateur date directeur embouchure hauteur latitude lieu longitude
  longueur maire mère nom père population président profondeur propriétaire réalisateur siège source superficie titre`);

/** In the third person of the present. Those that are also common nouns ("produit", "cause") are left out. */
export const VERBS = wordSet(`
  alimente appartient arrose borde cite comporte comprend concerne connaît constitue contient correspond coule couvre
  définit dépend dérive dirige emploie enseigne entoure étudie fait habite implique inclut joue nécessite parle
  participe passe possède précède prend provient publie rejoint relève remplace représente requiert réside succède suit
  travaille traverse utilise vient vit`);

/** Adjectives and participles that say a state before "de", where most words before it are nouns. */
export const STATES = wordSet(`
  adjacent composé constitué dépendant dérivé différent égal entouré équivalent identique indépendant inspiré issu
  limitrophe natif originaire précédé présent proche responsable semblable similaire suivi`);

/** Participles of a finished event, which follow "a été". */
export const EVENTS = wordSet(`
  achevé composé conçu construit créé découvert détruit dissous écrit élu enregistré établi fondé formé inauguré
  inventé lancé modifié nommé ouvert peint publié réalisé signé tourné`);

/** Participles of an event, which follow "est". */
export const BECOMINGS = wordSet('apparu décédé mort né paru sorti');

export const PROPER_WORDS = wordSet('commons nobel wikidata wikimédia wikipédia');
