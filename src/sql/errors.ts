import type { Span } from './span';

/** The server would refuse the statement, with this error number. */
export class ServerError extends Error {
  constructor(
    readonly code: number,
    message: string,
    readonly span?: Span,
  ) {
    super(message);
  }
}

/** The text is not MySQL, or not yet: the server's error 1064. */
export class ParseError extends ServerError {
  declare readonly span: Span;

  constructor(message: string, span: Span) {
    super(1064, message, span);
  }
}

/** The statement may well be valid, but it is not modelled, or is past one of our limits. */
export class Declined extends Error {
  constructor(
    readonly reason: string,
    readonly span?: Span,
  ) {
    super(reason);
  }
}
