import { ServerError, type Span, type TableName } from '../sql';

/** The server's 1146, with the name that was not found. */
export class UnknownTable extends ServerError {
  constructor(readonly table: TableName) {
    super(1146, `Table '${qualified(table.database, table.name)}' doesn't exist`, table.span);
  }
}

export function qualified(...parts: (string | undefined)[]): string {
  return parts.filter((part) => part !== undefined).join('.');
}

export function wrongOperandCount(expected: number, span: Span): ServerError {
  return new ServerError(1241, `Operand should contain ${expected} column(s)`, span);
}
