import type { Span } from '../../sql';
import type { HostTransaction } from '../found';
import { MAX_PARTS, MAX_STATEMENT_LENGTH } from '../limits';
import { MappedText } from '../mapped-text';
import type { Bindings } from '../placeholders';
import { sizeOf, type Template } from '../template';
import type { Text } from './values';

/** A place where a string is handed over, or else where it is written. */
export interface Use {
  span: Span;
  /** `database`: surely run. `elsewhere`: surely not run as SQL, as in a log. */
  destination: 'database' | 'unknown' | 'elsewhere';
  bindings?: Bindings;
  transaction?: HostTransaction;
  rulesOut?: readonly Span[];
  autocommit?: boolean;
}

interface History {
  origin: Use;
  uses: Use[];
  /** It went into a longer string. */
  absorbed: boolean;
}

/** Every string that the code builds, and what becomes of it. */
export class Strings {
  private readonly histories = new Map<Text, History>();

  /** `locate` says in which transaction, if any, the code at a span runs. */
  constructor(private readonly locate: (span: Span) => Use) {}

  make(parts: Template, span: Span, from: readonly (Text | undefined)[] = [], role?: Text['role']): Text {
    const template = withinLimits(
      parts.filter((part) => !(part instanceof MappedText) || part.text),
      span,
    );
    const text: Text = { kind: 'text', template, span, role };
    this.histories.set(text, { origin: this.locate(span), uses: [], absorbed: false });
    for (const source of from) {
      const history = source && this.histories.get(source);
      if (history) history.absorbed = true;
    }
    return text;
  }

  used(text: Text, use: Use): void {
    this.histories.get(text)?.uses.push(use);
  }

  /** Each string that is complete, with each place where it may be run. An `idle` one is only written there. */
  *finished(): Generator<{ text: Text; use: Use; idle: boolean }> {
    for (const [text, { origin, uses, absorbed }] of this.histories) {
      const sure = uses.filter(({ destination }) => destination === 'database');
      const possible = (uses.length > 0 ? uses : [origin]).filter(
        ({ destination }) => destination === 'unknown',
      );
      for (const use of sure.length > 0 || absorbed ? sure : possible)
        yield { text, use, idle: use === origin };
    }
  }
}

/** Past the limits, a string keeps its opening, and the rest counts as unknown. */
function withinLimits(template: Template, span: Span): Template {
  const { parts, length } = sizeOf(template);
  if (parts <= MAX_PARTS && length <= MAX_STATEMENT_LENGTH) return template;
  const [first] = template;
  const opening = first instanceof MappedText ? [first.slice(0, 1000), MappedText.standIn(' ? ', span)] : [];
  const expression = `over ${MAX_PARTS} parts or ${MAX_STATEMENT_LENGTH} characters`;
  return [...opening, { kind: 'hole', expression, span }];
}
