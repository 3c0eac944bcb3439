import type { Span } from '../../sql';
import { MAX_NESTING } from '../limits';
import { MappedText } from '../mapped-text';
import type { Template } from '../template';
import { Branches, type Arm } from './branches';
import { Calls } from './calls';
import { Scope } from './scope';
import { children, exitOf, isConstructor, spanOf } from './shape';
import type { Branch, Call, FunctionShape, Interpolation, Node, Shape, Syntax } from './shape';
import { extended, reworked } from './string-calls';
import { Strings } from './strings';
import { Transactions, type Way } from './transactions';
import {
  asList,
  asText,
  holeFor,
  templateOf,
  unlessBlank,
  type Operand,
  type Text,
  type Value,
} from './values';

type ShapeOf<Kind> = Extract<Shape, { kind: Kind }>;

const SELF = /^(\$?this|self|static|cls)$/;
const EXPRESSION_LENGTH = 200;
/** Kotlin's `buildString { append(…) }` appends to a builder that has no name. */
const IMPLICIT_BUILDER = 'this@buildString';

/**
 * Runs a file's code once, in outline, to learn which strings it builds and where they go. Every loop runs
 * once, every function runs where it is defined, and the arms of a branch are joined into optional parts.
 */
export class Interpreter {
  private readonly transactions = new Transactions();
  readonly strings = new Strings((span) => this.transactions.locate(span));
  /** Code that is nested too deeply to follow. */
  readonly tooDeep: Span[] = [];
  private readonly branches = new Branches(this.strings);
  private readonly calls: Calls;
  private scope = new Scope('file');
  private classAnnotations: readonly Node[] = [];
  /** Functions at the top of the file or of a class wait until all constants are known, and constructors go first. */
  private readonly postponed = { constructors: [] as (() => void)[], others: [] as (() => void)[] };
  /** The variable behind a builder or a list, so that a chain of calls can go on appending to it. */
  private readonly holders = new WeakMap<Value, string>();
  private depth = 0;
  private endOfFunction = Infinity;

  constructor(
    private readonly syntax: Syntax,
    private readonly file: string,
  ) {
    this.calls = new Calls(this.strings, this.transactions, file);
  }

  run(root: Node): void {
    this.hoist(root);
    this.evaluate(root);
    const { constructors, others } = this.postponed;
    for (let run; (run = constructors.pop() ?? others.pop());) run();
  }

  private read(node: Node): Shape | undefined {
    return Object.hasOwn(this.syntax, node.type) ? this.syntax[node.type]?.(node) : undefined;
  }

  private evaluate(node: Node | undefined): Value | undefined {
    if (!node) return undefined;
    if (this.depth >= MAX_NESTING) return void this.tooDeep.push(spanOf(node));
    this.depth += 1;
    const shape = this.read(node);
    const value = shape ? this.evaluateShape(shape, node) : this.evaluateChildren(node);
    this.depth -= 1;
    return value;
  }

  /** Parentheses, `await` and the like have the value of their one child. */
  private evaluateChildren(node: Node): Value | undefined {
    const values = children(node).map((child) => this.evaluate(child));
    return values.length === 1 ? values[0] : undefined;
  }

  private evaluateShape(shape: Shape, node: Node): Value | undefined {
    switch (shape.kind) {
      case 'string':
        return this.string(shape, node);
      case 'concatenation':
        return this.concatenate(
          shape.operands.map((operand) => this.operand(operand)),
          spanOf(node),
        );
      case 'name':
        return this.variable(shape.name);
      case 'member':
        return this.member(shape, node);
      case 'list':
        return {
          kind: 'list',
          items: shape.items.map((item, at) => ({ key: shape.keys?.[at], ...this.operand(item) })),
        };
      case 'entry':
        return this.evaluate(shape.value);
      case 'same':
        return this.evaluate(shape.as);
      case 'call':
        return this.call(shape, node);
      case 'branch':
        return this.branch(shape, node);
      case 'assignment':
        return void this.assign(shape, node);
      case 'declaration':
        return void this.declareEmpty(shape, node);
      case 'loop':
        this.hide(shape.variable);
        return void this.evaluateChildren(node);
      case 'function':
        return void this.define(shape, node);
      case 'class':
        return void this.defineClass(shape);
      case 'resource':
        return void this.transactions.inResource(() => this.evaluateChildren(node));
      case 'ignored':
        return undefined;
    }
  }

