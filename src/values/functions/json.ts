import { Declined, ServerError } from '../../sql';
import { BIGINT, BOOLEAN, isTextual, JSON_TYPE, TEXT, textType } from '../common-types';
import {
  compareJson,
  type Json,
  jsonContains,
  jsonKind,
  membersOf,
  pairsOf,
  parseJson,
  printJson,
  requireJson,
} from '../json/document';
import {
  asArray,
  type Edit,
  editPath,
  hasWildcard,
  type JsonPath,
  orElse,
  parsePath,
  selectPath,
} from '../json/path';
import { asJson, spell } from '../readers';
import { collationNamed } from '../strings/collations';
import { likeMatcher } from '../strings/like';
import type { Value } from '../types';
import {
  define,
  type FunctionTable,
  many,
  nullable,
  optional,
  parameter,
  type ScalarFunction,
  typed,
} from './signature';

const UNQUOTED = textType({ collation: collationNamed('utf8mb4_bin'), derivation: 'literal' });

/** A string is parsed where a document is wanted, and taken as a JSON string where a value is. */
const document = parameter((value, type): Json => {
  if (type.kind === 'json' || isTextual(type)) return requireJson(String(value));
  throw new ServerError(3146, 'Invalid data type for JSON data; a JSON string or JSON type is required');
});
const element = nullable(parameter(asJson));
const path = parameter((value) => parsePath(String(value)));
const spelled = parameter(spell);
const WHOLE: JsonPath = [];

const printFound = (json: Json | undefined): Value => (json === undefined ? null : printJson(json));

function extract(json: Json, paths: JsonPath[]): Value {
  const found = paths.flatMap((each) => selectPath(json, each));
  if (found.length === 0) return null;
  return printFound(paths.length > 1 || paths.some(hasWildcard) ? found : found[0]);
}

function unquote(text: string): string {
  const json = /^".*"$/s.test(text) ? requireJson(text) : undefined;
  return typeof json === 'string' ? json : text;
}

function pairsIn<T>(items: readonly T[]): [T, T][] {
  if (items.length % 2 !== 0) throw new ServerError(1582, 'A JSON function is missing the second of a pair');
  return pairsOf(items);
}

function object(items: Json[]): string {
  const members = pairsIn(items).map(([key, value]): [string, Json] => {
    if (key === null) throw new ServerError(3158, 'JSON documents may not contain NULL member names.');
    return [typeof key === 'string' ? key : printJson(key), value];
  });
  return printJson(new Map(members));
}

/** A function that takes pairs of a path and a value. */
function pairwise(apply: (json: Json, place: JsonPath, value: Json) => Json): ScalarFunction {
  return define([document, many(element, 2)], JSON_TYPE, (original, items) => {
    let json = original;
    for (const [place, value] of pairsIn(items)) {
      if (typeof place !== 'string') return null;
      json = apply(json, parsePath(place), value);
    }
    return printJson(json);
  });
}

const editor = (editWith: (value: Json) => Edit): ScalarFunction =>
  pairwise((json, place, value) => editPath(json, place, editWith(value)));

/** RFC 7396. */
function mergePatch(target: Json, patch: Json): Json {
  if (!(patch instanceof Map)) return patch;
  const merged = new Map(target instanceof Map ? target : []);
  for (const [key, value] of patch) {
    if (value === null) merged.delete(key);
    else merged.set(key, mergePatch(merged.get(key) ?? null, value));
  }
  return merged;
}

function mergePreserving(a: Json, b: Json): Json {
  if (!(a instanceof Map && b instanceof Map)) return [...asArray(a), ...asArray(b)];
  const merged = new Map(a);
  for (const [key, value] of b)
    merged.set(key, a.has(key) ? mergePreserving(a.get(key) ?? null, value) : value);
  return merged;
}

function insertIntoArray(json: Json, place: JsonPath, value: Json): Json {
  const last = place.at(-1);
  if (last?.kind !== 'element')
    throw new ServerError(3165, 'A path expression is not a path to a cell in an array.');
  return editPath(json, place.slice(0, -1), (array) =>
    Array.isArray(array) ? array.toSpliced(last.position, 0, value) : array,
  );
}

/** Every value in a document, with its path. */
function placesIn(json: Json, place = '$'): [string, Json][] {
  const member = (key: string): string =>
    /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(key) ? key : JSON.stringify(key);
  if (json instanceof Map)
    return membersOf(json).flatMap(([key, value]) => placesIn(value, `${place}.${member(key)}`));
  return Array.isArray(json) ? json.flatMap((item, n) => placesIn(item, `${place}[${n}]`)) : [[place, json]];
}

