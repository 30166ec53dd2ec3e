import { useWords } from '../words/context.ts';

const english = {
  toSentence: 'Make it a sentence',
  lacking: (construct: string): string => `There is no sentence for ${construct}, so your SPARQL runs as written.`,
  failed: 'What you pasted did not open.',
};

const french: typeof english = {
  toSentence: 'En faire une phrase',
  lacking: (construct) =>
    `Aucune phrase ne dit ceci : « ${construct} ». Votre requête SPARQL est exécutée telle quelle.`,
  failed: 'Ce que vous avez collé n’a pas pu être ouvert.',
};

export function useImportWords(): typeof english {
  return useWords().language === 'fr' ? french : english;
}
