import { ServerError } from '../../sql';
import type { Argument, Operation } from '../types';
import { BINARY_FUNCTIONS } from './binary';
import { DATE_FUNCTIONS } from './dates';
import { DIGEST_FUNCTIONS } from './digests';
import { JSON_FUNCTIONS } from './json';
import { NUMBER_FUNCTIONS } from './numbers';
import { PATTERN_FUNCTIONS } from './patterns';
import { STRING_FUNCTIONS } from './strings';

const FUNCTIONS = new Map(
  [
    STRING_FUNCTIONS,
    PATTERN_FUNCTIONS,
    BINARY_FUNCTIONS,
    DIGEST_FUNCTIONS,
    NUMBER_FUNCTIONS,
    DATE_FUNCTIONS,
    JSON_FUNCTIONS,
  ]
    .flatMap((table) => Object.entries(table))
    .flatMap(([names, definition]) => names.split(' ').map((name) => [name, definition] as const)),
);

/**
 * A function whose result depends on its arguments alone; undefined if we have none of that name. The
 * arguments are those of the syntax tree's `Call`.
 */
export function scalarFunction(name: string, args: readonly Argument[]): Operation | undefined {
  const definition = FUNCTIONS.get(name.toLowerCase());
  if (definition && (args.length < definition.minArguments || args.length > definition.maxArguments))
    throw new ServerError(1582, `Incorrect parameter count in the call to native function '${name}'`);
  return definition?.bind(args);
}
