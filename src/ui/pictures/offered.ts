import { thumbnailOf } from '../answer/display.ts';
import { chartsFor } from './charts.ts';
import { type Field, fieldsOf, type Pictured } from './fields.ts';
import { locatorsIn } from './places.ts';

export function holdsPictures({ sample }: Field): boolean {
  return sample.some(thumbnailOf);
}

export const fitsChart = (answered: Pictured): boolean => chartsFor(fieldsOf(answered)).length > 0;
export const fitsMap = (answered: Pictured): boolean => locatorsIn(fieldsOf(answered)).length > 0;
export const fitsGallery = (answered: Pictured): boolean => fieldsOf(answered).some(holdsPictures);
