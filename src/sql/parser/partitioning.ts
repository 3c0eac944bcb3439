import type { Expression, PartitionDefinition, Partitioning, PartitionScheme } from '../ast';
import type { Cursor } from './cursor';
import { expression } from './expression';
import { wholeNumber } from './literals';
import { name } from './names';
import { skipOptionValue, tableOptions } from './table-options';

export function partitioning(cursor: Cursor): Partitioning | undefined {
  const { start } = cursor;
  const main = scheme(cursor, 'PARTITION');
  if (!main) return undefined;
  return {
    ...main,
    subpartitioning: scheme(cursor, 'SUBPARTITION'),
    partitions: cursor.at('(', 'PARTITION') ? partitionDefinitions(cursor) : [],
    span: cursor.spanFrom(start),
  };
}

function scheme(cursor: Cursor, level: 'PARTITION' | 'SUBPARTITION'): PartitionScheme | undefined {
  const { start } = cursor;
  if (!cursor.accept(level, 'BY')) return undefined;
  const linear = cursor.accept('LINEAR');
  const method = cursor.expectAny('RANGE', 'LIST', 'HASH', 'KEY');
  if (cursor.at('ALGORITHM')) skipOptionValue(cursor);
  return {
    method,
    linear,
    byColumns: cursor.accept('COLUMNS'),
    expressions: cursor.bracketedItems(expression),
    count: cursor.accept(`${level}S`) ? wholeNumber(cursor) : undefined,
    span: cursor.spanFrom(start),
  };
}

export function partitionDefinitions(cursor: Cursor): PartitionDefinition[] {
  return cursor.bracketedList(partitionDefinition);
}

function partitionDefinition(cursor: Cursor): PartitionDefinition {
  const { start } = cursor;
  cursor.expect('PARTITION');
  const definition = {
    name: name(cursor, 'a partition name'),
    lessThan: cursor.accept('VALUES', 'LESS', 'THAN') ? upperBounds(cursor) : undefined,
    values: cursor.accept('VALUES', 'IN') ? cursor.bracketedList(expression) : undefined,
  };
  tableOptions(cursor);
  if (cursor.at('(')) cursor.bracketedList(skipSubpartition);
  return { ...definition, span: cursor.spanFrom(start) };
}

function upperBounds(cursor: Cursor): (Expression | 'maxvalue')[] {
  if (cursor.accept('MAXVALUE')) return ['maxvalue'];
  return cursor.bracketedList(() => cursor.acceptAny('MAXVALUE') ?? expression(cursor));
}

function skipSubpartition(cursor: Cursor): void {
  cursor.expect('SUBPARTITION');
  name(cursor);
  tableOptions(cursor);
}
