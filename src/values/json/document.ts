import { ServerError } from '../../sql';
import { DOUBLE } from '../common-types';
import { printFloat } from '../numbers';
import { DEFAULT_COLLATION } from '../strings/collations';
import { encode } from '../strings/encoding';
import { compareNatively } from '../strings/text-order';

/** Unlike JavaScript, the server tells an integer (`bigint`) from a double (`number`). */
export type Json = null | boolean | bigint | number | string | Json[] | JsonObject;
export type JsonObject = Map<string, Json>;

const MAX_DEPTH = 100;
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s,:[\]{}]+/g;

/** Undefined if the text is not JSON. */
export function parseJson(text: string): Json | undefined {
  try {
    JSON.parse(text);
  } catch {
    return undefined;
  }
  return readValue((text.match(TOKEN) ?? []).reverse(), 0);
}

export function requireJson(text: string): Json {
  const json = parseJson(text);
  if (json === undefined) throw new ServerError(3141, `Invalid JSON text: '${text.slice(0, 40)}'`);
  return json;
}

/** Takes one value off the tokens of a valid document, which come last first. */
function readValue(tokens: string[], depth: number): Json {
  if (depth > MAX_DEPTH) throw new ServerError(3157, 'The JSON document exceeds the maximum depth.');
  const token = tokens.pop() ?? 'null';
  if (token !== '[' && token !== '{') return readScalar(token);
  const items: Json[] = [];
  while (tokens.at(-1) !== ']' && tokens.at(-1) !== '}') items.push(readValue(tokens, depth + 1));
  tokens.pop();
  return token === '[' ? items : new Map(pairsOf(items) as [string, Json][]);
}

function readScalar(token: string): Json {
  const integer = /^-?\d+$/.test(token) ? BigInt(token) : undefined;
  if (integer !== undefined && integer >= -(2n ** 63n) && integer < 2n ** 64n) return integer;
  return JSON.parse(token) as Json;
}

export function pairsOf<T>(items: readonly T[]): [T, T][] {
  return items.flatMap((item, n) => (n % 2 ? [] : [[item, items[n + 1]] as [T, T]]));
}

const utf8 = (text: string): string => encode(text, DEFAULT_COLLATION.charset);

/** The server stores an object's members by the length of their keys, then by their bytes. */
export function membersOf(object: JsonObject): [string, Json][] {
  return [...object].sort(([a], [b]) => utf8(a).length - utf8(b).length || compareNatively(utf8(a), utf8(b)));
}

export function printJson(json: Json): string {
  if (Array.isArray(json)) return `[${json.map(printJson).join(', ')}]`;
  if (json instanceof Map) {
    const members = membersOf(json).map(([key, value]) => `${JSON.stringify(key)}: ${printJson(value)}`);
    return `{${members.join(', ')}}`;
  }
  if (typeof json === 'number') return printFloat(json, DOUBLE).replace(/^-?\d+$/, '$&.0');
  return typeof json === 'bigint' ? String(json) : JSON.stringify(json);
}

/** Values of different kinds compare by kind, in this order. */
const KIND_RANK = { NULL: 0, INTEGER: 1, DOUBLE: 1, STRING: 2, OBJECT: 3, ARRAY: 4, BOOLEAN: 5 };

export function jsonKind(json: Json): keyof typeof KIND_RANK {
  if (json === null) return 'NULL';
  if (typeof json === 'object') return Array.isArray(json) ? 'ARRAY' : 'OBJECT';
  if (typeof json === 'string') return 'STRING';
  if (typeof json === 'boolean') return 'BOOLEAN';
  return typeof json === 'bigint' ? 'INTEGER' : 'DOUBLE';
}

export function compareJson(a: Json, b: Json): number {
  const byKind = Math.sign(KIND_RANK[jsonKind(a)] - KIND_RANK[jsonKind(b)]);
  if (byKind !== 0) return byKind;
  if (a instanceof Map && b instanceof Map)
    return Math.sign(a.size - b.size) || compareJson(membersOf(a), membersOf(b));
  if (typeof a === 'string' && typeof b === 'string') return compareNatively(utf8(a), utf8(b));
  if (!Array.isArray(a) || !Array.isArray(b)) return compareNatively(a, b);
  for (const [n, item] of a.slice(0, b.length).entries()) {
    const order = compareJson(item, b[n] ?? null);
    if (order !== 0) return order;
  }
  return Math.sign(a.length - b.length);
}

/** As JSON_CONTAINS decides. */
export function jsonContains(target: Json, candidate: Json): boolean {
  if (Array.isArray(target)) {
    const wanted = Array.isArray(candidate) ? candidate : [candidate];
    return wanted.every((item) =>
      target.some((held) => (Array.isArray(held) || !Array.isArray(item)) && jsonContains(held, item)),
    );
  }
  if (!(target instanceof Map && candidate instanceof Map)) return compareJson(target, candidate) === 0;
  return [...candidate].every(
    ([key, item]) => target.has(key) && jsonContains(target.get(key) ?? null, item),
  );
}
