/** How far the plan of a connected server is followed. */
import type { DictatedAccess } from '../planner';
import type { TableSource } from '../resolver';
import type { ServerAccess } from './settings';

/** A server scans a table this small whatever its indexes, which says nothing about production. */
const TINY_TABLE_ROWS = 100;

export const isScanOfTinyTable = ({ scansAll, tableRows }: ServerAccess): boolean =>
  scansAll && tableRows < TINY_TABLE_ROWS;

/** A tiny table also decides the join order, and with it how every other table is read. */
export const isFollowed = (plan: readonly ServerAccess[] | undefined): plan is readonly ServerAccess[] =>
  plan !== undefined && plan.length > 0 && !plan.some(isScanOfTinyTable);

export function dictate(plan: readonly ServerAccess[], source: TableSource): DictatedAccess | undefined {
  const position = plan.findIndex(({ alias }) => alias === source.alias);
  const access = plan[position];
  if (!access || !isFollowed(plan)) return undefined;
  const type = access.scansAll ? (access.index === null ? 'ALL' : 'index') : undefined;
  return { indexes: access.index?.split(',') ?? [], type, rows: access.estimatedRows, position };
}
