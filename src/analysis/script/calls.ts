import { walk, type Call } from '../../sql';
import type { Answer } from '../answer';

/** The calls that a statement makes of the functions whose lower-case names match. */
export function callsOf({ statement, category, unit }: Answer, names: RegExp): Call[] {
  const calls: Call[] = [];
  if (!statement || category === 'definition' || !names.test(unit.sql.toLowerCase())) return calls;
  walk(statement, (node) => {
    if (node.kind === 'call' && names.exec(node.name)?.[0] === node.name) calls.push(node);
  });
  return calls;
}
