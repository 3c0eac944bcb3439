import type { OptimizerHint } from '../ast';
import { ParseError } from '../errors';
import { words } from '../lexer/keywords';
import { shiftSpan } from '../span';
import { Cursor } from './cursor';
import { wordOrString } from './names';

type Targets = Omit<OptimizerHint, 'name' | 'span'>;

/** Without their `NO_`. */
const INDEX_HINTS = words(
  'INDEX JOIN_INDEX GROUP_INDEX ORDER_INDEX INDEX_MERGE ICP MRR RANGE_OPTIMIZATION SKIP_SCAN',
);
const TABLE_HINTS = words(
  'BKA BNL HASH_JOIN MERGE DERIVED_CONDITION_PUSHDOWN JOIN_FIXED_ORDER JOIN_ORDER JOIN_PREFIX JOIN_SUFFIX',
);
const OTHER_HINTS = words('SEMIJOIN SUBQUERY QB_NAME MAX_EXECUTION_TIME RESOURCE_GROUP SET_VAR');

const OPENER = '/*+';
const CLOSER = '*/';

/** The hints in the comment after a statement's verb, which has just been read. */
export function optimizerHints(statement: Cursor): OptimizerHint[] {
  const comment = statement.token.hint;
  const hints: OptimizerHint[] = [];
  if (!comment) return hints;
  const offset = comment.start + OPENER.length;
  try {
    const cursor = new Cursor(statement.text.slice(offset, comment.end - CLOSER.length));
    while (!cursor.atEnd()) hints.push(hint(cursor, offset));
  } catch (error) {
    // The server only warns of a malformed hint, and keeps those before it.
    if (!(error instanceof ParseError)) throw error;
  }
  return hints;
}

function hint(cursor: Cursor, offset: number): OptimizerHint {
  const { start, keyword: name } = cursor.token;
  const family = name.replace(/^NO_/, '');
  if (![INDEX_HINTS, TABLE_HINTS, OTHER_HINTS].some((hints) => hints.has(family))) cursor.fail('a hint');
  cursor.next();
  const targets: Targets = { tables: [], indexes: [], args: [] };
  cursor.bracketed(() => readTargets(cursor, family, targets));
  return { name, ...targets, span: shiftSpan(cursor.spanFrom(start), offset) };
}

function readTargets(cursor: Cursor, family: string, targets: Targets): void {
  const readQueryBlock = (): void => {
    if (cursor.accept('@')) targets.queryBlock = wordOrString(cursor);
  };
  const table = (): string => {
    const name = wordOrString(cursor);
    readQueryBlock();
    return name;
  };
  readQueryBlock();
  if (cursor.at(')')) return;
  if (INDEX_HINTS.has(family)) {
    targets.tables = [table()];
    if (!cursor.at(')')) targets.indexes = cursor.list(wordOrString);
  } else if (TABLE_HINTS.has(family)) {
    targets.tables = cursor.list(table);
  } else {
    do targets.args.push(cursor.next().value);
    while (cursor.acceptAny(',', '='));
  }
}
