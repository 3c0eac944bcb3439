/** The figure of a statement in a script whose rows are known. */
import type { Answer } from '../answer';
import { dataLockOf } from '../locks/data-locks';
import { innerTextOf } from '../locks/holdings';
import { otherLevelOf } from '../settings';
import { say } from '../wording/prose';
import { labelRecords } from './labels';
import { listing } from './listing';
import { Lanes } from './marks';
import { deadlockOf } from './moment';
import { momentOf } from './playback';
import { queuesOf } from './queues';
import { siteId, type Site } from './spots';
import { tablesOf } from './table';
import type { Figure } from './types';

/** A longer scenario shows, at each step, only the indexes that have locks then. */
const MAX_FIXTURES = 4;

export function figureWithRows(answer: Answer): Figure | undefined {
  const own = momentOf(answer);
  if (!own) return undefined;
  const other = momentOf(answer, otherLevelOf(answer.isolation));
  const moments = other ? ([own, other] as const) : ([own] as const);
  const { answers } = answer.performance;
  const steps =
    answer.unit.session === undefined ? [] : answers.filter(({ unit }) => unit.session !== undefined);
  const sessions = [...new Set(steps.map(({ turn }) => turn.step.session))];
  const lanes = new Lanes(moments, sessions, (statement) => answers[statement]?.place);
  const isDeadlock = deadlockOf(answer.turn.step) !== undefined;
  const tables = tablesOf({
    moments,
    lanes,
    fixtures: fixturesOf(steps),
    hasRows: true,
    takesVisitors: !isDeadlock,
    label: labelRecords,
    textOf: (access) => innerTextOf(own.step, access) ?? answer.unit.text,
  });
  const queues = queuesOf(own, answer);
  if (tables.length + queues.length === 0) return undefined;
  return {
    caption: isDeadlock ? say`At the moment of the deadlock, before the rollback` : undefined,
    lanes: lanes.all,
    tables,
    queues,
    dataLocks: listing(own.locks, dataLockOf),
  };
}

/** The indexes in which a scenario's sessions search or meet. */
function fixturesOf(steps: readonly Answer[]): Site[] {
  const sites = new Map<string, Site>();
  for (const { turn } of steps) {
    for (const event of turn.step.locks) {
      const isListed = event.outcome === 'granted' || event.outcome === 'waiting';
      if (event.kind === 'record' && isListed) sites.set(siteId(event), event);
    }
  }
  return sites.size <= MAX_FIXTURES ? [...sites.values()] : [];
}
