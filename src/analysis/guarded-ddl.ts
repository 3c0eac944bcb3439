/**
 * MySQL has no `ADD COLUMN IF NOT EXISTS`, so a migration asks `information_schema`, and then runs its DDL
 * through PREPARE or a procedure. We don't evaluate the question: such DDL is taken to run if it fits the schema.
 */
import type { Catalog, DdlOptions } from '../catalog';
import {
  Declined,
  parseStatement,
  ServerError,
  type BodyStatement,
  type CallProcedure,
  type Expression,
} from '../sql';
import { MAX_GUARDED_DDL_LENGTH, MAX_GUARDED_DEPTH } from './limits';

type Outcome = 'changed' | 'unchanged' | 'refused';

/** The texts that each variable or prepared statement may have. */
type Texts = Map<string, readonly string[]>;

interface Frame extends Pick<DdlOptions, 'sql' | 'origin'> {
  readonly locals: Texts;
  readonly depth: number;
}

/** Follows the SET, PREPARE, EXECUTE and CALL statements of one file. */
export class GuardedDdl {
  private readonly userVariables: Texts = new Map();
  private readonly prepared: Texts = new Map();

  constructor(private readonly catalog: Catalog) {}

  follow(sql: string, origin: DdlOptions['origin']): void {
    this.runText({ sql, origin, locals: new Map(), depth: 0 });
  }

  private runText(frame: Frame): Outcome {
    return unlessRefused(() => this.run(parseStatement(frame.sql), frame));
  }

  private run(statement: BodyStatement, frame: Frame): Outcome {
    switch (statement.kind) {
      case 'set':
        for (const { target, value } of statement.assignments) {
          const variables = target.kind === 'variable' ? this.userVariables : frame.locals;
          variables.set(target.name.toLowerCase(), this.textsOf(value, frame));
        }
        return 'unchanged';
      case 'prepare':
        this.prepared.set(statement.name.toLowerCase(), this.textsOf(statement.source, frame));
        return 'unchanged';
      case 'execute':
        return firstChange(this.prepared.get(statement.name.toLowerCase()) ?? [], (sql) =>
          this.runText(nested(frame, sql)),
        );
      case 'call-procedure':
        return this.call(statement, frame);
      case 'block':
        return this.runAll(statement.body, frame);
      case 'branch': {
        const bodies = [...statement.branches.map(({ body }) => body), statement.otherwise ?? []];
        return firstChange(bodies, (body) => this.runAll(body, frame));
      }
      case 'create-table':
      case 'alter-table':
      case 'rename-table':
      case 'drop-table':
        this.catalog.apply(statement, { sql: frame.sql, origin: frame.origin, foreignKeyChecks: false });
        return 'changed';
      default:
        return 'unchanged';
    }
  }

  /** DDL that does not fit shows that its guard was false, so the rest behind that guard is left out too. */
  private runAll(body: readonly BodyStatement[], frame: Frame): Outcome {
    let outcome: Outcome = 'unchanged';
    for (const statement of body) {
      const next = unlessRefused(() => this.run(statement, frame));
      if (next === 'refused') break;
      if (next === 'changed') outcome = next;
    }
    return outcome;
  }

  private call({ procedure, args }: CallProcedure, frame: Frame): Outcome {
    const routine = this.catalog.routine('procedure', procedure);
    if (!routine) return 'unchanged';
    const { parameters, body } = routine.definition;
    const inner = nested(frame, routine.sql);
    parameters.forEach(({ name }, n) => inner.locals.set(name.toLowerCase(), this.textsOf(args[n], frame)));
    return this.run(body, inner);
  }

  private textsOf(expression: Expression | undefined, frame: Frame): readonly string[] {
    const either = (choices: readonly (Expression | undefined)[]): string[] => [
      ...new Set(choices.flatMap((choice) => this.textsOf(choice, frame))),
    ];
    switch (expression?.kind) {
      case 'literal':
        return [expression.value];
      case 'variable':
        return this.userVariables.get(expression.name) ?? [];
      case 'column':
        return frame.locals.get(expression.name.toLowerCase()) ?? [];
      case 'case':
        return either([...expression.branches.map(({ then }) => then), expression.otherwise]);
      case 'subquery': {
        const [item] = expression.query.kind === 'select' ? expression.query.items : [];
        return item?.kind === 'star' ? [] : this.textsOf(item?.expression, frame);
      }
      case 'call': {
        if (expression.name === 'if') return either(expression.args.slice(1));
        const parts =
          expression.name === 'concat' ? expression.args.map((arg) => this.textsOf(arg, frame)) : [[]];
        const text = parts.every(({ length }) => length === 1) ? parts.join('') : undefined;
        return text !== undefined && text.length <= MAX_GUARDED_DDL_LENGTH ? [text] : [];
      }
      default:
        return [];
    }
  }
}

function nested({ origin, depth }: Frame, sql: string): Frame {
  if (depth >= MAX_GUARDED_DEPTH) throw new Declined('Procedures are nested too deeply');
  return { sql, origin, locals: new Map(), depth: depth + 1 };
}

function unlessRefused(run: () => Outcome): Outcome {
  try {
    return run();
  } catch (error) {
    if (error instanceof ServerError || error instanceof Declined) return 'refused';
    throw error;
  }
}

function firstChange<T>(choices: readonly T[], run: (choice: T) => Outcome): Outcome {
  let outcome: Outcome = 'unchanged';
  for (const choice of choices) {
    const next = run(choice);
    if (next === 'changed') return next;
    if (next === 'refused') outcome = next;
  }
  return outcome;
}
