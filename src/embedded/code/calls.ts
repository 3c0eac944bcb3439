import type { Span } from '../../sql';
import { MappedText } from '../mapped-text';
import { readAnnotation } from './annotations';
import { bindLater, bindingsOf, destinationOf, handedOver } from './hand-over';
import { append, buildString, type Invocation } from './string-calls';
import type { Strings } from './strings';
import { runsOnPool, type Transactions } from './transactions';
import { asText, type Value } from './values';

export interface Effect {
  result?: Value;
  /** Builders and lists, before and after the call. */
  changed: (readonly [Value, Value])[];
}

/** What each call does to the strings that it is given, and to the transaction around it. */
export class Calls {
  constructor(
    private readonly strings: Strings,
    private readonly transactions: Transactions,
    private readonly file: string,
  ) {}

  run(call: Invocation, callbacks?: () => void): Effect {
    if (call.form === 'annotation') {
      readAnnotation(call, this.strings, this.file);
      return { changed: [] };
    }
    this.transactions.noteSorting(call);
    const effect = this.appended(call) ?? this.built(call) ?? this.handOver(call, callbacks !== undefined);
    if (callbacks) this.transactions.inCallbacks(call, callbacks);
    return effect;
  }

  /** ADO.NET is handed its SQL through a property. */
  assigned(name: string, value: Value | undefined, span: Span): void {
    if (value?.kind === 'text' && name.endsWith('CommandText'))
      this.strings.used(value, this.transactions.locate(span, 'database'));
  }

  private appended(call: Invocation): Effect | undefined {
    // Go's `fmt.Fprintf(&builder, …)` names the builder first.
    const isPrint = /^Fprintf?$/.test(call.name);
    const appending = isPrint
      ? { ...call, name: 'appendFormat', receiver: call.args[0], args: call.args.slice(1) }
      : call;
    const [before, result] = [appending.receiver?.value, append(appending, this.strings)];
    return before && result && { result, changed: [[before, result]] };
  }

  private built(call: Invocation): Effect | undefined {
    const result = buildString(call, this.strings);
    return result && { result, changed: [] };
  }

  private handOver(call: Invocation, hasCallbacks: boolean): Effect {
    const prepared = call.receiver?.value?.kind === 'prepared' ? call.receiver.value : undefined;
    if (prepared) bindLater(call, prepared.bindings);
    const effect: Effect = { result: prepared, changed: [] };
    // The statement runs before those in its callbacks.
    const span = { start: call.span.start, end: ((hasCallbacks && call.args[0]) || call).span.end };
    for (const { text, rest } of handedOver(call.args)) {
      const destination = destinationOf(call, text);
      if (text.role === 'builder' && destination === 'unknown') {
        // The callee may append anything.
        const hole = { kind: 'hole', expression: `${call.name}(…)`, span: call.span } as const;
        effect.changed.push([
          text,
          this.strings.make([...text.template, hole], text.span, [text], 'builder'),
        ]);
        continue;
      }
      if (destination === 'database') this.transactions.ranOn(call);
      const use = Object.assign(this.transactions.locate(span, destination), {
        bindings: bindingsOf(rest),
      });
      if (runsOnPool(call, this.file)) Object.assign(use, { transaction: undefined, autocommit: true });
      this.strings.used(text, use);
      if (destination === 'database') effect.result ??= { kind: 'prepared', bindings: use.bindings };
    }
    const [first] = asText(call.args.find(asText))?.template ?? [];
    const sql = effect.result && first instanceof MappedText ? first.text : undefined;
    if (!hasCallbacks || call.name === 'Promise') this.transactions.called(call, sql);
    return effect;
  }
}
