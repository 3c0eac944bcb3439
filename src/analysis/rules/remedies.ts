/** Ways to let an index serve a condition. */
import type { ScanCause, TableAccess, WantedIndex } from '../../planner';
import { walk, type Expression, type Node, type Span } from '../../sql';
import type { Answer } from '../answer';
import { quote } from '../script/script';
import { columnList } from '../wording/cases';
import { code, say, type Prose } from '../wording/prose';
import { columnsOf, isNewIndex } from './index-advice';
import type { Remedy } from './rule';

export const rootCause = (cause: ScanCause): ScanCause =>
  cause.kind === 'or' ? rootCause(cause.branch) : cause;

function scanCauseOf({ reasons: { chosen } }: TableAccess): ScanCause | undefined {
  return chosen.kind === 'scan' ? rootCause(chosen.cause) : undefined;
}

/** For an OR, the index that its unserved side lacks. */
function wantedBy(access: TableAccess): WantedIndex {
  const { wanted } = access.reasons;
  const cause = scanCauseOf(access);
  const lacksIndex = cause?.kind === 'no-index' || cause?.kind === 'skipped-leftmost-column';
  return lacksIndex && columnsOf(wanted).length === 0 ? { equality: [cause.column], order: [] } : wanted;
}

export function remediesFor(answer: Answer, access: TableAccess): Remedy[] {
  const cause = scanCauseOf(access);
  const wanted = wantedBy(access);
  return [
    ...(cause?.kind === 'string-compared-with-number' ? quoteNumbers(answer, cause.span) : []),
    ...(cause?.kind === 'function-on-column' ? dateAsRange(answer, cause.span) : []),
    ...(columnsOf(wanted).length > 0 ? [{ kind: 'index', table: access.source.table, wanted } as const] : []),
  ];
}

export function adviceFor(answer: Answer, access: TableAccess): Prose {
  const cause = scanCauseOf(access);
  const columns = columnsOf(wantedBy(access));
  switch (cause?.kind) {
    case 'string-compared-with-number':
      return quoteNumbers(answer, cause.span).length > 0
        ? say`Quote the number, so that it is compared as a string.`
        : say`Convert the other side to a string, or give ${code(cause.column.name)} a numeric type.`;
    case 'function-on-column':
      return say`Compare ${code(cause.column.name)} itself, or index the expression.`;
    case 'collation-mismatch':
    case 'incomparable-types':
      return say`Give both sides the type and collation of ${code(cause.column.name)}.`;
    case 'hint':
      return say`Remove the hint.`;
    case 'dictated':
      return say`Too many rows match for ${code(cause.index.name)} to pay. Work through them in batches, by ranges of the primary key.`;
    case 'invisible-index':
      return say`Make ${code(cause.index.name)} visible.`;
    default:
      if (columns.length > 0 && isNewIndex(access.source.table, columns))
        return say`Add an index on ${columnList(columns)}.`;
      return cause?.kind === 'no-where'
        ? say`On a table in use, work through it in batches, by ranges of its key.`
        : say`Find the keys with a plain ${code('SELECT')} first, then lock by key.`;
  }
}

function nodesIn(answer: Answer, { start, end }: Span): Node[] {
  const nodes: Node[] = [];
  if (answer.statement)
    walk(
      answer.statement,
      (node) => void (node.span.start >= start && node.span.end <= end && nodes.push(node)),
    );
  return nodes;
}

function quoteNumbers(answer: Answer, span: Span): Remedy[] {
  const numbers = nodesIn(answer, span).filter(
    (node) => node.kind === 'literal' && /integer|decimal/.test(node.type),
  );
  const [first] = numbers;
  if (!first) return [];
  const whole = { start: first.span.start, end: Math.max(...numbers.map((number) => number.span.end)) };
  const text = numbers
    .map(
      ({ span: { start, end } }, n) =>
        `${answer.unit.text.slice(numbers[n - 1]?.span.end ?? start, start)}'${answer.unit.text.slice(start, end)}'`,
    )
    .join('');
  return [
    {
      kind: 'rewrite',
      title: `Quote the ${numbers.length > 1 ? 'numbers' : 'number'}`,
      answer,
      span: whole,
      text,
    },
  ];
}

function dateAsRange(answer: Answer, span: Span): Remedy[] {
  const comparison = nodesIn(answer, span).find((node) => node.kind === 'comparison');
  if (comparison?.operator !== '=') return [];
  const sides = [comparison.left, comparison.right];
  const call = sides.find(
    (side) => side.kind === 'call' && side.name === 'date' && side.args[0]?.kind === 'column',
  );
  const day = sides.find((side) => side !== call);
  if (call?.kind !== 'call' || !call.args[0] || !day || !isRepeatableDay(day)) return [];
  const [column, value] = [quote(answer.unit, call.args[0].span), quote(answer.unit, day.span)];
  const nextDay = `${value} + INTERVAL 1 DAY`;
  // A mapper file cannot hold a bare `<`.
  const upper = answer.performance.stage.path.endsWith('.xml')
    ? `${nextDay} > ${column}`
    : `${column} < ${nextDay}`;
  const text = `(${column} >= ${value} AND ${upper})`;
  return [{ kind: 'rewrite', title: `Compare ${column} with a range`, answer, span: comparison.span, text }];
}

/** The range names the day twice, which would shift the parameters after a `?`. */
function isRepeatableDay(day: Expression): boolean {
  if (day.kind === 'literal') return /^\d{4}-\d\d-\d\d$/.test(day.value);
  if (day.kind === 'placeholder') return day.text !== '?' && day.text !== '%s';
  return day.kind === 'call' && /^(curdate|current_date|utc_date)$/.test(day.name);
}