  private operand(node: Node): Operand {
    const shape = /argument|pair|element|infix|enum_assignment/.test(node.type) ? this.read(node) : undefined;
    if (shape?.kind === 'entry' && shape.value)
      return { ...this.operand(shape.value), key: shape.key.replace(/^[:"']+|["']$/g, '') };
    return { value: this.evaluate(node), ...this.written(node) };
  }

  private written(node: Node): Pick<Operand, 'expression' | 'span'> {
    const span = spanOf(node);
    const expression = this.file.slice(span.start, Math.min(span.end, span.start + EXPRESSION_LENGTH));
    return { expression: expression.replace(/\s+/g, ' '), span };
  }

  /** In a tagged template, only a fragment of SQL is spliced in. Anything else is bound as a value. */
  private string({ parts }: ShapeOf<'string'>, node: Node, isTagged = false): Text {
    const spliced: Text[] = [];
    const interpolate = ({ span, expression }: Interpolation): Template => {
      const operand =
        typeof expression === 'string'
          ? { value: this.variable(expression), expression, span }
          : this.operand(expression);
      const text = asText(operand);
      if (!text || (isTagged && text.role !== 'fragment')) return [holeFor(operand, span)];
      spliced.push(text);
      return text.template;
    };
    const template = parts.flatMap((part) => (part instanceof MappedText ? part : interpolate(part)));
    const last = parts.at(-1);
    // A heredoc's text lies beyond its node.
    const end = last instanceof MappedText ? last.toFile({ start: 0, end: last.text.length }).end : 0;
    return this.strings.make(
      template,
      { start: node.startIndex, end: Math.max(node.endIndex, end) },
      spliced,
    );
  }

  private concatenate(operands: readonly Operand[], span: Span): Value | undefined {
    if (operands.every(asList))
      return { kind: 'list', items: operands.flatMap((operand) => asList(operand)?.items ?? []) };
    if (!operands.some(asText)) return undefined;
    return this.strings.make(
      operands.flatMap((operand) => templateOf(operand)),
      span,
      operands.map(asText),
    );
  }

  private variable(name: string): Value | undefined {
    const members = SELF.test(name) ? this.scope.enclosingClass() : undefined;
    if (members) return { kind: 'class', members };
    const value = this.scope.lookUp(name);
    if (value) this.holders.set(value, name);
    return value;
  }

  private member({ object, name }: ShapeOf<'member'>, node: Node): Value | undefined {
    const assigned = this.variable(this.written(node).expression);
    if (assigned) return assigned;
    const owner = object ? this.evaluate(object) : this.variable('this');
    if (owner?.kind === 'class') return owner.members.member(name);
    if (owner?.kind === 'list') return owner.items.find(({ key }) => key === name)?.value;
    return owner?.kind === 'prepared' ? owner : undefined;
  }

  private assign({ target, value: source, appends }: ShapeOf<'assignment'>, node: Node): void {
    if (!target || /pattern|^list_literal$/.test(target.type)) {
      this.evaluate(source);
      return this.hide(target);
    }
    const name = target.text;
    const variable = appends ? this.scope.toChange(name) : this.scope.declare(name);
    const before = appends ? this.operand(target) : { value: variable.value, ...this.written(target) };
    variable.initialise = undefined;
    const operand = source && this.operand(source);
    const span = extended(asText(before)?.span ?? before.span, spanOf(node));
    const value =
      operand &&
      (appends
        ? this.concatenate([before, operand], span)
        : (operand.value ?? reworked(before, operand, span, this.strings)));
    this.branches.set(variable, this.scope.kind === 'class' ? unlessBlank(value) : value);
    this.calls.assigned(name, value, spanOf(node));
  }

  /** The names in a pattern or a parameter get values that we do not know. */
  private hide(pattern: Node | undefined): void {
    for (const name of pattern?.text.split('=')[0]?.match(/[\w$]+/g) ?? [])
      this.branches.set(this.scope.declare(name), undefined);
  }

  private declareEmpty({ target, initial }: ShapeOf<'declaration'>, node: Node): void {
    if (!target || this.scope.kind !== 'function') return;
    const role = initial === 'builder' ? initial : undefined;
    const value: Value =
      initial === 'list' ? { kind: 'list', items: [] } : this.strings.make([], spanOf(node), [], role);
    this.branches.set(this.scope.declare(target.text), value);
  }

  /** Lets the constants of a file or a class be used above their definitions. */
  private hoist(node: Node, levels = 3): void {
    for (const child of children(node)) {
      const shape = this.read(child);
      if (!shape && levels > 0) this.hoist(child, levels - 1);
      if (shape?.kind !== 'assignment' || !shape.target || shape.appends) continue;
      const scope = this.scope;
      scope.declare(shape.target.text).initialise ??= () =>
        this.within(scope, () => this.assign(shape, child));
    }
  }

  private within(scope: Scope, run: () => void, annotations = this.classAnnotations): void {
    const outer = [this.scope, this.classAnnotations] as const;
    [this.scope, this.classAnnotations] = [scope, annotations];
    run();
    [this.scope, this.classAnnotations] = outer;
  }

  private defineClass({ name, annotations, body }: ShapeOf<'class'>): void {
    const members = new Scope('class', this.scope);
    this.scope.declare(name).value = { kind: 'class', members };
    const run = (): void => {
      if (body) this.hoist(body);
      for (const node of [...annotations, body]) this.evaluate(node);
    };
    this.within(members, run, annotations);
  }

  private define(shape: FunctionShape, node: Node): void {
    const { scope, classAnnotations } = this;
    const own = new Scope('function', scope);
    const run = (): void => this.runFunction(shape, node, own, classAnnotations);
    const construct = (): void => {
      run();
      for (const [name, value] of own.fields())
        scope.declare(name).value = value?.kind === 'text' ? unlessBlank(value) : undefined;
    };
    if (scope.kind === 'function') run();
    else if (scope.kind === 'class' && isConstructor(node)) this.postponed.constructors.push(construct);
    else this.postponed.others.push(run);
  }

  private runFunction(
    { parameters, annotations, body }: FunctionShape,
    node: Node,
    scope: Scope,
    inherited: readonly Node[] = [],
  ): void {
    const run = (): void => {
      for (const parameter of parameters) this.hide(parameter);
      for (const annotation of annotations) this.evaluate(annotation);
      if (body?.id === node.id) this.evaluateChildren(node);
      else this.evaluate(body);
    };
    const outerEnd = this.endOfFunction;
    this.endOfFunction = node.endIndex;
    this.within(
      scope,
      () => this.transactions.inFunction([...annotations, ...inherited], parameters, run),
      [],
    );
    this.endOfFunction = outerEnd;
  }

  private branch({ head, arms, exhaustive }: Branch, node: Node): Value | undefined {
    for (const part of head) this.evaluate(part);
    const values: (Value | undefined)[] = [];
    const staying: Arm[] = [];
    const { expression, span } = this.written(head.at(-1) ?? node);
    const condition = { condition: expression.replace(/^\((.*)\)$/, '$1'), span };
    const ways = arms.map((arm, position): Way => {
      const exit = exitOf(arm);
      const run = (): void => {
        const changes = this.branches.attempt(() => values.push(this.evaluate(arm)));
        if (!exit) staying.push({ condition, changes });
      };
      const start = arms[position + 1]?.startIndex ?? node.endIndex;
      const end = exit === 'function' ? this.endOfFunction : ((exit && node.parent) || node).endIndex;
      return { run, goesOn: !exit, rulesOut: { start, end } };
    });
    this.transactions.inBranch(ways, exhaustive);
    this.branches.join(staying, exhaustive);
    return values.length === 2 && exhaustive
      ? this.branches.either(condition, values[0], values[1])
      : undefined;
  }

  private call(shape: Call, node: Node): Value | undefined {
    const receiver = shape.receiver ? this.operand(shape.receiver) : this.implicitBuilder(node);
    const holder = receiver?.value && this.holders.get(receiver.value);
    const callbacks = shape.args.flatMap((argument) => this.callbackIn(argument));
    const args = shape.args.map((argument): Operand => {
      const literal = shape.form === 'tag' ? this.read(argument) : undefined;
      if (literal?.kind === 'string')
        return { value: this.string(literal, argument, true), ...this.written(argument) };
      const isCallback = callbacks.some((callback) => callback.argument === argument);
      return isCallback ? { value: undefined, ...this.written(argument) } : this.operand(argument);
    });
    const call = { name: shape.name, form: shape.form, receiver, args, span: spanOf(node) };
    const scope = new Scope('function', this.scope);
    if (shape.name === 'buildString')
      scope.declare(IMPLICIT_BUILDER).value = this.strings.make([], call.span, [], 'builder');
    else if (shape.name === 'apply' && asText(receiver))
      scope.declare(IMPLICIT_BUILDER).value = receiver?.value;
    const runCallbacks = (): void =>
      callbacks.forEach((callback) =>
        this.runFunction(callback.shape, callback.node, new Scope('function', scope)),
      );
    const { result, changed } = this.calls.run(call, callbacks.length > 0 ? runCallbacks : undefined);
    for (const [before, after] of changed)
      this.store(before === receiver?.value ? holder : this.holders.get(before), after);
    const built = scope.member(IMPLICIT_BUILDER);
    if (built) this.store(holder, built);
    return built ?? result;
  }

  private implicitBuilder(node: Node): Operand | undefined {
    const value = this.variable(IMPLICIT_BUILDER);
    return value && node.text.startsWith('append') ? { value, ...this.written(node) } : undefined;
  }

  /** The function that an argument is, looking through the node that some grammars wrap arguments in. */
  private callbackIn(argument: Node): { argument: Node; node: Node; shape: FunctionShape }[] {
    const node = /argument$/.test(argument.type) ? (argument.lastNamedChild ?? argument) : argument;
    const shape = /func|lambda|block|creation/.test(node.type) ? this.read(node) : undefined;
    return shape?.kind === 'function' ? [{ argument, node, shape }] : [];
  }

  private store(name: string | undefined, value: Value): void {
    if (name === undefined) return;
    this.branches.set(this.scope.toChange(name), value);
    this.holders.set(value, name);
  }
}
