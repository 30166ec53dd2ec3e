import {
  AsyncByteQueue,
  Bool,
  type Data,
  type DataType,
  DateDay,
  Field,
  Float64,
  Int64,
  makeData,
  RecordBatch,
  RecordBatchFileWriter,
  Schema,
  Struct,
  TimestampMicrosecond,
  Utf8,
  util,
} from 'apache-arrow';
import { concatenated, type Encoder, type Notes, type TypedColumn, type Values } from './encoder.ts';
import type { ColumnType } from './types.ts';

const bigints = (values: Values): BigInt64Array => BigInt64Array.from(values, (value) => BigInt(value ?? 0));

/** Arrow's own builders compile code at run time, which a page's security policy may forbid. */
const DATA: Readonly<Record<ColumnType, (values: Values) => Data>> = {
  int64: (values) => makeData({ ...nulls(values), type: new Int64(), data: bigints(values) }),
  double: (values) => makeData({ ...nulls(values), type: new Float64(), data: Float64Array.from(values, Number) }),
  boolean: (values) => makeData({ ...nulls(values), type: new Bool(), data: util.packBools(values) }),
  date: (values) => makeData({ ...nulls(values), type: new DateDay(), data: Int32Array.from(values, Number) }),
  timestamp: (values) => makeData({ ...nulls(values), type: new TimestampMicrosecond('UTC'), data: bigints(values) }),
  string(values) {
    const encoder = new TextEncoder();
    const texts = values.map((value) => encoder.encode(String(value ?? '')));
    let end = 0;
    const valueOffsets = Int32Array.from([[], ...texts], ({ length }) => {
      end += length;
      return end;
    });
    return makeData({ ...nulls(values), type: new Utf8(), valueOffsets, data: concatenated(texts) });
  },
};

function nulls(values: Values): { length: number; nullCount: number; nullBitmap: Uint8Array } {
  const nullBitmap = util.packBools(values.map((value) => value !== null));
  return { length: values.length, nullCount: values.filter((value) => value === null).length, nullBitmap };
}

/** Keeps what is written only until it is taken. */
class Outlet extends AsyncByteQueue {
  readonly pieces: Uint8Array[] = [];

  override write(piece: Uint8Array): void {
    this.pieces.push(piece);
  }
}

/** The Arrow IPC file format, also known as Feather. */
export function arrowEncoder(columns: readonly TypedColumn[], notes: Notes): Encoder {
  const fields = columns.map(({ name, type }) => new Field<DataType>(name, DATA[type]([]).type, true));
  const schema = new Schema(fields, new Map(Object.entries(notes)));
  const outlet = new Outlet();
  const writer = new RecordBatchFileWriter().reset(outlet, schema);
  return {
    batch(values) {
      const children = columns.map(({ type }, index) => DATA[type](values[index] ?? []));
      const rows = makeData({ type: new Struct(fields), length: values[0]?.length, nullCount: 0, children });
      writer.write(new RecordBatch(schema, rows));
      return concatenated(outlet.pieces.splice(0));
    },
    end() {
      writer.finish();
      return concatenated(outlet.pieces);
    },
  };
}
