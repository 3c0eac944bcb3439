/** The figure of a statement in a script whose rows are known. */
import type { Answer } from '../answer';
import { dataLockOf } from '../locks/data-locks';
import { innerTextOf } from '../locks/holdings';
import { between, type Stepwise } from '../steps';
import { say } from '../wording/prose';
import { labelRecords } from './labels';
import { listing } from './listing';
import { Lanes } from './marks';
import { deadlockOf, ownerOf } from './moment';
import { momentsOf } from './playback';
import { queuesOf } from './queues';
import { siteId, type Site } from './spots';
import { tablesOf, type Scene } from './table';
import type { Figure, Picture } from './types';

/** A longer scenario shows, at each step, only the indexes that have locks then. */
const MAX_FIXTURES = 4;

/** Roughly how far a picture has come when only its layout is left. */
const PLAYED_BACK = 0.8;

/** The two levels share one figure while only one session has locks. With more, each level needs its own. */
export function* figuresWithRows(answer: Answer): Stepwise<Pick<Picture, 'figures' | 'comparison'>> {
  const { own, other } = yield* between(0, PLAYED_BACK, momentsOf(answer));
  if (!own) return { figures: [] };
  const sessions = new Set([...own.locks, ...(other?.locks ?? [])].map(ownerOf));
  const isShared = other && sessions.size < 2;
  const figure = {
    ...(yield* figureOf(answer, isShared ? [own, other] : [own])),
    queues: queuesOf(own, answer),
  };
  const comparison = other && !isShared ? yield* figureOf(answer, [other, own]) : undefined;
  const differs = comparison?.tables.some(({ indexes }) =>
    indexes.some(({ slots }) => slots.some((slot) => slot.differs.length > 0)),
  );
  return {
    figures: figure.tables.length + figure.queues.length > 0 ? [figure] : [],
    comparison: differs ? comparison : undefined,
  };
}

function* figureOf(answer: Answer, moments: Scene['moments']): Stepwise<Figure> {
  const [{ step, locks, isolation, server }] = moments;
  const { answers } = answer.performance;
  const steps =
    answer.unit.session === undefined ? [] : answers.filter(({ unit }) => unit.session !== undefined);
  const sessions = [...new Set(steps.map(({ turn }) => turn.step.session))];
  const lanes = new Lanes(moments, sessions, (statement) => answers[statement]?.place);
  const isDeadlock = deadlockOf(step) !== undefined;
  const tables = yield* between(
    PLAYED_BACK,
    1,
    tablesOf({
      moments,
      lanes,
      fixtures: fixturesOf(steps).filter(({ table }) => server.catalog.table(table)),
      hasRows: true,
      takesVisitors: !isDeadlock && isolation === answer.isolation,
      label: labelRecords,
      textOf: (access) => innerTextOf(step, access) ?? answer.unit.text,
    }),
  );
  return {
    caption: isDeadlock ? say`At the moment of the deadlock, before the rollback` : undefined,
    lanes: lanes.all,
    tables,
    queues: [],
    dataLocks: listing(locks, dataLockOf),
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
