import type { Value } from './values';

export interface Variable {
  value: Value | undefined;
  /** For a constant that is used above the line that defines it. */
  initialise?: () => void;
}

const FIELD = /^(?:(?:\$?this|self)(?:\.|->)|(?=@))([@#]?\w+)$/;

/** The variables of a file, a class or a function. */
export class Scope {
  private readonly variables = new Map<string, Variable>();

  constructor(
    readonly kind: 'file' | 'class' | 'function',
    readonly parent?: Scope,
  ) {}

  /** This scope's own variable of that name, which is created if need be. */
  declare(name: string): Variable {
    let variable = this.variables.get(name);
    if (!variable) this.variables.set(name, (variable = { value: undefined }));
    return variable;
  }

  member(name: string): Value | undefined {
    const variable = this.variables.get(name);
    variable?.initialise?.();
    return variable?.value;
  }

  lookUp(name: string): Value | undefined {
    return this.variables.has(name) ? this.member(name) : this.parent?.lookUp(name);
  }

  /** A closure changes its function's variable. A change to a field or a global stays within the function. */
  toChange(name: string): Variable {
    return this.local(name) ?? this.declare(name);
  }

  /** What this constructor has assigned to fields, by the name that each has in its class. */
  *fields(): Generator<[string, Value | undefined]> {
    for (const [written, { value }] of this.variables) {
      const name = FIELD.exec(written)?.[1];
      if (name) yield [name, value];
    }
  }

  enclosingClass(): Scope | undefined {
    return this.kind === 'class' ? this : this.parent?.enclosingClass();
  }

  private local(name: string): Variable | undefined {
    return this.kind === 'function' ? (this.variables.get(name) ?? this.parent?.local(name)) : undefined;
  }
}
