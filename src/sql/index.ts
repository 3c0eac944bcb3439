export type * from './ast';
export { Declined, ParseError, ServerError } from './errors';
export { shiftSpan, type Span } from './span';
