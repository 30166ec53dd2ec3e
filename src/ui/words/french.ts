import type { Words } from './english.ts';

const figure: (count: number) => string = new Intl.NumberFormat('fr').format;
const counted = (count: number, one: string, many: string): string => `${figure(count)} ${count < 2 ? one : many}`;
const quoted = (text: string): string => `«\u00a0${text}\u00a0»`;

export const french: Words = {
  language: 'fr',
  chooseLanguage: 'Langue',
  languageFailed: 'Cette langue n’a pas pu être chargée.',
  cancel: 'Annuler',
  cancelled: 'Annulé.',
  close: 'Fermer',
  copied: 'Copié',
  copyByHand: 'Copiez ceci\u00a0:',
  copyLink: 'Copier le lien',
  dismiss: 'Masquer',
  partFailed: 'Cette partie n’a pas pu s’afficher.',
  retry: 'Réessayer',

  welcome: {
    title: 'Interrogez en cliquant',
    steps: [
      'Choisissez une suggestion pour commencer la phrase, ou tapez ce que vous cherchez.',
      'Cliquez sur un mot de la phrase pour en dire plus à son sujet.',
      'Lisez ici la réponse à mesure qu’elle se précise. Le lien contient toujours votre question.',
    ],
    ownData: 'Utiliser vos données',
  },

  demo: {
    name: 'Démo\u00a0: pays et villes',
    about: 'Pas de données sous la main\u00a0? Essayez les pays et les villes du monde.',
    open: 'Ouvrir la démo',
    try: 'Ou partez d’un exemple',
    credit: 'La démo sert à explorer\u00a0: bien des chiffres ont plusieurs années. Données de',
    examples: {
      languages: 'Les pays d’Europe, avec leurs langues et leurs voisins',
      largest: 'Les trois plus grandes villes de chaque pays',
      people: 'Combien d’habitants compte chaque continent\u00a0?',
      density: 'Quels pays sont les plus densément peuplés\u00a0?',
      islands: 'Les pays peuplés qui n’ont aucun voisin',
      cities: 'Une carte des plus grandes villes',
      areas: 'Un graphique des pays d’Amérique du Sud par superficie',
      spoken: 'Quelles langues sont parlées dans le plus de pays\u00a0?',
    },
  },

  question: {
    title: 'Question',
    sentence: 'Phrase',
    spoken: (sentence, focus) => `${sentence}. Le focus est sur ${focus}.`,
    delete: 'Supprimer la partie sous le focus',
    undo: 'Annuler',
    redo: 'Rétablir',
    start: 'Nouvelle question',
  },

  asides: { diagram: 'Diagramme', sparql: 'SPARQL' },

  sparql: {
    editor: 'Requête SPARQL',
    hint: 'Tapez ou collez une requête SPARQL, ou construisez une phrase pour voir la sienne.',
    help: 'Modifiez-la, ou collez-en une autre.',
    edited: 'Modifiée, et pas encore exécutée.',
    discard: 'Abandonner',
    copy: 'Copier',
    run: 'Exécuter',
    typed: 'La réponse est celle de votre SPARQL. La phrase reste telle quelle.',
    back: 'Revenir à la phrase',
  },

  suggestions: {
    title: 'Suggestions',
    search: 'Chercher parmi les suggestions',
    placeholder: (focus) => (focus ? `Préciser ${quoted(focus)}…` : 'Cherchez un type ou un nom…'),
    fillHole: 'Choisissez une colonne, ou tapez une valeur…',
    kinds: 'Sortes de suggestions',
    found: (count) => counted(count, 'suggestion', 'suggestions'),
    all: 'Tout',
    sections: {
      typed: 'Tel que tapé',
      classes: 'Types',
      properties: 'Propriétés',
      values: 'Valeurs',
      columns: 'Colonnes',
      filters: 'Filtres',
      logic: 'Logique',
      summaries: 'Agrégats',
      functions: 'Fonctions',
      arrange: 'Disposition',
    },
    figure: (count, isAtLeast) => figure(count) + (isAtLeast ? '+' : ''),
    count: 'Combien elle en garde',
    estimate: 'Estimation d’après un échantillon\u00a0: elle en garde au moins autant',
    showAll: (count, isPartial) => (isPartial ? 'En voir plus' : `Voir les ${figure(count)}`),
    partial: 'Il y en a d’autres. Tapez pour les chercher.',
    tick: 'Cocher plusieurs valeurs (Maj+Entrée)',
    applyTicked: (count) => (count === 1 ? 'Garder cette valeur' : `Garder ces ${figure(count)} valeurs`),
    clearTicked: 'Effacer',
    working: 'Recherche des suggestions…',
    failed: 'Pas de suggestions.',
    none: 'Rien à proposer',
    noMatch: 'Rien ici ne correspond. Tapez moins de lettres, ou cliquez sur un autre mot de la phrase.',
    noneHelp: 'Cliquez sur un autre mot de la phrase, ou annulez.',
  },

  spread: {
    title: (name) => `Répartition\u00a0: ${name}`,
    help: 'glissez pour choisir',
    logarithmic: 'échelle log.',
    partial: 'une partie des valeurs',
    bin: (low, high, count) => `De ${low} à ${high}\u00a0: ${figure(count)}`,
    from: 'De',
    to: 'À',
    keep: 'Garder',
    failed: 'La répartition des valeurs n’a pas pu être calculée.',
  },

  description: {
    title: 'Description',
    back: 'Retour',
    only: 'Garder',
    except: 'Écarter',
    ask: 'Partir d’ici',
    askHelp: (name) => `Commencer une nouvelle question sur ${name}`,
    of: (name) => `Ce qui renvoie à ${name}`,
    list: (count) => `Demander les ${count}`,
    add: 'Ajouter cette propriété à la question',
    more: 'Plus…',
    nothing: 'Les données n’en disent rien de plus.',
    partial: 'Les données en disent plus que ce qui est montré ici.',
    working: 'Recherche de la description…',
    failed: 'Pas de description.',
  },

  answer: {
    title: 'Réponse',
    rows: (count) => counted(count, 'ligne', 'lignes'),
    incomplete: (count) => `${count}, réponse incomplète`,
    working: 'Calcul de la réponse…',
    failed: 'Pas de réponse.',
    empty: 'Rien ne correspond',
    emptyHelp: 'Rien dans les données ne remplit toutes ces conditions à la fois.',
    blame: (count) =>
      count === 1
        ? 'Cette partie de la question ne laisse rien\u00a0:'
        : 'Ensemble, ces parties ne laissent rien. Assouplissez-en une\u00a0:',
    makeOptional: 'La rendre facultative',
    remove: 'La supprimer',
    diagnosing: 'Recherche de la cause…',
    undiagnosed: 'La cause n’a pas pu être trouvée.',
    tidier: 'Ainsi regroupée, la réponse se répète moins.',
    undo: 'Annuler la dernière étape',
    partial: 'La partie grisée de la phrase attend tant que le focus la précède.',
    showWhole: 'Répondre à toute la phrase',
    viewedBy: (names) => `Vue par ${names}`,
    yes: 'Oui',
    no: 'Non',
    verdict: (word) => `La réponse\u00a0: ${word.toLowerCase()}`,
  },

  views: { nested: 'Imbriqué', flat: 'À plat', chart: 'Graphique', map: 'Carte', gallery: 'Galerie' },

  table: {
    count: (count, plural) => `${figure(count)} ${plural}`,
    more: (shown, size) => `Encore ${figure(size - shown)} sur ${figure(size)}`,
    fewer: 'Moins',
    loading: 'Chargement des lignes…',
    failed: 'Ces lignes n’ont pas pu être chargées.',
    tooLong: (count) => `Seules les ${figure(count)} premières lignes défilent ici. Un export les contient toutes.`,
  },

  column: {
    menu: (name) => `Disposer ${name}`,
    highest: 'Trier par ordre décroissant',
    lowest: 'Trier par ordre croissant',
    unsort: 'Ne plus trier',
    viewBy: (name) => `Voir par ${name}`,
    hide: 'Masquer cette colonne',
  },

  cell: {
    only: (value) => `Ne garder que ${value}`,
    except: (value) => `Écarter ${value}`,
    visit: (host) => `Ouvrir sur ${host}`,
    copy: 'Copier la valeur',
    copyIri: 'Copier l’IRI',
    language: (tag) => `Langue\u00a0: ${tag}`,
    missing: 'Aucune valeur',
    unnamed: 'sans nom',
    blank: 'Un nœud anonyme\u00a0: faute d’identifiant dans les données, une requête ne peut pas le nommer.',
  },

  export: {
    button: 'Exporter',
    title: 'Exporter toute la réponse',
    withLabels: (format) => `${format} avec les libellés`,
    withIris: (format) => `${format} avec les IRI`,
    progress: (done, total) =>
      total ? `Export\u00a0: ${figure(done)} sur ${counted(total, 'ligne', 'lignes')}` : 'Export en cours…',
    failed: 'L’export a échoué.',
  },

  sources: {
    choose: 'Choisir les données',
    current: (name) => `Source ouverte\u00a0: ${name}`,
    pick: 'Choisir des fichiers',
    filesHelp:
      'Ou déposez-les sur la page\u00a0: Turtle, JSON-LD, RDF/XML, N-Triples, N-Quads, TriG ou N3, gzippés ou non. ' +
      'Ils restent sur votre ordinateur.',
    drop: 'Déposez des fichiers RDF pour les ouvrir',
    url: 'Fichier sur le web',
    load: 'Charger',
    endpoint: 'Point d’accès SPARQL',
    connect: 'Se connecter',
    presets: 'Points d’accès publics',
    signIn: 'S’identifier',
    user: 'Utilisateur',
    password: 'Mot de passe',
    token: 'Ou un jeton',
    signInHelp: 'Ils ne vont qu’à ce point d’accès, jamais dans un lien, et sont oubliés à la fermeture de la page.',
    opening: (name) => `Ouverture de ${name}…`,
    failed: 'Les données ne se sont pas ouvertes.',
    recent: 'Sources récentes',
    local: 'Depuis votre ordinateur, tel qu’à son ouverture',
    copy: 'copie',
    copyHelp: (date) =>
      `Copie, gardée par le navigateur, du fichier du ${date.toLocaleString('fr')}. Rouvrez-le pour l’actualiser.`,
    forget: (name) => `Oublier ${name}`,
    unkept: (names) =>
      `Le stockage du navigateur, plein ou bloqué, n’a pas de copie de ${new Intl.ListFormat('fr').format(names)}. ` +
      'Si la page est rechargée, les données vous seront redemandées. Le lien garde votre question.',
    readAs: 'Lire en…',
    notOpen: (name) => `La source ${name} n’est pas ouverte`,
    kept: 'Votre question est conservée.',
    missing: (names) => `Cette question a besoin de ${new Intl.ListFormat('fr').format(names)}`,
    missingHelp: 'Un lien ne transporte pas vos fichiers. Choisissez le fichier ou déposez-le ici pour continuer.',
  },

  saved: {
    title: 'Requêtes enregistrées',
    name: 'Enregistrer cette question sous',
    save: 'Enregistrer',
    replace: 'Remplacer',
    remove: (name) => `Supprimer ${name}`,
    added: (name) => `${quoted(name)} est enregistrée.`,
    replaced: (name) => `${quoted(name)} est remplacée.`,
    removed: (name) => `${quoted(name)} est supprimée.`,
    none: 'Rien n’est encore enregistré. Construisez une question, puis nommez-la ici.',
    help: 'Elles restent dans ce navigateur. L’export y joint vos sources récentes, sans données ni mots de passe.',
    export: 'Exporter',
    import: 'Importer',
    imported: (count) => `${counted(count, 'nouvelle requête importée', 'nouvelles requêtes importées')}.`,
    importFailed: 'Rien n’a été importé.',
    full: 'Le stockage du navigateur est plein.',
    blocked: 'Le stockage du navigateur est bloqué.',
    unreadable: 'Ce que ce navigateur a stocké est illisible, et reste tel quel.',
    atRisk: 'Ce que vous enregistrez ne dure que tant que cette page est ouverte\u00a0: exportez-le pour le garder.',
  },

  keys: {
    title: 'Clavier',
    places: [
      {
        place: 'Dans le champ de recherche',
        keys: {
          '↑, ↓': 'Parcourir les suggestions',
          Entrée: 'Appliquer la suggestion marquée',
          '←, →': 'Déplacer le focus dans la phrase, si le champ est vide',
          'Maj+Entrée, Ctrl+Entrée': 'Cocher la valeur marquée, garder les valeurs cochées',
          'Maj+Tab, Tab': 'Revenir à la phrase, aller à la réponse',
        },
      },
      {
        place: 'Dans la phrase',
        keys: { '←, →, Entrée': 'Choisir un mot, et y mettre le focus', Suppr: 'Supprimer cette partie' },
      },
      {
        place: 'Dans le tableau',
        keys: {
          '←, →, ↑, ↓, Début, Fin': 'Parcourir les en-têtes et les cellules',
          'Page préc., Page suiv.': 'Sauter dix lignes',
          'Ctrl+Début, Ctrl+Fin': 'Aller à la première ou à la dernière ligne',
          Entrée: 'Décrire une chose, ou ouvrir un menu',
        },
      },
      {
        place: 'Partout',
        keys: {
          Échap: 'Fermer ce qui est ouvert, puis revenir à la recherche',
          'Ctrl+Z, Ctrl+Maj+Z': 'Annuler, rétablir',
        },
      },
    ],
  },

  graphs: {
    title: (chosen) => `Graphes nommés\u00a0: ${chosen ? counted(chosen, 'choisi', 'choisis') : 'tous'}`,
    count: (count) => counted(count, 'graphe', 'graphes'),
    help: 'Cochez les graphes à interroger, ou aucun pour toute la source.',
    none: 'Cette source n’a pas de graphes nommés.',
    filter: 'Trouver un graphe',
    more: (count) => `Et ${figure(count)} de plus. Tapez pour les trouver.`,
    apply: (count) => (count ? `Interroger ${counted(count, 'graphe', 'graphes')}` : 'Interroger toute la source'),
    working: 'Recherche des graphes…',
    failed: 'La liste des graphes n’a pas pu être établie.',
  },
};
