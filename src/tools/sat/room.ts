/** A longer copy of a table, with zeros at its end. */
export function lengthened<T extends Int8Array | Uint8Array | Int32Array | Float64Array>(table: T, length: number): T {
  const longer = new (table.constructor as new (length: number) => T)(length);
  longer.set(table);
  return longer;
}
