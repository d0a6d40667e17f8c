/** Traces "does not exist" to its first cause. */
import { RUNTIME_SCHEMA } from '../postgres/build.js';
import type { MappedSource } from '../project/source-map.js';
import { groupBy } from '../syntax/group-by.js';
import { nameKey } from './catalog.js';
import { absentName, withoutSchema, type AbsentName, type Finding, type Place } from './findings.js';
import type { Blocker } from './model.js';
import { targetNameOf, type Evidence, type Subject } from './subjects.js';

export type Cause =
  /** `place` is where a failed object is defined. */
  | { blocker: Pick<Blocker, 'kind' | 'name' | 'cause'>; place?: Place }
  /** It was not created here, though it would be on the user's own database. */
  | { withheld: string };

interface Uncreated {
  kind: string;
  name: string;
  place: Place;
  findings: Finding[];
}

export class Causes {
  private readonly uncreated = new Map<string, Uncreated>();
  private readonly inOutput: Set<string>;
  private readonly inInput = new Set<string>();
  /** The names of the database without their schemas. */
  private readonly inSomeSchema: Set<string>;

  constructor(
    private readonly evidence: Evidence,
    subjects: Subject[],
    sources: MappedSource[],
  ) {
    const foundIn = groupBy(evidence.loading, ({ statement }) => statement);
    const note = (each: Uncreated): unknown =>
      each.findings.length > 0 && this.uncreated.set(nameKey(each.kind, each.name), each);
    for (const each of evidence.definitions)
      note({ ...each, place: each, findings: foundIn.get(each.statement) ?? [] });
    for (const each of subjects) if (each.kind !== 'script') note({ ...each, findings: each.loading });
    this.inOutput = new Set(evidence.definitions.map(({ kind, name }) => nameKey(kind, name)));
    this.inSomeSchema = new Set(Array.from(evidence.catalog.names, (key) => key.replace(/ [^.]*\./, ' ')));
    for (const { kind, name } of sources.flatMap(({ defines }) => defines)) {
      // The specification of a package alone creates none of its routines.
      if (kind === 'package body') this.inInput.add(nameKey('package', withoutSchema(name)));
      else if (kind !== 'package') this.inInput.add(nameKey(kind, targetNameOf(name)));
    }
  }

  /** The keys under which it may be defined: as itself, as a member of a package, or by an extension. */
  private keysOf({ kind, name }: AbsentName): string[] {
    const [schema, member] = name.split('.');
    const keys = [nameKey(kind, name)];
    if (member !== undefined && nameKey(kind, '') === nameKey('function', ''))
      keys.push(nameKey('package', schema ?? ''));
    return /^dblink/.test(withoutSchema(name)) ? [...keys, nameKey('extension', 'dblink')] : keys;
  }

  /** Nothing where the fault is the statement's own. */
  of({ problem }: Finding, followed = new Set<Uncreated>()): Cause | undefined {
    const absent = absentName(problem);
    if (!absent) return undefined;
    const key = nameKey(absent.kind, absent.name);
    if (this.evidence.catalog.names.has(key)) return undefined;
    const keys = this.keysOf(absent);
    const [uncreated] = keys.flatMap((each) => this.uncreated.get(each) ?? []);
    if (uncreated) {
      const { kind, name, place, findings } = uncreated;
      if (followed.has(uncreated)) return undefined;
      if (findings.every((each) => each.problem.kind === 'unchecked'))
        return { withheld: `the ${kind} ${name}` };
      const [earlier] = findings.flatMap((each) => this.of(each, followed.add(uncreated)) ?? []);
      return earlier ?? { blocker: { kind, name, cause: 'failed' }, place };
    }
    // It is there, but the statement looks for it too early, too late or without its schema.
    if (this.inOutput.has(key) || this.inSomeSchema.has(key)) return undefined;
    if (absent.name.startsWith(`${RUNTIME_SCHEMA}.`)) return undefined;
    const kind = absent.kind === 'relation' ? 'table' : absent.kind;
    const name = absent.name.replace(/^public\./, '');
    return {
      blocker: { kind, name, cause: keys.some((each) => this.inInput.has(each)) ? 'lost' : 'missing' },
    };
  }
}