function search(json: Json, quantifier: string, pattern: string, further: unknown[]): Value {
  if (further.length > 0)
    throw new Declined('JSON_SEARCH with an escape character or a path is not modelled');
  const matches = likeMatcher(pattern, UNQUOTED.collation, undefined);
  const found = placesIn(json).flatMap(([place, value]) =>
    typeof value === 'string' && matches(value) ? [place] : [],
  );
  return printFound(found.length > 1 && quantifier.toLowerCase() === 'all' ? found : found[0]);
}

function depthOf(json: Json): number {
  const children = json instanceof Map ? [...json.values()] : Array.isArray(json) ? json : [];
  return 1 + children.reduce<number>((deepest, child) => Math.max(deepest, depthOf(child)), 0);
}

function overlaps(a: Json, b: Json): boolean {
  const parts = (json: Json): Json[] =>
    a instanceof Map && b instanceof Map && json instanceof Map ? [...json] : asArray(json);
  return parts(a).some((part) => hasElement(parts(b), part));
}

const hasElement = (json: Json, wanted: Json): boolean =>
  asArray(json).some((item) => compareJson(item, wanted) === 0);

/** Applies to what the path finds; NULL if it finds nothing. */
function at<T>(json: Json, place: JsonPath, apply: (found: Json) => T): T | undefined {
  return selectPath(json, place).slice(0, 1).map(apply)[0];
}

export const JSON_FUNCTIONS: FunctionTable = {
  json_extract: define([document, many(path)], JSON_TYPE, extract),
  json_unquote: define([spelled], UNQUOTED, unquote),
  json_value: define([document, path], { ...UNQUOTED, length: 512 }, (json, place) =>
    at(json, place, (found) => (found === null ? null : unquote(printJson(found)))),
  ),
  json_quote: define([spelled], TEXT, printJson),
  json_object: define([many(element, 0)], JSON_TYPE, object),
  json_array: define([many(element, 0)], JSON_TYPE, printJson),
  json_set: editor((value) => () => value),
  json_insert: editor((value) => (current) => orElse(current, value)),
  json_replace: editor((value) => (current) => (current === undefined ? undefined : value)),
  json_array_append: editor(
    (value) => (current) => (current === undefined ? undefined : [...asArray(current), value]),
  ),
  json_array_insert: pairwise(insertIntoArray),
  'json_merge_preserve json_merge': define([many(document, 2)], JSON_TYPE, (documents) =>
    printJson(documents.reduce(mergePreserving)),
  ),
  json_search: define([document, spelled, spelled, many(nullable(spelled), 0)], JSON_TYPE, search),
  json_depth: define([document], BIGINT, depthOf),
  json_remove: define([document, many(path)], JSON_TYPE, (json, paths) =>
    printJson(paths.reduce((left, place) => editPath(left, place, () => undefined), json)),
  ),
  json_merge_patch: define([many(document, 2)], JSON_TYPE, (documents) =>
    printJson(documents.reduce(mergePatch)),
  ),
  json_contains: define([document, document, optional(path, WHOLE)], BOOLEAN, (json, candidate, place) =>
    at(json, place, (found) => jsonContains(found, candidate)),
  ),
  json_contains_path: define([document, spelled, many(path)], BOOLEAN, (json, quantifier, paths) => {
    const exists = (place: JsonPath): boolean => selectPath(json, place).length > 0;
    return quantifier.toLowerCase() === 'all' ? paths.every(exists) : paths.some(exists);
  }),
  json_overlaps: define([document, document], BOOLEAN, overlaps),
  member_of: define([parameter(asJson), document], BOOLEAN, (wanted, json) => hasElement(json, wanted)),
  json_length: define([document, optional(path, WHOLE)], BIGINT, (json, place) =>
    at(json, place, (found) => (found instanceof Map ? found.size : asArray(found).length)),
  ),
  json_keys: define([document, optional(path, WHOLE)], JSON_TYPE, (json, place) =>
    at(json, place, (found) =>
      found instanceof Map ? printJson(membersOf(found).map(([key]) => key)) : null,
    ),
  ),
  json_type: define([document], UNQUOTED, jsonKind),
  json_valid: define(
    [typed],
    BOOLEAN,
    ({ value, type }) => (type.kind === 'json' || isTextual(type)) && parseJson(String(value)) !== undefined,
  ),
};
