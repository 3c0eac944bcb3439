/** Follows which transaction the code is in, as far as each function shows it. */
import type { Span } from '../../sql';
import type { HostIsolation, HostTransaction, Pause } from '../found';
import { spanOf, type Node } from './shape';
import type { Invocation } from './string-calls';
import type { Use } from './strings';

const BEGINS =
  /^((must)?begin(x|txx?)?|(begin|start|open|get|new)_?(db_?)?transaction(async)?|mysqli_begin_transaction|trans_?(start|begin)|transaction(scope)?|atomic)$/i;
const ENDS = /^((mysqli_)?(commit|roll_?back)(_?transaction)?(async)?|trans_?(commit|complete|rollback))$/i;
const TAKES_CALLBACK = /transact|^(with|in|run|do|exec)\w*(tx|txn|trx)$|^(tx|txn|atomic|with_lock|begin)$/i;
const TEMPLATE = /(transaction(al)?|tx)_?(template|operator|manager|runner)$/i;
const ANNOTATION = /^\W*(\w+\.)*(transaction(al)?|atomic)\b/i;
const PARAMETER = /\b(tx|trx|txn|Txx?|\w*Transaction(Client)?)\b|^\$?transaction\b(?!\s*:\s*[A-Z])/;
const HANDLE = /(^|[\W_])(tx|trx|txn)$/i;
const SORTS = /^((to|[kau])?sort(ed)?(_?by|with|func)?!?|minmax)$/i;
const SLEEPS = /^(u|time_nano)?sleep(async)?$|^delay$/i;
const NETWORK =
  /^(fetch|axios|got|urlopen|curl_exec|mail)$|(^|\.)(axios|got|requests|httpx|https?|http_?client|rest_?(template|client)|web_?client|Net\.HTTP|Faraday|HTTParty|guzzle|stripe(\.\w+)*)\.(get|post|put|patch|delete|head|request|do|send|exchange|create|start)(_?form|async|fromjsonasync|asjsonasync|stringasync|for\w+)?$|urlopen$/i;

const LEVELS: readonly (readonly [RegExp, HostIsolation])[] = [
  [/read[\s_-]?uncommitted/i, 'READ UNCOMMITTED'],
  [/read[\s_-]?committed/i, 'READ COMMITTED'],
  [/repeatable[\s_-]?read/i, 'REPEATABLE READ'],
  [/serializable/i, 'SERIALIZABLE'],
];

const isolationIn = (text: string): HostIsolation | undefined =>
  LEVELS.find(([pattern]) => pattern.test(text))?.[1];

interface Frame {
  open?: HostTransaction;
  /** Set before the transaction begins. */
  isolation?: HostIsolation;
  /** The function begins its transactions itself, so what is outside them is in none. */
  explicit?: boolean;
  /** The arguments of each `min` so far, and whether anything has been put in order. */
  minima?: string[];
  sorts?: boolean;
  /** What has run in this function outside any transaction that we know of. */
  loose: Use[];
}

/** One arm of a branch. */
export interface Way {
  readonly run: () => void;
  readonly goesOn: boolean;
  readonly rulesOut: Span;
}

export class Transactions {
  private frame: Frame = { loose: [] };
  private rulesOut: readonly Span[] = [];

  private get open(): HostTransaction | undefined {
    return this.frame.open;
  }

  private set open(transaction: HostTransaction | undefined) {
    this.frame.open = transaction;
  }

  /** A use at this point of the code. */
  locate(span: Span, destination: Use['destination'] = 'unknown'): Use {
    const use = { span, destination, transaction: this.open, rulesOut: this.rulesOut };
    if (!this.open && !this.frame.explicit) this.frame.loose.push(use);
    return use;
  }

  /** Runs a function's body. A closure is in the transaction around it, and cannot end it. */
  inFunction(annotations: readonly Node[], parameters: readonly Node[], body: () => void): void {
    const outer = this.frame;
    this.frame = { open: outer.open, sorts: outer.sorts, loose: [] };
    const annotation = annotations.find(({ text }) => ANNOTATION.test(text));
    const parameter = parameters.find(({ text }) => isTransactionParameter(text));
    const opener = annotation ?? parameter;
    if (opener && !this.open && !/NOT_SUPPORTED|NEVER|\bSUPPORTS/.test(opener.text))
      this.begin(spanOf(opener), opener.text);
    body();
    this.frame = outer;
  }

  /** Runs the callbacks of a call, in a transaction if the call makes one for them. */
  inCallbacks(call: Invocation, callbacks: () => void): void {
    const before = this.open;
    const makesOne = TAKES_CALLBACK.test(call.name) || TEMPLATE.test(call.receiver?.expression ?? '');
    if (makesOne && !before) this.begin(call.span, argumentsOf(call));
    callbacks();
    this.open = before;
  }

  /** What a `with` or a `using` begins ends with its block. */
  inResource(block: () => void): void {
    const before = this.open;
    block();
    if (!before) this.open = undefined;
  }

