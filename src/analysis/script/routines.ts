/** The statements inside a stored routine, trigger or event, as a script of their own. */
import type { Catalog } from '../../catalog';
import type { BodyStatement, DataType, Span, Statement } from '../../sql';
import { declaredType, TEXT, type SqlType } from '../../values';
import { categoryOf, statementOf, type Script, type Unit } from './script';

type Locals = ReadonlyMap<string, SqlType>;

interface Place {
  readonly locals: Locals;
  /** The later arms of the branches that it is in. */
  readonly rulesOut: readonly Span[];
}

export function bodyOf(unit: Unit, catalog: Catalog, lineAt: (offset: number) => number): Script | undefined {
  const definition = statementOf(unit);
  if (!definition || !('body' in definition)) return undefined;
  const units = [
    ...statementsIn([definition.body], { locals: outerLocals(definition, catalog), rulesOut: [] }),
  ].map(([statement, { locals, rulesOut }]): Unit => {
    const span = unit.locate(statement.span);
    return {
      ...unit,
      sql: unit.text.slice(statement.span.start, statement.span.end),
      parsed: { kind: 'statement', statement, hasPlaceholders: true },
      line: lineAt(span.start),
      span,
      session: undefined,
      locals,
      rulesOut: rulesOut.map(unit.locate),
    };
  });
  return { kind: 'routine', units };
}

function outerLocals(definition: Statement, catalog: Catalog): Locals {
  if (definition.kind === 'create-routine') {
    return new Map(definition.parameters.map(({ name, type }) => [name.toLowerCase(), typeOf(type)]));
  }
  const columns = definition.kind === 'create-trigger' ? catalog.table(definition.table)?.columns : undefined;
  return new Map(
    ['new', 'old'].flatMap((row) =>
      (columns ?? []).map(({ name, type }) => [`${row}.${name.toLowerCase()}`, type]),
    ),
  );
}

/** Every branch is taken and every loop runs once. Assignments and flow of control lock nothing, and are left out. */
function* statementsIn(body: readonly BodyStatement[], outer: Place): Generator<[Statement, Place]> {
  let place = outer;
  for (const statement of body) {
    switch (statement.kind) {
      case 'declare-variables': {
        const type = typeOf(statement.type);
        const declared = statement.names.map((name) => [name.toLowerCase(), type] as const);
        place = { ...place, locals: new Map([...place.locals, ...declared]) };
        break;
      }
      case 'declare-cursor':
        yield [statement.query, place];
        break;
      case 'block':
      case 'loop':
        yield* statementsIn(statement.body, place);
        break;
      case 'branch':
        for (const { body } of statement.branches) {
          const laterArms = { start: body.at(-1)?.span.end ?? 0, end: statement.span.end };
          yield* statementsIn(body, { ...place, rulesOut: [...place.rulesOut, laterArms] });
        }
        yield* statementsIn(statement.otherwise ?? [], place);
        break;
      case 'declare-handler':
      case 'declare-condition':
      case 'cursor':
      case 'signal':
      case 'leave':
      case 'iterate':
      case 'return':
        break;
      default:
        if (bearsOnLocks(statement)) yield [statement, place];
    }
  }
}

const STEERING = new Set<Statement['kind']>([
  'begin',
  'commit',
  'rollback',
  'set-transaction',
  'call-procedure',
]);

const bearsOnLocks = (statement: Statement): boolean =>
  categoryOf(statement) !== 'control' || STEERING.has(statement.kind);

/** A variable of a type that we don't model must not cost the statements that never use it. */
function typeOf(type: DataType): SqlType {
  try {
    return declaredType(type);
  } catch {
    return TEXT;
  }
}
