/** The rows of JSON_TABLE. */
import { asText } from '../readers';
import { BIGINT, JSON_TYPE, TEXT } from '../common-types';
import { store } from '../store';
import type { SqlType, TypedValue, Value } from '../types';
import { printJson, requireJson, type Json } from './document';
import { parsePath, selectPath } from './path';

export interface JsonColumn {
  readonly role: 'ordinality' | 'value' | 'exists';
  readonly type: SqlType;
  readonly path: string;
}

export function jsonTableRows(
  { value, type }: TypedValue,
  path: string,
  columns: readonly JsonColumn[],
): Value[][] {
  if (value === null) return [];
  const document = requireJson(asText(value, type, TEXT.collation));
  return selectPath(document, parsePath(path)).map((json, position) =>
    columns.map((column) => cellOf(json, position, column)),
  );
}

/** What is missing, or does not fit the column, is NULL. */
function cellOf(json: Json, position: number, { role, type, path }: JsonColumn): Value {
  if (role === 'ordinality') return BigInt(position + 1);
  const [found, second] = selectPath(json, parsePath(path));
  if (role === 'exists') return store(found === undefined ? 0n : 1n, BIGINT, type, '').value;
  if (found === undefined || second !== undefined) return null;
  if (type.kind === 'json') return printJson(found);
  if (typeof found === 'object') return null;
  const { value, problem } =
    typeof found === 'string' ? store(found, TEXT, type, '') : store(printJson(found), JSON_TYPE, type, '');
  return problem ? null : value;
}
