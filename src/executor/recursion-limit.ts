import { walk, type OptimizerHint } from '../sql';
import type { Execution } from './execution';

const NAME = 'cte_max_recursion_depth';
const SUFFIXES = ['', 'K', 'M', 'G'];

/** How many rounds a recursive CTE may take. A SET_VAR hint anywhere in the statement wins over the session. */
export function recursionLimitOf({ command: { statement }, connection }: Execution): number {
  const hints: OptimizerHint[] = [];
  if (statement) walk(statement, (node) => void ('hints' in node && hints.push(...node.hints)));
  const hint = hints.find(({ name, args }) => name === 'SET_VAR' && args[0]?.toLowerCase() === NAME);
  const [, digits, suffix = ''] = /^(\d+)([KMG]?)$/.exec(hint?.args[1]?.toUpperCase() ?? '') ?? [];
  return digits
    ? Number(digits) * 1024 ** SUFFIXES.indexOf(suffix)
    : Number(connection.variables.number(NAME));
}
