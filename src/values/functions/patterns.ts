import { Declined } from '../../sql';
import { BOOLEAN } from '../common-types';
import type { Collation } from '../types';
import {
  define,
  type FunctionTable,
  mixedText,
  optional,
  type Parameter,
  sharedCollation,
  text,
} from './signature';

const POSIX_CLASSES: Partial<Record<string, string>> = {
  alpha: '\\p{L}',
  digit: '\\p{Nd}',
  alnum: '\\p{L}\\p{Nd}',
  upper: '\\p{Lu}',
  lower: '\\p{Ll}',
  punct: '\\p{P}',
  space: '\\s',
  xdigit: '0-9a-fA-F',
};

/** A repeated group can backtrack for ever. The server stops it by a time limit, which we do not have. */
const REPEATED_GROUP = /\)[*+{]/;
const MAX_REPEATS = 4;

/** ICU's syntax is close to JavaScript's. What JavaScript refuses is declined. */
function compile(pattern: string, options: string, collation: Collation, flags = ''): RegExp {
  const unmodelled = new Declined(`The regular expression '${pattern}' is not modelled`);
  if (REPEATED_GROUP.test(pattern) || pattern.split(/[*+]/).length > MAX_REPEATS + 1) throw unmodelled;
  const ignoresCase =
    (options.match(/[ci]/g)?.at(-1) ?? (collation.name.endsWith('_ci') ? 'i' : 'c')) === 'i';
  const modes = [ignoresCase && 'i', options.includes('m') && 'm', options.includes('n') && 's'];
  const source = pattern.replace(/\[:(\w+):\]/g, (all, name: string) => POSIX_CLASSES[name] ?? all);
  try {
    return new RegExp(source, `u${flags}${modes.filter(Boolean).join('')}`);
  } catch {
    throw unmodelled;
  }
}

/** The arguments that say where to start and which match to take are not modelled. */
const fromStart: Parameter<true> = {
  min: 0,
  max: 3,
  read({ args }, position) {
    if (args.length > position) throw new Declined('A regular expression with a position is not modelled');
    return true;
  },
};

export const PATTERN_FUNCTIONS: FunctionTable = {
  regexp_like: define(
    [text, text, optional(text, ''), sharedCollation],
    BOOLEAN,
    (subject, pattern, options, collation) => compile(pattern, options, collation).test(subject),
  ),
  regexp_substr: define(
    [text, text, fromStart, sharedCollation],
    mixedText,
    (subject, pattern, _, collation) => compile(pattern, '', collation).exec(subject)?.[0],
  ),
  regexp_replace: define(
    [text, text, text, fromStart, sharedCollation],
    mixedText,
    (subject, pattern, replacement, _, collation) =>
      subject.replace(
        compile(pattern, '', collation, 'g'),
        replacement.replaceAll('$0', () => '$&'),
      ),
  ),
};
