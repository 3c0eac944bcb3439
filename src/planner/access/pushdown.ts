/** Divides a table's conditions between the lookup key, InnoDB's check on the index record, and the server. */
import type { Index } from '../../catalog';
import { conjunctsOf, contains, isVolatile, sameExpression, type Expression } from '../../resolver';
import { typeName, type SqlType } from '../../values';
import { isExact } from './conditions/bounds';
import { equalitiesOf } from './conditions/equalities';
import { restrictionOf } from './conditions/predicates';
import { isHinted } from './hints';
import { holdsColumn } from './keys';
import type { AccessPath, Lookup, TableAccess } from './path';
import type { Subject } from './subject';

type Division = Pick<TableAccess, 'pushed' | 'residual'>;

export function divideConditions(
  subject: Subject,
  path: AccessPath,
  conditions: readonly Expression[],
  buffered: boolean,
): Division {
  const open = conditions
    .flatMap(conjunctsOf)
    .filter((condition) => path.kind !== 'lookup' || !isGuaranteed(subject, path, condition));
  const index = pushdownIndex(subject, path);
  if (!index) return { pushed: [], residual: open };
  // Behind a join buffer, the earlier tables have no current row while this one is read.
  const isUnavailable = (node: Expression): boolean =>
    node.kind === 'subquery' ||
    node.kind === 'row' ||
    (node.kind === 'column' &&
      (node.source === subject.source ? !holdsColumn(index, node.position) : buffered));
  const isPushable = (condition: Expression): boolean =>
    !contains(condition, isUnavailable) && !isVolatile(condition);
  return {
    pushed: open.flatMap((condition) => pushablePart(condition, isPushable) ?? []),
    residual: open.filter((condition) => !isPushable(condition)),
  };
}

/** Pushdown saves fetching the row, so it is used only behind a secondary record, and in no range of a target. */
function pushdownIndex(subject: Subject, path: AccessPath): Index | undefined {
  const isTarget = subject.source.role === 'target';
  const searches =
    (path.kind === 'range' && !isTarget) ||
    (path.kind === 'lookup' && path.type !== 'const' && path.direction === 'forward');
  if (!searches) return undefined;
  const { index } = path;
  const isVirtual = index.parts.some(({ column }) => column.generated?.stored === false);
  return index.clustered ||
    isVirtual ||
    (subject.isCoveredBy(index) && !isTarget) ||
    isHinted(subject.source, 'NO_ICP', index)
    ? undefined
    : index;
}

/** The strongest consequence of a condition that can be checked on the index record. */
function pushablePart(
  condition: Expression,
  isPushable: (condition: Expression) => boolean,
): Expression | undefined {
  if (isPushable(condition)) return condition;
  if (condition.kind !== 'and' && condition.kind !== 'or') return undefined;
  const operands = condition.operands.flatMap((operand) => pushablePart(operand, isPushable) ?? []);
  const needed = condition.kind === 'or' ? condition.operands.length : 1;
  return operands.length >= needed ? { ...condition, operands } : undefined;
}

/** Whether every record with the lookup's key meets the condition. */
function isGuaranteed({ source }: Subject, { index, parts }: Lookup, condition: Expression): boolean {
  const restriction = restrictionOf(condition, source);
  const [equality] = restriction.kind === 'test' ? equalitiesOf(restriction) : [];
  const position = index.recordParts.findIndex(({ column }) => column === equality?.column);
  const part = parts[position];
  if (!equality || !part || part.orNull || index.recordParts[position]?.prefix !== undefined) return false;
  const { column, value } = equality;
  // The server merges a column's equalities into one class, so a lookup by any member meets them all.
  const isSameClass =
    value.kind === 'column' && part.value.kind === 'column' && !equality.matchesNull && !part.matchesNull;
  if (!isSameClass && !sameExpression(value, part.value)) return false;
  return value.kind === 'constant' ? isExact(column, value) : holdsExactly(column.type, value.type);
}

/** Whether making a key of such a value loses nothing, whatever the value. */
function holdsExactly(column: SqlType, value: SqlType): boolean {
  return (column.kind === 'integer' && value.kind === 'integer') || typeName(column) === typeName(value);
}
