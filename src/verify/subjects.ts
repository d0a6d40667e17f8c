/** Sorts the findings by the object that they are about. */
import { positionAt } from '../diagnostics/span.js';
import { groupBy } from '../syntax/group-by.js';
import { relationName } from '../transform/shared/names.js';
import type { BoundRoutine } from './bind/index.js';
import { nameKey, type Catalog, type Routine } from './catalog.js';
import { qualifiedName, type Definition } from './definitions.js';
import { absentName, unchecked, withoutSchema, type Finding, type Place } from './findings.js';
import type { Statement } from './folder.js';
import { mappingAt } from './places.js';

/** An object before its verdict. */
export interface Subject {
  kind: string;
  name: string;
  place: Place;
  statements: number;
  /** From loading it, and from binding its body. */
  loading: Finding[];
  binding: Finding[];
}

export interface Evidence {
  statements: Statement[];
  definitions: Definition[];
  loading: Finding[];
  catalog: Catalog;
  bound: BoundRoutine[];
}

const SET_UP_KINDS = ['schema', 'role', 'extension'];

/** A name of the source as the converted code has it. */
export function targetNameOf(sourceName: string): string {
  const [name = '', schema] = sourceName.split('.').reverse();
  const target = relationName({ name });
  return schema === undefined || schema === 'dbo' ? target.name : qualifiedName(schema, target.name);
}

function identity({ kind, name, signature }: Pick<Definition, 'kind' | 'name' | 'signature'>): string {
  return `${kind} ${name} ${signature}`;
}

class Sorter {
  private readonly subjects = new Map<string, Subject>();
  /** Of each object, the definition that stands last. */
  private readonly latest = new Map<string, Definition>();
  private readonly byBody: Map<string | undefined, Definition[]>;

  constructor(private readonly evidence: Evidence) {
    const { definitions } = evidence;
    this.byBody = groupBy(definitions, ({ body }) => body?.text);
    for (const definition of definitions)
      if (!definition.isTemporary && !SET_UP_KINDS.includes(definition.kind))
        this.latest.set(identity(definition), definition);
  }

  private subject(key: string, kind: string, name: string, place: Place): Subject {
    const subject = this.subjects.get(key) ?? { kind, name, place, statements: 0, loading: [], binding: [] };
    this.subjects.set(key, subject);
    return subject;
  }

  private script(statement: Statement): Subject {
    const { name } = statement.file;
    return this.subject(`script ${name}`, 'script', name, { statement, line: statement.line });
  }

  /** The object of the source that a `RAISE` stands in the place of. */
  private notConverted(finding: Finding): Subject | undefined {
    const [, first = 0, , last = 0] = mappingAt(finding) ?? [];
    const defined = finding.statement.origin?.source.defines.find(
      ({ line }) => line >= first && line <= last,
    );
    if (!defined || finding.problem.kind !== 'notConverted' || defined.name.startsWith('#')) return undefined;
    const [kind, name] = [defined.kind.replace(' body', ''), targetNameOf(defined.name)];
    const subject = this.subject(`${kind} ${name} not converted`, kind, name, finding);
    subject.statements++;
    return subject;
  }

  private addLoading(): void {
    const definedBy = groupBy([...this.latest.values()], ({ statement }) => statement);
    const foundIn = groupBy(this.evidence.loading, ({ statement }) => statement);
    for (const statement of this.evidence.statements) {
      const findings = foundIn.get(statement) ?? [];
      if (findings.length === 0 && statement.file.isSetUp) continue;
      const others = findings.filter((finding) => !this.notConverted(finding)?.loading.push(finding));
      const owners = (definedBy.get(statement) ?? []).map((each) =>
        this.subject(identity(each), each.kind, each.name, each),
      );
      const isAdded = !statement.origin && /^(re)?set client_/i.test(statement.text);
      if (owners.length === 0 && (others.length > 0 || (findings.length === 0 && !isAdded)))
        owners.push(this.script(statement));
      for (const owner of owners) {
        owner.statements++;
        owner.loading.push(...others);
      }
    }
  }

  /** A routine that dynamic SQL has made is put down to the first statement that names it. */
  private definitionOf(routine: Routine): { definition?: Definition; place?: Place } {
    const alike = this.byBody.get(routine.body) ?? [];
    const named = alike.filter(({ name }) => name === routine.name);
    // Overloads may have one body.
    const rank = this.evidence.catalog.routines.filter(
      ({ name, body }) => named.length > 1 && name === routine.name && body === routine.body,
    );
    const definition = named.at(rank.indexOf(routine) - rank.length) ?? named.at(-1) ?? alike.at(-1);
    if (definition) return { definition, place: definition };
    const { statements } = this.evidence;
    const statement =
      statements.find(({ text }) => text.includes(withoutSchema(routine.name))) ?? statements[0];
    return { place: statement && { statement, line: statement.line } };
  }

  private addBinding({ routine, trigger, count, problems }: BoundRoutine): Subject | undefined {
    const { definition, place } = this.definitionOf(routine);
    if (!place) return undefined;
    const table = trigger?.table.replaceAll('"', '') ?? '';
    const subject = trigger
      ? this.subject(
          identity({ kind: 'trigger', name: trigger.name, signature: table }),
          'trigger',
          trigger.name,
          place,
        )
      : this.subject(
          definition ? identity(definition) : routine.signature,
          routine.kind,
          routine.name,
          place,
        );
    subject.statements += count;
    const file = { path: routine.name, text: routine.body };
    for (const { offset, problem } of problems) {
      // A problem at the very start is one of the routine as a whole.
      const bodyLine = offset > 0 ? definition?.bodyLine : undefined;
      const line = bodyLine && bodyLine + positionAt(file, offset).line - 1;
      subject.binding.push({ statement: place.statement, line: line ?? place.line, problem });
    }
    return subject;
  }

  /** To the user a trigger and its function are one object. */
  private mergeTriggerFunctions(): void {
    const merged = new Set<string>();
    for (const [key, { runs }] of this.latest) {
      const functionKey = identity({ kind: 'function', name: runs ?? '', signature: '' });
      const [trigger, body] = [this.subjects.get(key), this.subjects.get(functionKey)];
      if (!trigger || !body) continue;
      const own = trigger.loading.filter(
        ({ problem }) => body.loading.length === 0 || absentName(problem)?.name !== runs,
      );
      trigger.loading = [...body.loading, ...own];
      merged.add(functionKey);
    }
    for (const key of merged) this.subjects.delete(key);
  }

  /** What loaded, and yet is not there to be bound. */
  private settleAbsent(bound: Set<Subject | undefined>): void {
    const { names } = this.evidence.catalog;
    for (const [key, { kind, name, body, isConditional }] of this.latest) {
      const subject = this.subjects.get(key);
      if (!subject || bound.has(subject) || subject.loading.length > 0) continue;
      const hasBody = body !== undefined || kind === 'trigger';
      if (!names.has(nameKey(kind, name))) {
        const problem = unchecked(
          `the scripts ${isConditional ? 'pass over or drop' : 'drop or rename'} this ${kind}`,
        );
        if (hasBody || isConditional) subject.binding.push({ ...subject.place, problem });
      } else if (body !== undefined) {
        // Another of its name has taken its place.
        this.subjects.delete(key);
      }
    }
  }

  sort(): Subject[] {
    this.addLoading();
    const bound = new Set(this.evidence.bound.map((each) => this.addBinding(each)));
    this.mergeTriggerFunctions();
    this.settleAbsent(bound);
    return [...this.subjects.values()];
  }
}

export function subjectsOf(evidence: Evidence): Subject[] {
  return new Sorter(evidence).sort();
}
