import { buffer } from 'node:stream/consumers';
import { DataType, tableFromIPC } from 'apache-arrow';
import { readParquet } from 'parquet-wasm/node';

/** Parquet is read by the Rust implementation of Apache Arrow, which shares no code with the writer. */
export function readBack(bytes, format) {
  const table = tableFromIPC(format === 'parquet' ? readParquet(bytes).intoIPCStream() : bytes);
  const each = (read) => Object.fromEntries(table.schema.fields.map((field, at) => [field.name, read(field, at)]));
  return {
    table,
    types: each((field) => String(field.type)),
    values: each((field, at) =>
      [...table.getChildAt(at)].map((value) =>
        value !== null && DataType.isDate(field.type) ? new Date(value).toISOString().split('T')[0] : value,
      ),
    ),
  };
}

export async function readPieces(pieces, format) {
  return readBack(await buffer(pieces), format);
}
