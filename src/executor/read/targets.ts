/** Finds the rows of an UPDATE or DELETE, and hands each over when the server would change it. */
import type { StoredRow, Task } from '../../innodb';
import type { ChangePlan, TableStep } from '../../planner';
import { type ResolvedDelete, type ResolvedUpdate, type Source, sourcesIn } from '../../resolver';
import { ServerError } from '../../sql';
import type { TargetRow } from './context';
import { indexOrder } from './cursors';
import { isStored, rowId, type Snapshot, type Verdict } from './rows';
import type { Run } from './run';
import { runStep } from './steps';

interface Target {
  readonly step: TableStep;
  readonly immediate: boolean;
  readonly seen: Set<string>;
  readonly deferred: { readonly stored: StoredRow; readonly joined: Snapshot }[];
}

interface Change {
  readonly plan: ChangePlan;
  readonly joined: readonly Source[];
  readonly targets: readonly Target[];
}

type Visit = (row: TargetRow) => Task<void>;

export function* visitTargets(
  run: Run,
  statement: ResolvedUpdate | ResolvedDelete,
  visit: Visit,
): Task<void> {
  const plan = yield* run.planned(run.planner.change(statement));
  const joined = sourcesIn(statement.block.from);
  const steps = run.planner.tableSteps.filter(({ access }) => joined.includes(access.source));
  if (run.context.safeUpdates && !statement.block.limit) refuseScans(steps, statement);
  const targets = joined
    .flatMap((source) =>
      steps.filter(({ access }) => access.source === source && statement.targets.includes(access.source)),
    )
    .map((step): Target => ({
      step,
      immediate: plan.immediate.includes(step.access.source),
      seen: new Set(),
      deferred: [],
    }))
    .sort((a, b) => Number(b.immediate) - Number(a.immediate));

  yield* runStep(run, plan.step, () => takeJoinedRow(run, { targets, joined, plan }, visit));

  for (const { step, deferred } of targets) {
    const { access } = step;
    // Only another target, or a cascade, can have changed a row since it was found.
    const mayBeStale =
      !run.context.world && (targets.length > 1 || access.source.table.foreignKeys.length > 0);
    // A DELETE sorts the rows that it has set aside, to drop the repeats.
    if (statement.kind === 'delete' && plan.multiTable) {
      const order = indexOrder(access.source.table.clustered);
      deferred.sort((a, b) => order(a.stored, b.stored));
    }
    for (const { stored: found, joined: rows } of deferred) {
      const stored = mayBeStale ? yield* run.readingOf(step).reread(found) : found;
      run.rows.restore(rows);
      if (stored) yield* visit({ source: access.source, access, stored, inPlace: !plan.multiTable });
    }
  }
}

function* takeJoinedRow(run: Run, { targets, joined, plan }: Change, visit: Visit): Task<Verdict> {
  if (plan.multiTable && joined.some((source) => isProvisional(run, source))) return 'keep';
  for (const { step, immediate, seen, deferred } of targets) {
    const { access } = step;
    const stored = run.rows.get(access.source);
    if (!isStored(stored) || (plan.multiTable && seen.size === seen.add(rowId(stored)).size)) continue;
    if (immediate) yield* visit({ source: access.source, access, stored, inPlace: true });
    else deferred.push({ stored, joined: run.rows.save(joined) });
  }
  return 'keep';
}

function isProvisional({ rows }: Run, source: Source): boolean {
  const row = rows.get(source);
  return isStored(row) && row.provisional === true;
}

/** Under `sql_safe_updates` a statement without a LIMIT must find its rows by a key. */
function refuseScans(steps: readonly TableStep[], { targets }: ResolvedUpdate | ResolvedDelete): void {
  if (steps.some(({ access }) => targets.includes(access.source) && access.path.kind === 'scan'))
    throw new ServerError(
      1175,
      'You are using safe update mode and you tried to update a table without a WHERE that uses a KEY column.',
    );
}
