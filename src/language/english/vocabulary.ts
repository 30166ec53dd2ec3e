import { wordSet } from '../labels.ts';

export const PREPOSITIONS = wordSet(`
  about above across after against along among around as at before behind below beside between beyond by during for
  from in inside into near of off on onto outside over through to toward towards under upon via with within without`);

/** Each verb with its past tense and its participle. */
export const IRREGULAR_VERBS: readonly (readonly string[])[] = `
  bear bore born, beat beat beaten, become became become, begin began begun, bind bound bound, break broke broken,
  bring brought brought, build built built, buy bought bought, catch caught caught, choose chose chosen,
  come came come, do did done, draw drew drawn, drive drove driven, eat ate eaten, fall fell fallen, feed fed fed,
  fight fought fought, find found found, fly flew flown, give gave given, go went gone, grow grew grown,
  hold held held, keep kept kept, know knew known, lead led led, leave left left, lie lay lain, lose lost lost,
  make made made, mean meant meant, meet met met, pay paid paid, rise rose risen, run ran run, say said said,
  see saw seen, sell sold sold, send sent sent, shoot shot shot, show showed shown, sing sang sung, sit sat sat,
  speak spoke spoken, spend spent spent, stand stood stood, take took taken, teach taught taught, tell told told,
  wear wore worn, win won won, write wrote written`
  .split(',')
  .map((forms) => forms.trim().split(' '));

/** Verbs whose form in -s is seldom a plural noun, so that it reads as a verb even with no preposition after it. */
export const VERBS = wordSet(`
  accept activate adjoin admire affect allow appear apply attend belong bind border carry catalyze cause cite comprise
  concern conform connect consist constitute consume contain contradict contribute cover create cross define denote
  depend depict derive describe determine develop direct discuss drain eat employ enable encode encompass exceed
  exclude exist express extend feed follow found fund generate govern hate hold identify illustrate implement imply
  import include indicate induce influence inhabit inherit inhibit intersect involve join know lead like love maintain
  make manage manufacture marry meet mention modify obsolete occupy occur operate overlap own participate perform play
  portray precede prevent produce provide publish receive recommend refer regulate relate replace represent require
  see sell serve speak specify study succeed supersede supervise supply support surround teach touch treat use visit
  wear weigh win write`);

/** Participles that, alone, are labels for a date: "founded", "issued". */
export const DATED = wordSet(`
  accepted acquired adopted announced appointed born built closed completed constructed created destroyed dissolved
  elected established formed founded inaugurated introduced issued launched made modified opened published recorded
  released revised signed submitted updated written`);

/** Participles of a finished event, which follow "was". */
export const EVENTS: ReadonlySet<string> = new Set([
  ...DATED,
  ...wordSet(`
    awarded buried carried composed derived designed developed directed discovered educated filmed generated influenced
    inspired invented killed named nominated painted preceded produced succeeded trained`),
]);

/** Verbs that are seldom nouns before a preposition, though they may be without one: "lives in", but "lives". */
export const PLACING_VERBS = wordSet('end live start stop work');

/** Past forms that are never passive. */
export const INTRANSITIVES = wordSet(`
  acted appeared arrived belonged competed died ended fought graduated happened lived occurred participated played resided
  retired served started studied worked`);

/** The preposition that a participle or an adjective implies where its label has none. */
export const IMPLIED: ReadonlyMap<string, string> = new Map(
  Object.entries({
    to: 'adjacent assigned attached connected equal equivalent linked married related similar',
    in: 'based born buried contained included located situated spoken',
    by: 'covered encompassed owned surrounded',
    with: 'affiliated allied associated twinned',
  }).flatMap(([preposition, words]) => words.split(' ').map((word) => [word, preposition] as const)),
);

export const ADJECTIVES = wordSet(`
  active adjacent afraid available aware capable close different disjoint distinct eligible equal famous identical
  independent native next present responsible same set similar subject superior valid visible`);

/** Adjectives that make a whole label, and want a noun after them. */
export const QUALITIES = wordSet(`
  broader narrower wider higher lower larger smaller older younger earlier later highest lowest largest smallest
  next previous first last`);

/** Words in -ed that are no participles. */
export const NOT_PARTICIPLES = wordSet(
  'bed breed creed deed feed hundred need red reed seed shed sled speed watershed weed',
);

export const MASS_NOUNS = wordSet(`
  advice content data education electricity employment energy equipment evidence feedback funding furniture growth
  hardware heritage inflation information infrastructure knowledge literacy metadata money mortality music news
  pollution precipitation rainfall research software staff traffic unemployment water weather`);

/** Nouns of which a thing usually has one: "the capital of", but "a city of". */
export const SINGLE_NOUNS = wordSet(`
  area author birthplace capital creator date density depth director elevation end estuary father headquarters height
  latitude length longitude mayor mother mouth name number opposite owner population president publisher seat source start status title`);

/** Words that keep their capital. */
export const PROPER_WORDS = wordSet(`
  african american arab asian australian british buddhist canadian catholic chinese christian dutch english european
  french german greek hindu indian islamic italian japanese jewish latin muslim nobel olympic roman russian spanish
  brazilian commons danish finnish google korean mexican norwegian portuguese scottish swedish swiss turkish welsh
  wikidata wikimedia wikipedia`);
