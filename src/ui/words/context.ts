import { createContext, useContext } from 'solid-js';
import { english, type Words } from './english.ts';

export const WordsContext = createContext<Words>(english);

export function useWords(): Words {
  return useContext(WordsContext);
}
