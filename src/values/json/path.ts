import { ServerError } from '../../sql';
import { type Json, membersOf } from './document';

/** A negative position counts from the end: -1 is `last`. */
type Step =
  | { readonly kind: 'member'; readonly key: string }
  | { readonly kind: 'element'; readonly position: number }
  | { readonly kind: 'elements'; readonly first: number; readonly last: number }
  | { readonly kind: 'members' | 'descendants' };

export type JsonPath = readonly Step[];

const POSITION = String.raw`\d+|last(?:\s*-\s*\d+)?`;
const STEP =
  String.raw`\s*(?:\.\s*(?<key>\*|[\p{L}_$][\p{L}\p{N}_$]*|"(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")` +
  String.raw`|\[\s*(?:(?<first>${POSITION})(?:\s+to\s+(?<last>${POSITION}))?|(?<all>\*))\s*\]|\*\*)`;

let stepPattern: RegExp | undefined;

export function parsePath(written: string): JsonPath {
  const text = written.trim();
  const matches = [...text.slice(1).matchAll((stepPattern ??= new RegExp(STEP, 'guy')))];
  if (`$${matches.map(([matched]) => matched).join('')}` !== text)
    throw new ServerError(3143, `Invalid JSON path expression '${written}'`);
  return matches.map(({ groups: { key, first, last, all } = {} }): Step => {
    if (key === '*') return { kind: 'members' };
    if (key) return { kind: 'member', key: key.startsWith('"') ? (JSON.parse(key) as string) : key };
    if (all) return { kind: 'elements', first: 0, last: -1 };
    if (first && last) return { kind: 'elements', first: positionOf(first), last: positionOf(last) };
    return first ? { kind: 'element', position: positionOf(first) } : { kind: 'descendants' };
  });
}

function positionOf(text: string): number {
  return text.startsWith('last') ? -1 - Number(text.replace(/\D/g, '')) : Number(text);
}

export const hasWildcard = (path: JsonPath): boolean =>
  path.some(({ kind }) => kind !== 'member' && kind !== 'element');

export function selectPath(json: Json, path: JsonPath): Json[] {
  return path.reduce((found, step) => found.flatMap((item) => selectStep(item, step)), [json]);
}

function selectStep(json: Json, step: Step): Json[] {
  switch (step.kind) {
    case 'member':
      return json instanceof Map && json.has(step.key) ? [json.get(step.key) ?? null] : [];
    case 'members':
      return json instanceof Map ? childrenOf(json) : [];
    case 'element': {
      const element = asArray(json).at(step.position);
      return element === undefined ? [] : [element];
    }
    case 'elements':
      return Array.isArray(json) ? json.slice(step.first, step.last + 1 || undefined) : [];
    case 'descendants':
      return [json, ...childrenOf(json).flatMap((child) => selectStep(child, step))];
  }
}

/** Where an array is wanted, any other value acts as an array of one. */
export const asArray = (json: Json): Json[] => (Array.isArray(json) ? json : [json]);

function childrenOf(json: Json): Json[] {
  if (json instanceof Map) return membersOf(json).map(([, value]) => value);
  return Array.isArray(json) ? json : [];
}

/** Takes what is at a path and gives what should be there. Undefined stands for nothing. */
export type Edit = (current: Json | undefined) => Json | undefined;

/** A copy with one place edited. A path whose parent is missing changes nothing. */
export function editPath(json: Json, path: JsonPath, edit: Edit): Json {
  if (hasWildcard(path))
    throw new ServerError(3149, 'This JSON path may hold neither a wildcard nor a range');
  const [step, ...rest] = path;
  if (!step) return orElse(edit(json), json);
  const editChild: Edit = (child) =>
    rest.length === 0 ? edit(child) : child === undefined ? undefined : editPath(child, rest, edit);

  if (step.kind === 'member' && json instanceof Map) {
    const [copy, child] = [new Map(json), editChild(json.get(step.key))];
    if (child === undefined) copy.delete(step.key);
    else copy.set(step.key, child);
    return copy;
  }
  if (step.kind !== 'element') return json;
  const elements = asArray(json);
  const current = elements.at(step.position);
  const child = editChild(current);
  if (current === undefined) return child === undefined ? json : [...elements, child];
  if (!Array.isArray(json)) return orElse(child, json);
  return child === undefined ? json.toSpliced(step.position, 1) : json.with(step.position, child);
}

/** `??` would also replace JSON's null. */
export const orElse = (json: Json | undefined, fallback: Json): Json =>
  json === undefined ? fallback : json;