  /** A transaction stays open if it does in any arm that reaches the code below. */
  inBranch(arms: readonly Way[], exhaustive: boolean): void {
    const [before, outer] = [this.open, this.rulesOut];
    const after = arms.map(({ run, goesOn, rulesOut }) => {
      [this.open, this.rulesOut] = [before, [...outer, rulesOut]];
      run();
      return goesOn ? this.open : undefined;
    });
    this.rulesOut = outer;
    this.open = after.find(Boolean) ?? (exhaustive ? undefined : before);
  }

  /** SQL that is run on something named `tx` is in a transaction, wherever that came from. */
  ranOn({ receiver }: Invocation): void {
    if (!this.open && receiver && HANDLE.test(receiver.expression)) this.begin(receiver.span, '');
  }

  /** Sorting, or taking the `min` and `max` of the same values, is how code agrees on an order for its locks. */
  noteSorting(call: Invocation): void {
    const { frame } = this;
    const operands = (): string => `${call.receiver?.expression} ${argumentsOf(call)}`;
    if (/^min(Of)?$/i.test(call.name)) (frame.minima ??= []).push(operands());
    const isSorting = /^max(Of)?$/i.test(call.name)
      ? frame.minima?.includes(operands())
      : SORTS.test(call.name) || /^sort$/.test(call.receiver?.expression ?? '');
    if (!isSorting) return;
    frame.sorts = true;
    if (this.open) this.open.sorts = true;
  }

  /** Takes note of a call without callbacks. `sql` is the text that it is handed, if any. */
  called(call: Invocation, sql = ''): void {
    const { name, span } = call;
    const written = argumentsOf(call);
    const stopsAutocommit = /^(set_?)?autocommit$/i.test(name) && /^(false|0)$/i.test(written);
    if (BEGINS.test(name) || stopsAutocommit || /^\s*(BEGIN|START TRANSACTION)\b[^.]{0,40}$/i.test(sql)) {
      if (!this.open) this.begin(span, written);
    } else if (ENDS.test(name) || /^\s*(COMMIT|ROLLBACK)\s*;?\s*$/i.test(sql))
      this.end(span, /commit|complete/i.test(name + sql));
    else if (/isolation/i.test(name) || /^\s*SET\b.*\bISOLATION\b/i.test(sql))
      this.setIsolation(isolationIn(sql || written));
    else this.open?.pauses.push(...pauseOf(call));
  }

  private begin(span: Span, options: string): void {
    this.frame.explicit = true;
    this.open = {
      span,
      isolation: isolationIn(options) ?? this.frame.isolation,
      pauses: [],
      sorts: this.frame.sorts,
    };
  }

  /** Python's drivers, among others, begin by themselves: a commit is all that shows the transaction. */
  private end(span: Span, commits: boolean): void {
    const transaction = { span, isolation: this.frame.isolation, pauses: [], sorts: this.frame.sorts };
    if (!this.open && !this.frame.explicit)
      for (const use of this.frame.loose) use.transaction = use.autocommit ? undefined : transaction;
    // A rollback is mostly on a path of its own, and a commit further down is for the same statements.
    if (commits) this.frame.loose = [];
    this.open = undefined;
  }

  private setIsolation(level: HostIsolation | undefined): void {
    this.frame.isolation = level;
    if (this.open) this.open.isolation ??= level;
  }
}

const argumentsOf = ({ args }: Invocation): string => args.map(({ expression }) => expression).join(', ');

/** A class named `Transaction` may as well be a payment, so its bare name is not enough. */
function isTransactionParameter(text: string): boolean {
  const isOptional = /\?|\bnull\b|\bNone\b|\bnil\b/.test(text);
  const isBusiness =
    /(^|\s)(?!I?Db|MySql|Sql|Database)\w*Transaction\b/.test(text) && !/\b(tx|trx|txn|t)\b/.test(text);
  return PARAMETER.test(text) && !isOptional && !isBusiness;
}

function pauseOf({ name, receiver, args, span }: Invocation): Pause[] {
  const callee = [receiver?.expression, name]
    .filter(Boolean)
    .join('.')
    .replace(/\s+|\$/g, '')
    .replace(/->|::/g, '.');
  const isTimer = name === 'Promise' && args.some(({ expression }) => expression.includes('setTimeout'));
  if (SLEEPS.test(name) || isTimer) return [{ kind: 'sleep', callee: isTimer ? 'setTimeout' : callee, span }];
  return NETWORK.test(callee.replace(/(^|\.)[_@]/g, '$1')) ? [{ kind: 'network', callee, span }] : [];
}

/** A pool lends a connection for one statement, so that statement commits by itself. */
export function runsOnPool({ receiver, name }: Invocation, file: string): boolean {
  const [handle = ''] = /\w+$/.exec(receiver?.expression ?? '') ?? [];
  if (/pool$/i.test(handle)) return /^(query|execute)$/.test(name);
  return (
    /^(Query|Exec|Get|Select)/.test(name) &&
    /^db$/i.test(handle) &&
    new RegExp(`\\b${handle}\\s+\\*sqlx?\\.DB\\b`).test(file)
  );
}
