/** What the interpreter knows of a value. Of most it knows nothing, and has `undefined`. */
import type { Span } from '../../sql';
import type { Bindings } from '../placeholders';
import type { Hole, Template } from '../template';
import type { Scope } from './scope';

export type Value = Text | List | Prepared | { kind: 'class'; members: Scope };

export interface Text {
  kind: 'text';
  template: Template;
  span: Span;
  /** A `builder` changes in place. A `fragment` is spliced into a tagged template, where a string is bound. */
  role?: 'builder' | 'fragment';
}

export interface List {
  kind: 'list';
  items: readonly Operand[];
}

/** What a call that was handed SQL returns. Later calls on it may bind the arguments. */
export interface Prepared {
  kind: 'prepared';
  bindings: Bindings;
}

/** A value together with how the code writes it. */
export interface Operand {
  value: Value | undefined;
  expression: string;
  span: Span;
  /** Of a named argument, or an entry of a map. */
  key?: string;
  /** Of an item that is added to its list only under a condition. */
  condition?: Condition;
}

export interface Condition {
  condition: string;
  span: Span;
}

export const asText = (operand: Pick<Operand, 'value'> | undefined): Text | undefined =>
  operand?.value?.kind === 'text' ? operand.value : undefined;

export const asList = (operand: Pick<Operand, 'value'> | undefined): List | undefined =>
  operand?.value?.kind === 'list' ? operand.value : undefined;

export const holeFor = ({ expression }: Operand, span: Span): Hole => ({ kind: 'hole', expression, span });

/** What an operand adds to a string. `span` is its place in that string. */
export function templateOf(operand: Operand, span = operand.span): Template {
  return asText(operand)?.template ?? [holeFor(operand, span)];
}

/** A field that starts empty is filled in somewhere that we do not see. */
export const unlessBlank = (value: Value | undefined): Value | undefined =>
  value?.kind === 'text' && value.template.length === 0 ? undefined : value;
