import type { Everyday } from '../grammar.ts';

export const EVERYDAY: Everyday = {
  steps: {
    '>': ['plus de', 'supérieur à', 'au-dessus de', 'après'],
    '>=': ['au moins', 'depuis'],
    '<': ['moins de', 'inférieur à', 'en dessous de', 'avant'],
    '<=': ['au plus', 'jusqu’à', "jusqu'à"],
    highest: ['trier', 'décroissant', 'plus grand', 'plus récent'],
    lowest: ['trier', 'croissant', 'plus petit', 'plus ancien', 'alphabétique'],
    count: ['combien', 'compter'],
    sum: ['somme', 'total'],
    average: ['moyenne'],
    min: ['minimum'],
    max: ['maximum'],
    per: ['grouper par', 'pour chaque', 'par'],
    not: ['sans', 'sauf', 'aucun'],
    optional: ['facultatif'],
    contains: ['contient'],
    delete: ['supprimer'],
    as: ['nommer', 'renommer'],
  },
  magnitudes: { k: 1e3, mille: 1e3, million: 1e6, millions: 1e6, milliard: 1e9, milliards: 1e9 },
  articles: ['le', 'la', 'les', 'l', 'un', 'une', 'the'],
};
