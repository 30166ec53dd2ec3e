import { exportAnswer, FORMATS, type Format } from '../../export/index.ts';
import { saveFile } from '../controls/saving.ts';
import { ask, type Request } from '../state/answered.ts';

export interface Download {
  readonly format: Format;
  readonly labels: boolean;
  readonly signal: AbortSignal;
  onProgress(done: number, total: number): void;
}

/** Fetches the whole answer afresh, in large pages, and saves it as a file. */
export async function download(request: Request, { format, ...options }: Download): Promise<void> {
  const answer = await ask(request, { signal: options.signal, bulk: true });
  const pieces: Blob[] = [];
  for await (const piece of exportAnswer(request.explorer, answer, format, options)) pieces.push(new Blob([piece]));

  const { extension, mediaType } = FORMATS[format];
  saveFile(`${answer.columns[0]?.plural ?? 'answer'}.${extension}`, new Blob(pieces, { type: mediaType }));
}
