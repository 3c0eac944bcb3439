/** "Would this wait?": runs a second statement, from another connection, into the locks of the first. */
import { Server, type Command, type SessionState, type Step, type World } from '../../executor';
import { parseStatement, splitScript } from '../../sql';
import type { Answer } from '../answer';
import { AnalysisCache } from '../cache';
import { parse, type Parsed } from '../script/parsing';
import type { Stepwise } from '../steps';
import type { Case, CaseForecast } from '../witness/forecast';
import { commandOf, connect, runTrial } from '../witness/trial';
import { WitnessWorld, type PlantedRow } from '../witness/world';
import { kindOf } from '../locks/groups';
import { partiesOf, waitText } from '../wording/conflicts';
import { lockName } from '../wording/lock-names';
import { capitalised, code, plain, say, type Prose } from '../wording/prose';
import { meetingOf } from './matrix';
import type { Probe, Verdict } from './types';
import { conditionOf } from './without-rows';

const VISITOR = 'another connection';

const parsed = (sql: string): Parsed => parse(sql, new AnalysisCache());
const unanswered = (reason: string): Probe => ({ verdicts: [{ outcome: 'unknown', why: say`${reason}` }] });

export function* probe(answer: Answer, text: string): Stepwise<Probe> {
  const [only, ...others] = splitScript(text).statements;
  if (!only || others.length > 0) return unanswered('Type one statement.');
  const visitor = parsed(only.text);
  if (visitor.kind === 'problem') return unanswered(visitor.reason);
  const command = { id: answer.performance.answers.length, statement: visitor.statement, sql: only.text };
  const outlook = answer.turn.ranOnRows ? undefined : answer.outlook();
  if (outlook)
    return outlook.kind === 'cases'
      ? withoutRows(outlook, command)
      : unanswered('The locks of the first statement are not known.');
  if (visitor.hasPlaceholders)
    return unanswered('The rows are known here, so give values in place of the placeholders.');
  return { verdicts: [yield* withRows(answer, command)] };
}

function visit(server: Server, { isolation, database }: SessionState, command: Command): Step {
  const { state } = server.connect(VISITOR);
  return server.connect(VISITOR, { ...state, isolation, database, autocommit: false }).execute(command);
}

function* withRows(answer: Answer, command: Command): Stepwise<Verdict> {
  const { id, unit, turn } = answer;
  const { player } = yield* answer.performance.replay({ last: id - 1 });
  // Under autocommit the question is about the time while the statement runs, so it must not commit.
  if (answer.category === 'data' && turn.transaction === undefined && turn.step.locks.length > 0) {
    const sql = 'SET autocommit = 0';
    yield* player.play({ ...unit, sql, text: sql, parsed: parsed(sql) }, id);
  }
  yield* player.play(unit, id);
  const step = visit(player.server, turn.state, command);
  const edge = step.result.outcome === 'waits' ? step.result.blockers[0] : undefined;
  if (!edge) return verdictOf(step);
  const { waiter, blocker } = partiesOf(edge);
  const takenAt = answer.performance.answers[blocker.statement]?.place;
  const why =
    unit.session === undefined
      ? say`It needs ${waiter.lock}, but the first transaction holds ${blocker.lock}.`
      : waitText(edge, answer);
  return { outcome: 'waits', why, takenAt, meeting: meetingOf(edge) };
}

/** For a step that does not wait. */
function verdictOf({ result, resumed }: Step): Verdict {
  if (result.outcome === 'deadlock' || resumed.some((other) => other.result.outcome === 'deadlock'))
    return { outcome: 'deadlock', why: say`It closes a cycle of waits.` };
  if (result.outcome === 'declined') return { outcome: 'unknown', why: say`${result.reason}` };
  if (result.outcome === 'error')
    return { outcome: 'error', why: say`Error ${String(result.error.code)}: ${result.error.message}` };
  return { outcome: 'passes', why: say`Nothing that it needs is locked against it.` };
}

function withoutRows(outlook: CaseForecast, command: Command): Probe {
  const cases = outlook.cases.filter(({ errorCode }) => errorCode === undefined);
  const verdicts = cases.map((current) => ({
    ...inCase(outlook, current, command),
    when: conditionOf(current, outlook),
  }));
  const [first] = verdicts;
  const agree =
    first &&
    verdicts.every(({ outcome, why }) => outcome === first.outcome && plain(why) === plain(first.why));
  const isAnswered = verdicts.some(({ outcome }) => outcome !== 'unknown' && outcome !== 'error');
  return {
    verdicts: agree ? [{ ...first, when: undefined }] : verdicts,
    note: isAnswered
      ? say`Tried on made-up rows. The two statements meet the same row only where they ask for the same key or placeholder; if your rows overlap in other ways, it may wait there too.`
      : undefined,
  };
}

/** A wait for a gap that vanishes once the gap has neighbours depends on the rows. */
function inCase(outlook: CaseForecast, current: Case, command: Command): Verdict {
  const { planted, world } = rehearse(outlook, current, command);
  const meet = (rows: readonly PlantedRow[]): Step => {
    const server = serverOf(outlook, withOnly(rows, world));
    connect(server, outlook.subject).execute({ ...commandOf(outlook.subject), resolved: outlook.resolved });
    return visit(server, outlook.subject.state, command);
  };
  const sparse = meet(planted.filter(({ role }) => role === 'match' || role === 'miss'));
  const edge = sparse.result.outcome === 'waits' ? sparse.result.blockers[0] : undefined;
  if (!edge) return verdictOf(sparse);
  const lock: Prose =
    edge.kind === 'innodb' && edge.blocking.kind === 'record'
      ? say`${lockName(kindOf(edge.blocking))} lock in ${code(edge.blocking.index.name)} of ${code(edge.blocking.table.name)}`
      : say`lock: ${partiesOf(edge).blocker.lock}`;
  const isCertain = meet(planted).result.outcome === 'waits';
  const proviso = isCertain ? '' : ', unless another row lies between their keys';
  return {
    outcome: isCertain ? 'waits' : 'may-wait',
    why: capitalised(say`it runs into the first statement's ${lock}${proviso}.`),
    meeting: meetingOf(edge),
  };
}

const serverOf = ({ subject }: CaseForecast, world: World): Server =>
  new Server({ ...subject.server, catalog: subject.catalog.fork(), world });

/** Runs each statement alone, to learn which rows it would meet. They all have to exist before any is locked. */
function rehearse(
  outlook: CaseForecast,
  { deviations }: Case,
  command: Command,
): { planted: PlantedRow[]; world: WitnessWorld } {
  const { subject, resolved } = outlook;
  const world = new WitnessWorld(
    resolved,
    deviations,
    runTrial(subject, resolved, deviations).world.vacancies,
  );
  const server = serverOf(outlook, world);
  const session = connect(server, subject);
  session.execute({ ...commandOf(subject), resolved });
  session.execute({ id: 0, statement: parseStatement('ROLLBACK'), sql: 'ROLLBACK' });
  const own = world.planted.length;
  visit(server, subject.state, command);
  const isNeeded = ({ role }: PlantedRow, position: number): boolean => position < own || role === 'match';
  return { planted: world.planted.filter(isNeeded), world };
}

/** The same values and the same verdicts on conditions, with a fixed set of rows. */
function withOnly(rows: readonly PlantedRow[], world: WitnessWorld): World {
  const waiting = [...rows];
  return {
    valueOf: (input) => world.valueOf(input),
    matches: (...question) => world.matches(...question),
    isLatecomer: () => false,
    beforeSearch(_, plant) {
      for (const { search, row } of waiting.splice(0)) plant(search.table, row);
    },
  };
}
