import type { ColumnType, Scalar } from './types.ts';

export type Bytes = Uint8Array<ArrayBuffer>;

/** Text that a file stores beside its schema. */
export type Notes = Readonly<Record<string, string>>;

export interface TypedColumn {
  readonly name: string;
  readonly type: ColumnType;
}

/** The values of one column in a batch of rows. */
export type Values = readonly (Scalar | null)[];

/** Each call gives the bytes that come next in the file. */
export interface Encoder {
  batch(columns: readonly Values[]): Bytes;
  end(): Bytes;
}

export type EncoderOf = (columns: readonly TypedColumn[], notes: Notes) => Encoder;

export function concatenated(pieces: readonly Uint8Array[]): Bytes {
  const bytes = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    bytes.set(piece, offset);
    offset += piece.length;
  }
  return bytes;
}
