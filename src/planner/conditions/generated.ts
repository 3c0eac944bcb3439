/** An expression that an index holds as a generated column is read from that column. */
import {
  bindTable,
  columnRef,
  type Expression,
  isVolatile,
  type JoinedSource,
  mapOperands,
  nodesOf,
  operandsOf,
  rewrite,
  sameExpression,
  sourcesOf,
  tableColumnOf,
  type TableSource,
} from '../../resolver';
import type { SqlType } from '../../values';
import { isIndexed } from './fold';

interface Definition {
  readonly column: Expression;
  readonly expression: Expression;
}

export class GeneratedColumns {
  private readonly definitions: readonly Definition[];

  constructor(sources: readonly JoinedSource[]) {
    this.definitions = sources.flatMap((source) =>
      source.kind === 'table' ? indexedDefinitions(source) : [],
    );
  }

  /** For a whole term of ORDER BY or GROUP BY. */
  inTerm(term: Expression): Expression {
    return this.columnFor(term, [term]) ?? term;
  }

  /** Only what a comparison, BETWEEN or IN sets against constants is replaced: not so under LIKE, IS NULL or `<=>`. */
  inCondition(condition: Expression): Expression {
    if (this.definitions.length === 0) return condition;
    switch (condition.kind) {
      case 'and':
      case 'or':
        return mapOperands(condition, (operand) => this.inCondition(operand));
      case 'comparison':
        return condition.operator === '<=>' ? condition : this.inTest(condition);
      case 'between':
      case 'in':
        return isFixed(condition.operand) ? condition : this.inTest(condition);
      default:
        return condition;
    }
  }

  private inTest(test: Expression): Expression {
    const operands = operandsOf(test);
    const [term, ...others] = operands.filter((operand) => !isFixed(operand));
    if (!term || others.length > 0) return test;
    const typed = operands.filter(
      (operand) => operand !== term && !nodesOf(operand, 'input').some(isPlaceholder),
    );
    const column = this.columnFor(term, typed);
    if (!column) return test;
    return mapOperands(test, (operand) => (operand === term ? column : boundFor(column, operand)));
  }

  /** It is the type of `values`, and not that of the term, which must be of the column's kind. */
  private columnFor(term: Expression, values: readonly Expression[]): Expression | undefined {
    const found = this.definitions.find(
      ({ column, expression }) =>
        sameExpression(unwrapped(expression, term), term) &&
        values.every(({ type }) => kindOf(type) === kindOf(column.type)) &&
        collatesAlike(column, term),
    );
    return found && { ...found.column, span: term.span };
  }
}

function indexedDefinitions(source: TableSource): Definition[] {
  if (!source.table.columns.some((column) => column.generated)) return [];
  return bindTable(source.table)
    .generated.map(({ column, expression }) => ({
      column: columnRef(source, column.position, column.type, source.span),
      expression: rewrite(expression, (node) => (node.kind === 'column' ? { ...node, source } : undefined)),
    }))
    .filter(({ column, expression }) => isIndexed(column) && expression.kind !== 'column');
}

const isFixed = (operand: Expression): boolean => sourcesOf(operand).size === 0 && !isVolatile(operand);

const isPlaceholder = (operand: Expression): boolean =>
  operand.kind === 'input' && operand.name.kind === 'placeholder';

/** The application is taken to bind a value of the indexed column's type. */
function boundFor(column: Expression, operand: Expression): Expression {
  return operand.kind === 'input' && isPlaceholder(operand)
    ? { ...operand, type: column.type, role: { ...operand.role, column: tableColumnOf(column) } }
    : operand;
}

/** What a definition needs to make JSON fit an index, from the outside in. A query may leave them out. */
const WRAPPERS = ['COLLATE', 'CAST', 'JSON_UNQUOTE'];

function unwrapped(definition: Expression, term: Expression): Expression {
  const isCall = (expression: Expression, name: string): boolean =>
    expression.kind === 'application' && expression.name === name;
  return WRAPPERS.reduce(
    (inner, name) => (isCall(inner, name) && !isCall(term, name) ? (operandsOf(inner)[0] ?? inner) : inner),
    definition,
  );
}

function kindOf({ kind }: SqlType): 'integer' | 'decimal' | 'float' | 'string' {
  if (kind === 'year' || kind === 'bit') return 'integer';
  return kind === 'integer' || kind === 'decimal' || kind === 'float' ? kind : 'string';
}

/** Only the hidden column of a functional index must have the term's collation. */
function collatesAlike(column: Expression, { type }: Expression): boolean {
  if (tableColumnOf(column)?.hidden === undefined || column.type.kind !== 'string') return true;
  return column.type.collation.name === (type.kind === 'string' ? type.collation.name : 'utf8mb4_bin');
}
