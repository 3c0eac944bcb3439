// The form in which MySQL stores a JSON document, as far as a document under 64 kB needs it.

import { readAsUtf8 } from '../strings/encoding';
import type { Json } from './document';

const [OBJECT, ARRAY, LITERAL, INT16, UINT16, INT32, UINT32, INT64, UINT64, DOUBLE, STRING] = [
  0, 2, 4, 5, 6, 7, 8, 9, 10, 11, 12,
];
const LITERALS = [null, true, false];
/** A count and a size, of two bytes each. */
const HEADER_BYTES = 4;
/** An offset and a length. */
const KEY_ENTRY_BYTES = 4;
/** A type, then an offset, or the value itself if two bytes can hold it. */
const VALUE_ENTRY_BYTES = 3;

/** Undefined if the bytes are not a whole document, or it holds a date or a decimal. */
export function readBinaryJson(bytes: string): Json | undefined {
  try {
    return readValue(bytes.charCodeAt(0), bytes.slice(1));
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

const viewOf = (bytes: string): DataView =>
  new DataView(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)).buffer);

function readValue(type: number, bytes: string): Json {
  const view = viewOf(bytes);
  switch (type) {
    case OBJECT:
    case ARRAY:
      return readContainer(type === OBJECT, bytes);
    case LITERAL:
      return LITERALS[view.getUint8(0)] ?? null;
    case INT16:
      return BigInt(view.getInt16(0, true));
    case UINT16:
      return BigInt(view.getUint16(0, true));
    case INT32:
      return BigInt(view.getInt32(0, true));
    case UINT32:
      return BigInt(view.getUint32(0, true));
    case INT64:
      return view.getBigInt64(0, true);
    case UINT64:
      return view.getBigUint64(0, true);
    case DOUBLE:
      return view.getFloat64(0, true);
    case STRING:
      if (view.getUint8(0) > 127) throw new RangeError('a long string');
      return textAt(bytes, 1, view.getUint8(0));
    default:
      throw new RangeError('another type');
  }
}

function readContainer(isObject: boolean, bytes: string): Json {
  const view = viewOf(bytes);
  const word = (offset: number): number => view.getUint16(offset, true);
  const count = word(0);
  const entries = HEADER_BYTES + (isObject ? count * KEY_ENTRY_BYTES : 0);
  const values = Array.from({ length: count }, (_, n) => {
    const entry = entries + n * VALUE_ENTRY_BYTES;
    const type = view.getUint8(entry);
    const start = type >= LITERAL && type <= UINT16 ? entry + 1 : word(entry + 1);
    if (start <= entry) throw new RangeError('a value that contains itself');
    return readValue(type, bytes.slice(start));
  });
  if (!isObject) return values;
  const keyAt = (entry: number): string => textAt(bytes, word(entry), word(entry + 2));
  return new Map(values.map((value, n) => [keyAt(HEADER_BYTES + n * KEY_ENTRY_BYTES), value]));
}

function textAt(bytes: string, start: number, length: number): string {
  if (start + length > bytes.length) throw new RangeError('cut off');
  return readAsUtf8(bytes.slice(start, start + length));
}
