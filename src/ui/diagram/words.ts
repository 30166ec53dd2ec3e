const english = {
  title: 'Diagram of the question',
  file: 'diagram',
  save: 'Save as SVG',
  help: 'Click a part to say more about it.',
  and: 'and',
  that: 'that',
  modes: { optional: 'optional', not: 'not' },
  junctions: { and: 'all of', or: 'any of' },
  hidden: 'hidden',
  linkedBy: 'linked by',
  to: 'to',
  from: 'from',
  there: 'there is',
};

/** The diagram's few words of its own. All others come from the grammar. */
export type DiagramWords = typeof english;

const french: DiagramWords = {
  title: 'Diagramme de la question',
  file: 'diagramme',
  save: 'Enregistrer en SVG',
  help: 'Cliquez sur une partie pour la préciser.',
  and: 'et',
  that: 'qui',
  modes: { optional: 'facultatif', not: 'non' },
  junctions: { and: 'à la fois', or: 'au choix' },
  hidden: 'masqué',
  linkedBy: 'lié par',
  to: 'vers',
  from: 'depuis',
  there: 'il y a',
};

export function diagramWords(language: string): DiagramWords {
  return language === 'fr' ? french : english;
}
