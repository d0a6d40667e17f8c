import { numberedName } from '../../analyze/scope.js';
import type { Span } from '../../diagnostics/span.js';
import * as make from '../../postgres/build.js';
import { printType } from '../../postgres/print/index.js';
import type * as pg from '../../postgres/tree/index.js';
import type { Project } from './context.js';
import { targetName } from './names.js';

/** The names and the added variables of one routine or `DO` block. */
export class Body {
  /** The variables that conversion adds, for the outermost block. */
  readonly declarations: pg.Declaration[] = [];
  /** Values to be saved at places whose statements have already been converted. */
  readonly captures: { at: Span; saving: pg.Assign }[] = [];
  /** The variables whose text is built again, converted, where it is run. */
  readonly rebuiltTexts = new Set<string>();
  private readonly names = new Set<string>();
  /** The last number that each wanted name was given, so that thousands of claims do not each count from one. */
  private readonly counts = new Map<string, number>();
  private readonly singletons = new Map<string, pg.Expression>();

  /** `columnNames` are those that its SQL may have in reach. */
  constructor(
    readonly project: Project,
    private readonly columnNames: ReadonlySet<string> = project.catalog.columnNames,
  ) {}

  /** Takes a name for a variable or a label: `wanted`, unless this body has it or some column could be meant. */
  claim(wanted: string): string {
    for (let count = this.counts.get(wanted) ?? 1; ; count++) {
      const numbered = numberedName(wanted, count);
      const name = targetName(numbered);
      if (this.names.has(name) || this.columnNames.has(numbered)) continue;
      this.names.add(name);
      this.counts.set(wanted, count);
      return name;
    }
  }

  /** Marks a name as taken, whether or not it is free: a parameter's, which callers know. */
  reserve(name: string): void {
    this.names.add(name);
  }

  /** Declares a new variable. */
  temporary(wanted: string, type: pg.Type, value?: pg.Expression): pg.Expression {
    const name = this.claim(wanted);
    this.declarations.push({ ...make.declare(name, type, value), purpose: wanted });
    return make.variable(name);
  }

  /** The body's one variable of this type for a purpose, whose value is used at once. */
  scratch(wanted: string, type: pg.Type): pg.Expression {
    const key = `${wanted} ${printType(type)}`;
    const variable = this.singletons.get(key) ?? this.temporary(wanted, type);
    this.singletons.set(key, variable);
    return variable;
  }

  /** The body's one variable for a purpose, declared when it is first asked for. */
  singleton(wanted: string, type: pg.Type, value?: pg.Expression): pg.Expression {
    const variable = this.singletons.get(wanted) ?? this.temporary(wanted, type, value);
    this.singletons.set(wanted, variable);
    return variable;
  }
}
