/** A deadlock in sentences, and as a scenario. */
import type { Answer } from '../answer';
import { partiesOf } from '../wording/conflicts';
import { plain, say, type Prose } from '../wording/prose';
import { statementsIn, type Cause } from './cause';
import type { Discovery } from './pairing';

const HEADLINES: Readonly<Record<Cause, string>> = {
  'gap-then-insert': 'lock the same gap, and then wait for each other to insert into it',
  'shared-then-exclusive': 'wait for each other over a shared lock that is to become exclusive',
  'lock-order': 'take the same locks in opposite orders',
};

export function headlineOf({ cause, cycle, parties }: Discovery): string {
  const players = statementsIn(cycle).map(({ session }) => parties.get(session));
  const who =
    new Set(players).size === 1
      ? 'Two copies of one transaction'
      : players.length > 2
        ? `${players.length} transactions`
        : 'Two transactions';
  return cycle.withinStatement
    ? `Two statements that run at the same moment ${HEADLINES[cause]}`
    : `${who} ${HEADLINES[cause]}`;
}

export interface Sentence {
  readonly session: string;
  readonly answer: Answer;
  readonly message: Prose;
  /** The lock that is taken or needed. */
  readonly lock: Prose;
  /** Where it is needed: the session in the way. */
  readonly waitsFor?: string;
}

/** First what each session holds, then what each waits for, in the order in which it happens. */
export function cycleOf({ cycle }: Discovery): Sentence[] {
  const shares = statementsIn(cycle);
  const takings = shares.flatMap(({ session, holds: { answer }, caused }): Timed[] => {
    const {
      blocker: { statement, lock },
      isQueued,
    } = partiesOf(caused);
    return isQueued ? [] : [[statement, { session, answer, lock, message: say`${session} takes ${lock}.` }]];
  });
  const needs = shares.map(({ session, waits: { answer }, wait }): Timed => {
    const {
      waiter: { statement, lock },
      blocker: { session: waitsFor },
    } = partiesOf(wait);
    const message = say`${session} needs ${lock}, and waits for ${waitsFor}.`;
    // A statement that is cut into goes on after the one that cut in.
    const time = cycle.withinStatement ? 2 * cycle.moves.length - statement : statement + 0.5;
    return [time, { session, answer, lock, waitsFor, message }];
  });
  return [...takings, ...needs].sort(([a], [b]) => a - b).map(([, sentence]) => sentence);
}

type Timed = [time: number, Sentence];

export const pathOf = (answer: Answer): string => answer.performance.stage.path;

export function scenarioOf(discovery: Discovery): string {
  const { setUp, moves, withinStatement } = discovery.cycle;
  const comment = (text: string): string => `-- ${text.replace(/[\r\n]+/g, ' ')}`;
  const lines = [
    comment(`${headlineOf(discovery)}.`),
    ...cycleOf(discovery).map(({ message }) => comment(plain(message))),
  ];
  if (withinStatement)
    lines.push(
      comment(
        'The last statement has to start in the middle of the one before, so no order of steps can force this.',
      ),
    );
  lines.push(...setUp.map(({ sql }) => `${sql};`));
  moves.forEach(({ session, cue }, position) => {
    if (moves[position - 1]?.session !== session) lines.push('', `-- session ${session}`);
    const answer = cue.line?.forecast && cue.line.answer;
    if (answer) lines.push(comment(`from ${pathOf(answer).split(/[\\/]/).at(-1)}:${answer.unit.line}`));
    lines.push(`${cue.sql};`);
  });
  return `${lines.join('\n')}\n`;
}
