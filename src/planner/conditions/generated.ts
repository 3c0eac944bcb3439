/** An expression that an index holds as a generated column is read from that column. */
import {
  bindTable,
  columnRef,
  type Expression,
  type JoinedSource,
  mapOperands,
  rewrite,
  sameExpression,
  tableColumnOf,
  type TableSource,
} from '../../resolver';
import { isIndexed } from './fold';

export class GeneratedColumns {
  private readonly definitions: readonly { readonly column: Expression; readonly expression: Expression }[];

  constructor(sources: readonly JoinedSource[]) {
    this.definitions = sources.flatMap((source) =>
      source.kind === 'table' ? indexedDefinitions(source) : [],
    );
  }

  /** For a whole term of ORDER BY or GROUP BY. */
  inTerm(term: Expression): Expression {
    const found = this.definitions.find(
      ({ column, expression }) => sameExpression(expression, term) && canStandFor(column, term),
    );
    return found ? { ...found.column, span: term.span } : term;
  }

  /** Only a side of a comparison, BETWEEN or IN is replaced: not that of LIKE or IS NULL. */
  inCondition(condition: Expression): Expression {
    if (this.definitions.length === 0) return condition;
    switch (condition.kind) {
      case 'and':
      case 'or':
        return mapOperands(condition, (operand) => this.inCondition(operand));
      case 'comparison':
      case 'between':
      case 'in':
        return mapOperands(condition, (operand) => this.inTerm(operand));
      default:
        return condition;
    }
  }
}

function indexedDefinitions(source: TableSource): { column: Expression; expression: Expression }[] {
  if (!source.table.columns.some((column) => column.generated)) return [];
  return bindTable(source.table)
    .generated.map(({ column, expression }) => ({
      column: columnRef(source, column.position, column.type, source.span),
      expression: rewrite(expression, (node) => (node.kind === 'column' ? { ...node, source } : undefined)),
    }))
    .filter(({ column, expression }) => isIndexed(column) && expression.kind !== 'column');
}

/** Only the hidden column of a functional index must have the expression's collation too. */
function canStandFor(column: Expression, { type }: Expression): boolean {
  const own = column.type;
  const isFunctional = tableColumnOf(column)?.hidden !== undefined;
  return isFunctional && own.kind === 'string' && type.kind === 'string'
    ? own.collation === type.collation
    : own.kind === type.kind;
}
