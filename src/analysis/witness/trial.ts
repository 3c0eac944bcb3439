/** One run of one statement on made-up rows, with the plan of a large table. */
import type { Catalog } from '../../catalog';
import { Server, type Command, type Session, type SessionState, type Step } from '../../executor';
import type { ResolvedStatement, TableSource } from '../../resolver';
import { Declined, type Statement } from '../../sql';
import type { SqlType } from '../../values';
import { MAX_VACANCIES, MAX_WITNESSED_ROWS } from '../limits';
import { dataPartOf } from '../script/queries';
import { UNNAMED_SESSION } from '../script/script';
import { dictate } from '../server-plan';
import type { ServerAccess, ServerSettings } from '../settings';
import type { Deviation } from './deviation';
import { WitnessWorld, type Vacancy } from './world';

/** A statement that reads or writes rows, and all that its locks depend on besides the rows. */
export interface Subject {
  readonly statement: Statement;
  readonly text: string;
  readonly locals: ReadonlyMap<string, SqlType> | undefined;
  readonly catalog: Catalog;
  readonly state: SessionState;
  readonly server: ServerSettings | undefined;
  readonly serverPlan: readonly ServerAccess[] | undefined;
}

export interface Trial {
  /** The statement's transaction is still open in it, so another session can run into its locks. */
  readonly server: Server;
  readonly world: WitnessWorld;
  readonly step: Step;
  readonly text: string;
}

/** It has the name of the script's own connection, so that it sees the script's temporary tables. */
export const WITNESS_SESSION = UNNAMED_SESSION;

/** Throws what the resolver throws. */
export function resolve(subject: Subject): ResolvedStatement {
  const command = commandOf({ ...subject, statement: dataPartOf(subject.statement) ?? subject.statement });
  return connect(new Server({ catalog: subject.catalog }), subject).prepare(command);
}

/** Which keys a statement needs vacant shows only as it runs, so a trial in which one was not starts again. */
export function runTrial(
  subject: Subject,
  resolved: ResolvedStatement,
  deviations: readonly Deviation[],
): Trial {
  const vacancies: Vacancy[] = [];
  while (vacancies.length <= MAX_VACANCIES) {
    const trial = runIn(new WitnessWorld(resolved, deviations, vacancies), subject, resolved);
    if (trial.world.spoiled.length === 0) return trial;
    vacancies.push(...trial.world.spoiled);
  }
  throw new Declined('Without rows, no made-up ones could be found that leave room for its keys');
}

function runIn(world: WitnessWorld, subject: Subject, resolved: ResolvedStatement): Trial {
  const { catalog, serverPlan } = subject;
  const dictatedAccess = serverPlan && ((source: TableSource) => dictate(serverPlan, source));
  const server = new Server({
    ...subject.server,
    catalog: catalog.fork(),
    world,
    dictatedAccess,
    lenientDdl: true,
  });
  const step = connect(server, subject).execute({ resolved, ...commandOf(subject) });
  return { server, world, step, text: subject.text };
}

export function connect(server: Server, { state }: Subject): Session {
  // Under autocommit, SERIALIZABLE leaves plain reads alone, which is all that sets it apart.
  const isAlone = state.autocommit && state.transaction === undefined;
  const isolation = isAlone && state.isolation === 'SERIALIZABLE' ? 'REPEATABLE READ' : state.isolation;
  return server.connect(WITNESS_SESSION, { ...state, isolation, transaction: 0 });
}

export function commandOf({ statement, text, locals }: Subject): Command {
  return { id: 0, statement: abridged(statement), sql: text, locals };
}

function abridged(statement: Statement): Statement {
  if (statement.kind !== 'insert' || statement.source.kind !== 'rows') return statement;
  return { ...statement, source: { kind: 'rows', rows: statement.source.rows.slice(0, MAX_WITNESSED_ROWS) } };
}
