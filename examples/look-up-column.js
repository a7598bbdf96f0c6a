// Looks up an Apache Arrow string column in place, without making a string for each row.
import { DataType } from 'apache-arrow';

/** The number that `dictionary` has for each row, or `missing` where the row is null or absent. */
export function lookUpColumn(dictionary, column, missing) {
  if (!DataType.isUtf8(column.type)) throw new TypeError(`The column must be of type Utf8, not ${column.type}.`);
  const results = new Float64Array(column.length);
  let firstRow = 0;
  for (const chunk of column.data) {
    const { length, values: bytes, valueOffsets } = chunk;
    if (length === 0) continue;
    // Arrow slices the offsets along with the vector, but may leave padding after them.
    const keys = { bytes, starts: valueOffsets.subarray(0, length), ends: valueOffsets.subarray(1, length + 1) };
    const out = dictionary.getMany(keys, results.subarray(firstRow, firstRow + length), missing);
    // A null row has a range too, usually an empty one, and would pass for ''.
    if (chunk.nullCount > 0) {
      for (let row = 0; row < length; row++) if (!chunk.getValid(row)) out[row] = missing;
    }
    firstRow += length;
  }
  return results;
}
