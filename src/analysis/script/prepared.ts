import type { Execute } from '../../sql';
import { statementOf, type Script } from './script';

/** The text that an EXECUTE runs, if the PREPARE before it spells that out. */
export function preparedText({ name }: Execute, { units }: Script, position: number): string | undefined {
  for (let earlier = position - 1; earlier >= 0; earlier--) {
    const unit = units[earlier];
    const statement = unit && unit.session === units[position]?.session ? statementOf(unit) : undefined;
    if (statement?.kind === 'prepare' && statement.name.toLowerCase() === name.toLowerCase())
      return statement.source.kind === 'literal' ? statement.source.value : undefined;
  }
  return undefined;
}
