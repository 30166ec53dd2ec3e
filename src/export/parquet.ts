import { ByteWriter, ParquetWriter, type SchemaElement } from 'hyparquet-writer';
import type { Bytes, Encoder, Notes, TypedColumn } from './encoder.ts';
import type { ColumnType } from './types.ts';

const ELEMENTS: Readonly<Record<ColumnType, Omit<SchemaElement, 'name'>>> = {
  int64: { type: 'INT64' },
  double: { type: 'DOUBLE' },
  boolean: { type: 'BOOLEAN' },
  date: { type: 'INT32', converted_type: 'DATE', logical_type: { type: 'DATE' } },
  timestamp: {
    type: 'INT64',
    converted_type: 'TIMESTAMP_MICROS',
    logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: true, unit: 'MICROS' },
  },
  string: { type: 'BYTE_ARRAY', converted_type: 'UTF8', logical_type: { type: 'STRING' } },
};

/** Parquet with Snappy compression, a row group a batch. */
export function parquetEncoder(columns: readonly TypedColumn[], notes: Notes): Encoder {
  const writer = new ByteWriter();
  const kvMetadata = Object.entries(notes).map(([key, value]) => ({ key, value }));
  const file = new ParquetWriter({
    writer,
    schema: [
      { name: 'root', num_children: columns.length },
      ...columns.map(({ name, type }): SchemaElement => ({ name, repetition_type: 'OPTIONAL', ...ELEMENTS[type] })),
    ],
    kvMetadata: kvMetadata.length ? kvMetadata : undefined,
  });
  const taken = (): Bytes => {
    const bytes = new Uint8Array(writer.getBuffer());
    writer.index = 0; // Its place in the file is `offset`, which runs on.
    return bytes;
  };
  return {
    batch(values) {
      const columnData = columns.map(({ name }, index) => ({ name, data: [...(values[index] ?? [])] }));
      file.write({ columnData, rowGroupSize: values[0]?.length });
      return taken();
    },
    end() {
      file.finish();
      return file.row_groups.length ? taken() : withEmptyListMended(taken());
    },
  };
}

/** In Thrift's compact form: no rows, then the list of row groups, whose last byte gives no type for its elements. */
const NO_ROW_GROUPS = [0x16, 0x00, 0x19, 0x00];
const STRUCT = 0x0c;

/** The writer leaves an empty list without a type, and Rust's reader then refuses the file. */
function withEmptyListMended(bytes: Bytes): Bytes {
  const start = bytes.findIndex((_, at) => NO_ROW_GROUPS.every((byte, index) => bytes[at + index] === byte));
  return start < 0 ? bytes : bytes.with(start + NO_ROW_GROUPS.length - 1, STRUCT);
}
