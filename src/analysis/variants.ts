/** Statements with optional parts, such as MyBatis's `<if>`. */
import type { Answer } from './answer';
import { parse } from './script/parsing';
import { forecast, type Forecast } from './witness/forecast';

export interface LostIndex {
  readonly condition: string;
  readonly table: string;
}

/** Each part whose absence turns a search that locks into a scan. */
export function variantsLosingIndex(answer: Answer): LostIndex[] {
  const full = answer.outlook();
  if (full?.kind !== 'cases' || full.isSnapshot) return [];
  const scannedAnyway = tablesScannedBy(full);
  return (answer.unit.host?.piece.variants ?? []).flatMap(({ condition, sql }) => {
    const text = sql.text.trim();
    const parsed = parse(text, answer.performance.context.cache);
    if (parsed.kind === 'problem') return [];
    const variant = forecast({ ...full.subject, statement: parsed.statement, text, serverPlan: undefined });
    const table = tablesScannedBy(variant).find((name) => !scannedAnyway.includes(name));
    return table === undefined ? [] : [{ condition, table }];
  });
}

const tablesScannedBy = (outlook: Forecast): string[] =>
  outlook.kind === 'cases'
    ? outlook.reads.flatMap(({ locking, access }) =>
        locking && access.path.kind === 'scan' ? access.source.table.name : [],
      )
    : [];
