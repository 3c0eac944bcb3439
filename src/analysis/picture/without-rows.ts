/** The figures of a statement whose rows are not known: one for each case, on the rows that were made up for it. */
import type { Answer } from '../answer';
import { dataLockOf } from '../locks/data-locks';
import { innerTextOf } from '../locks/holdings';
import { otherLevelOf } from '../settings';
import { atOnce } from '../steps';
import type { Case, CaseForecast } from '../witness/forecast';
import { runTrial } from '../witness/trial';
import type { PlantedRow } from '../witness/world';
import { deviationText, ordinaryText } from '../wording/cases';
import { listed, plain, say, type Prose } from '../wording/prose';
import { listing } from './listing';
import { Lanes } from './marks';
import { keyId, locksTaken, type Moment } from './moment';
import { siteId } from './spots';
import { labelSymbols } from './symbols';
import { tablesOf } from './table';
import type { Figure } from './types';

export function figuresWithoutRows(answer: Answer, outlook: CaseForecast): Figure[] {
  const other = answer.outlook(otherLevelOf(answer.isolation));
  return outlook.cases.flatMap((current) => {
    const own = trialMoment(outlook, current);
    const twin =
      other?.kind === 'cases' &&
      (other.cases.find((one) => nameOf(one) === nameOf(current)) ?? other.cases[0]);
    const moments = twin ? ([own, trialMoment(other, twin)] as const) : ([own] as const);
    const figure = figureOf(moments, answer);
    const condition = conditionOf(current, outlook);
    const failure = current.errorCode === undefined ? '' : `, it fails with error ${current.errorCode}`;
    return figure.tables.length > 0
      ? [{ ...figure, caption: condition && say`If ${condition}${failure}` }]
      : [];
  });
}

const nameOf = ({ deviations }: Case): string => plain(listed(deviations.map(deviationText)));

/** Undefined where a statement has only one case. */
export function conditionOf({ deviations }: Case, { cases }: CaseForecast): Prose | undefined {
  if (deviations.length > 0) return listed(deviations.map(deviationText));
  const ordinary = cases.flatMap((other) =>
    other.deviations.length === 1 ? other.deviations.map(ordinaryText) : [],
  );
  return ordinary.length > 0
    ? listed([...new Map(ordinary.map((text) => [plain(text), text])).values()])
    : undefined;
}

type TrialMoment = Moment & { readonly planted: readonly PlantedRow[] };

function trialMoment({ subject, resolved }: CaseForecast, { deviations }: Case): TrialMoment {
  const { server, step, world } = runTrial(subject, resolved, deviations);
  const locks = atOnce(locksTaken(step.locks, step.session));
  return { isolation: subject.state.isolation, server, step, locks, planted: world.planted };
}

function figureOf(moments: readonly [TrialMoment, ...TrialMoment[]], answer: Answer): Figure {
  const [own] = moments;
  const lanes = new Lanes(moments, [], () => undefined);
  const planted = moments.flatMap((moment) => moment.planted).reverse();
  const symbols = new Map<string, string>();
  const tables = atOnce(
    tablesOf({
      moments,
      lanes,
      fixtures: [],
      hasRows: false,
      takesVisitors: false,
      label(site, groups) {
        const slots = labelSymbols(site, groups.flat(), planted);
        for (const {
          kind,
          names,
          spots: [spot],
        } of slots)
          if (spot && kind !== 'supremum') symbols.set(siteId(site) + keyId(spot.key), `<${names.record}>`);
        return slots;
      },
      textOf: (access) => innerTextOf(own.step, access) ?? answer.unit.text,
    }),
  );
  const dataLocks = listing(own.locks, (lock) => {
    const row = dataLockOf(lock);
    return lock.kind === 'record'
      ? { ...row, data: symbols.get(siteId(lock) + keyId(lock.key)) ?? row.data }
      : row;
  });
  return { lanes: lanes.all, tables, queues: [], dataLocks };
}
