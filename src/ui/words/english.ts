import type { Section } from '../../explore/suggestion.ts';

const figure: (count: number) => string = new Intl.NumberFormat('en').format;
const counted = (count: number, one: string, many: string): string => `${figure(count)} ${count === 1 ? one : many}`;

/** The keys of one part of the page, as names parted by commas, with what they do. */
const place = (name: string, keys: Record<string, string>): { place: string; keys: Record<string, string> } => ({
  place: name,
  keys,
});

/** All of the interface's own words. Those of the sentence and the suggestions come from the grammar. */
export const english = {
  language: 'en' as 'en' | 'fr',
  chooseLanguage: 'Language',
  languageFailed: 'That language could not be loaded.',
  cancel: 'Cancel',
  cancelled: 'Cancelled.',
  close: 'Close',
  copied: 'Copied',
  copyByHand: 'Copy this:',
  copyLink: 'Copy link',
  dismiss: 'Dismiss',
  partFailed: 'This part could not be shown.',
  retry: 'Try again',

  welcome: {
    title: 'Ask by clicking',
    steps: [
      'Pick a suggestion to start the sentence, or type what you are looking for.',
      'Click any phrase in the sentence above to say more about that part.',
      'Read the answer here as it grows. The link always holds your question.',
    ],
    ownData: 'Use your own data',
  },

  demo: {
    name: 'Demo: countries and cities',
    about: 'No data at hand? Try the world’s countries and cities.',
    open: 'Open the demo',
    try: 'Or start from an example',
    credit: 'The demo is for exploring: many figures are years old. Data from',
    examples: {
      languages: 'Europe’s countries, with their languages and neighbours',
      largest: 'The three largest cities of each country',
      people: 'How many people live on each continent?',
      density: 'Which countries are the most crowded?',
      islands: 'Populous countries with no neighbour',
      spoken: 'Which languages do the most countries speak?',
      cities: 'A map of the largest cities',
      areas: 'A chart of South America’s countries by area',
    },
  },

  question: {
    title: 'Question',
    sentence: 'Sentence',
    spoken: (sentence: string, focus: string): string => `${sentence}. The focus is on ${focus}.`,
    delete: 'Delete the focused part',
    undo: 'Undo',
    redo: 'Redo',
    start: 'New question',
  },

  asides: { diagram: 'Diagram', sparql: 'SPARQL' },

  sparql: {
    editor: 'SPARQL query',
    hint: 'Type or paste a SPARQL query, or build a sentence to see its own.',
    help: 'Edit it, or paste any query.',
    edited: 'Edited, and not yet run.',
    discard: 'Discard edits',
    copy: 'Copy',
    run: 'Run',
    typed: 'The answer is to your own SPARQL. The sentence is kept as it was.',
    back: 'Back to the sentence',
  },

  suggestions: {
    title: 'Suggestions',
    search: 'Search the suggestions',
    placeholder: (focus: string | undefined): string =>
      focus ? `Say more about “${focus}”…` : 'Search for a type or a name…',
    fillHole: 'Pick a column, or type a value…',
    kinds: 'Kinds of suggestion',
    found: (count: number): string => counted(count, 'suggestion', 'suggestions'),
    all: 'All',
    sections: {
      typed: 'As typed',
      classes: 'Types',
      properties: 'Properties',
      values: 'Values',
      columns: 'Columns',
      filters: 'Filters',
      logic: 'Logic',
      summaries: 'Summaries',
      functions: 'Functions',
      arrange: 'Arrange',
    } satisfies Record<Section, string>,
    figure: (count: number, isAtLeast: boolean): string => figure(count) + (isAtLeast ? '+' : ''),
    count: 'How many it keeps',
    estimate: 'An estimate from a sample: it keeps at least this many',
    showAll: (count: number, isPartial: boolean): string => (isPartial ? 'Show more' : `Show all ${figure(count)}`),
    partial: 'There are more. Type to search them all.',
    tick: 'Tick several values (Shift+Enter)',
    applyTicked: (count: number): string => (count === 1 ? 'Keep this value' : `Keep any of these ${figure(count)}`),
    clearTicked: 'Clear',
    working: 'Finding suggestions…',
    failed: 'No suggestions.',
    none: 'Nothing on offer',
    noMatch: 'Nothing here matches what you typed. Try fewer letters, or click another phrase of the sentence.',
    noneHelp: 'Click another phrase of the sentence, or undo.',
  },

  spread: {
    title: (name: string): string => `Spread of ${name}`,
    help: 'drag to pick a range',
    logarithmic: 'log scale',
    partial: 'some values only',
    bin: (low: string, high: string, count: number): string => `${low} to ${high}: ${figure(count)}`,
    from: 'From',
    to: 'To',
    keep: 'Keep',
    failed: 'The spread of the values could not be found.',
  },

  description: {
    title: 'Description',
    back: 'Back',
    only: 'Keep only this',
    except: 'Leave out',
    ask: 'Start from it',
    askHelp: (name: string): string => `Start a new question about ${name}`,
    of: (name: string): string => `What points to ${name}`,
    list: (count: string): string => `Ask for all ${count}`,
    add: 'Add this property to the question',
    more: 'More…',
    nothing: 'The data says nothing more of it.',
    partial: 'The data says more of it than is shown here.',
    working: 'Finding the description…',
    failed: 'No description.',
  },

  answer: {
    title: 'Answer',
    rows: (count: number): string => counted(count, 'row', 'rows'),
    incomplete: (count: string): string => `${count}, incomplete`,
    working: 'Working on the answer…',
    failed: 'No answer.',
    empty: 'Nothing matches',
    emptyHelp: 'Nothing in the data meets all of this at once.',
    blame: (count: number): string =>
      count === 1 ? 'This part of the question leaves nothing:' : 'These parts leave nothing together. Relax one:',
    makeOptional: 'Make it optional',
    remove: 'Remove it',
    diagnosing: 'Finding out why…',
    undiagnosed: 'The cause could not be found.',
    tidier: 'Grouped this way, the answer repeats less.',
    undo: 'Undo the last step',
    partial: 'The greyed part of the sentence waits while the focus is before it.',
    showWhole: 'Answer the whole sentence',
    viewedBy: (names: string): string => `Viewed by ${names}`,
    yes: 'Yes',
    no: 'No',
    verdict: (word: string): string => `The answer: ${word.toLowerCase()}`,
  },

  views: { nested: 'Nested', flat: 'Flat', chart: 'Chart', map: 'Map', gallery: 'Gallery' },

  table: {
    count: (count: number, plural: string): string => `${figure(count)} ${plural}`,
    more: (shown: number, size: number): string => `${figure(size - shown)} more of ${figure(size)}`,
    fewer: 'Fewer',
    loading: 'Loading rows…',
    failed: 'These rows did not load.',
    tooLong: (count: number): string => `Only the first ${figure(count)} rows scroll here. An export has them all.`,
  },

  column: {
    menu: (name: string): string => `Arrange ${name}`,
    highest: 'Sort, highest first',
    lowest: 'Sort, lowest first',
    unsort: 'Stop sorting',
    viewBy: (name: string): string => `View by ${name}`,
    hide: 'Hide this column',
  },

  cell: {
    only: (value: string): string => `Keep only ${value}`,
    except: (value: string): string => `Leave out ${value}`,
    visit: (host: string): string => `Open on ${host}`,
    copy: 'Copy the value',
    copyIri: 'Copy the IRI',
    language: (tag: string): string => `Language: ${tag}`,
    missing: 'No value',
    unnamed: 'unnamed',
    blank: 'A blank node: the data gives it no identifier, so a query cannot name it.',
  },

  export: {
    button: 'Export',
    title: 'Export the whole answer',
    withLabels: (format: string): string => `${format} with labels`,
    withIris: (format: string): string => `${format} with IRIs`,
    progress: (done: number, total: number): string =>
      total ? `Exporting: ${figure(done)} of ${counted(total, 'row', 'rows')}` : 'Exporting…',
    failed: 'The export failed.',
  },

  sources: {
    choose: 'Choose data',
    current: (name: string): string => `Open now: ${name}`,
    pick: 'Choose files',
    filesHelp:
      'Or drop them anywhere: Turtle, JSON-LD, RDF/XML, N-Triples, N-Quads, TriG or N3, gzipped or not. ' +
      'They stay on your computer.',
    drop: 'Drop RDF files to open them',
    url: 'File on the web',
    load: 'Load',
    endpoint: 'SPARQL endpoint',
    connect: 'Connect',
    presets: 'Public endpoints',
    signIn: 'Sign in',
    user: 'User',
    password: 'Password',
    token: 'Or a token',
    signInHelp: 'They go to this endpoint alone, never into a link, and are forgotten when the page closes.',
    opening: (name: string): string => `Opening ${name}…`,
    failed: 'The data did not open.',
    recent: 'Recent sources',
    local: 'From your computer, as it was when you opened it',
    copy: 'copy',
    copyHelp: (date: Date): string =>
      `The browser’s copy of the file of ${date.toLocaleString('en')}. Open the file again to update it.`,
    forget: (name: string): string => `Forget ${name}`,
    unkept: (names: readonly string[]): string =>
      `The browser’s storage is full or blocked, so it has no copy of ${new Intl.ListFormat('en').format(names)}. ` +
      'After a reload you will be asked for the data again. The link keeps your question.',
    readAs: 'Read it as…',
    notOpen: (name: string): string => `${name} is not open`,
    kept: 'Your question is kept.',
    missing: (names: readonly string[]): string => `This question needs ${new Intl.ListFormat('en').format(names)}`,
    missingHelp: 'A link cannot carry a file from your computer. Choose it or drop it here, and the question goes on.',
  },

  saved: {
    title: 'Saved queries',
    name: 'Save this question as',
    save: 'Save',
    replace: 'Replace',
    remove: (name: string): string => `Delete ${name}`,
    added: (name: string): string => `Saved “${name}”.`,
    replaced: (name: string): string => `Replaced “${name}”.`,
    removed: (name: string): string => `Deleted “${name}”.`,
    none: 'Nothing is saved yet. Build a question, then give it a name here.',
    help: 'They stay in this browser. An export has them and your recent sources, with no data or passwords.',
    export: 'Export',
    import: 'Import',
    imported: (count: number): string => `Imported ${counted(count, 'new query', 'new queries')}.`,
    importFailed: 'Nothing was imported.',
    full: 'The browser’s storage is full.',
    blocked: 'The browser’s storage is blocked.',
    unreadable: 'What this browser has stored cannot be read, and is left as it is.',
    atRisk: 'What you save now lasts only while this page is open: export it to keep it.',
  },

  keys: {
    title: 'Keyboard',
    places: [
      place('In the search box', {
        '↑, ↓': 'Move through the suggestions',
        Enter: 'Apply the marked suggestion',
        '←, →': 'Move the focus in the sentence, while the box is empty',
        'Shift+Enter, Ctrl+Enter': 'Tick the marked value; keep the ticked ones',
        'Shift+Tab, Tab': 'Go back to the sentence; go on to the answer',
      }),
      place('In the sentence', {
        '←, →, Enter': 'Choose a phrase, and put the focus on it',
        Delete: 'Delete that part',
      }),
      place('In the table', {
        '←, →, ↑, ↓, Home, End': 'Move among headers and cells',
        'Page Up, Page Down': 'Move ten rows',
        'Ctrl+Home, Ctrl+End': 'Go to the first or the last row',
        Enter: 'Describe a thing, or open a menu',
      }),
      place('Anywhere', {
        Esc: 'Close what is open, then return to the search box',
        'Ctrl+Z, Ctrl+Shift+Z': 'Undo; redo',
      }),
    ],
  },

  graphs: {
    title: (chosen: number): string => `Named graphs: ${chosen ? `${figure(chosen)} chosen` : 'all'}`,
    count: (count: number): string => counted(count, 'graph', 'graphs'),
    help: 'Tick the graphs to query, or none for the whole source.',
    none: 'This source has no named graphs.',
    filter: 'Find a graph',
    more: (count: number): string => `And ${figure(count)} more. Type to find them.`,
    apply: (count: number): string => (count ? `Query ${counted(count, 'graph', 'graphs')}` : 'Query the whole source'),
    working: 'Listing the graphs…',
    failed: 'The graphs could not be listed.',
  },
};

export type Words = typeof english;
