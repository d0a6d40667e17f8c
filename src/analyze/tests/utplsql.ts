/** utPLSQL v3: a suite is a package with `--%suite`. */
import type * as source from '../../syntax/index.js';
import type * as oracle from '../../syntax/oracle.js';
import { errorNumber, PREDEFINED } from '../oracle-errors.js';
import { annotationsOf, listed, type Annotated, type Annotation } from './annotations.js';
import type { Step, Suite, TestCase, TestGroup } from './model.js';

/** A suite or a context, as its annotations give it. */
interface Level {
  name: string;
  title?: string;
  hooks: Record<'beforeall' | 'afterall' | 'beforeeach' | 'aftereach', Step[]>;
  tags: string[];
  disabled?: string;
  rollback?: string;
  items: (Level | (Annotated & { procedure: oracle.Subprogram }))[];
}

function newLevel(name: string, title?: string): Level {
  return {
    name,
    title,
    hooks: { beforeall: [], afterall: [], beforeeach: [], aftereach: [] },
    tags: [],
    items: [],
  };
}

function textOfFirst(annotations: Annotation[], name: string): string | undefined {
  const found = annotations.find((each) => each.name === name);
  return found && (found.text ?? '');
}

class Reader {
  private readonly packages = new Map<string, oracle.Package>();
  private readonly standalone = new Map<string, Step>();

  constructor(statements: source.TopLevelStatement[]) {
    for (const node of statements) {
      if (node.kind === 'package' || node.kind === 'packageBody')
        this.packages.set(`${node.kind} ${node.name.name.name}`, node);
      if (node.kind === 'createSubprogram') this.standalone.set(node.name.name.name, node.span);
    }
  }

  /** `[[owner.]package.]member`, as seen from a package. */
  private declarations(path: string, from: string): [string, oracle.Declaration[]] {
    const [member = '', holder = from] = path.toLowerCase().split('.').reverse();
    return [
      member,
      ['package', 'packageBody'].flatMap(
        (kind) => this.packages.get(`${kind} ${holder}`)?.declarations ?? [],
      ),
    ];
  }

  private step(path: string, from: string): Step {
    const [member, declarations] = this.declarations(path, from);
    const defined = declarations.find(
      (each) => each.kind === 'subprogram' && each.body && each.name.name === member,
    );
    return defined?.span ?? this.standalone.get(member);
  }

  /** A number, a constant, or an exception. One that has no number is known as Oracle's 1. */
  private thrown(path: string, from: string): number {
    const [member, declarations] = this.declarations(path, from);
    const values = declarations.flatMap((each) => {
      if (each.kind === 'variableDeclaration' && each.name.name === member) return each.value ?? [];
      const [named, value] = each.kind === 'pragma' && each.name === 'exception_init' ? each.arguments : [];
      return named?.kind === 'name' && named.parts[0]?.name === member && value ? value : [];
    });
    const number = Math.abs(Number(path)) || errorNumber(values[0]) || PREDEFINED.get(member);
    return number === undefined ? 1 : -(number === 100 ? 1403 : number);
  }

  private level(specification: oracle.Package): (Level & { path: string[] }) | undefined {
    const groups = annotationsOf(specification);
    const own = groups.flatMap(({ annotations }) => annotations);
    const [key, title] = [specification.name.name.name, textOfFirst(own, 'suite')];
    if (title === undefined) return undefined;
    const suite = {
      ...newLevel(key, title),
      path: textOfFirst(own, 'suitepath')?.toLowerCase().split('.') ?? [],
    };
    const open: Level[] = [suite];
    for (const { annotations, procedure } of groups) {
      if (procedure && textOfFirst(annotations, 'test') !== undefined)
        open.at(-1)?.items.push({ annotations, procedure });
      else
        for (const { name, text } of annotations) {
          const level = open.at(-1) ?? suite;
          if (name === 'context')
            level.items.push(open[open.push(newLevel(text ?? 'context', text)) - 1] as Level);
          else if (name === 'endcontext' && open.length > 1) open.pop();
          else if (Object.hasOwn(level.hooks, name))
            level.hooks[name as 'beforeall'].push(
              ...(text ? listed(text) : procedure ? [procedure.name.name] : []).map((each) =>
                this.step(each, key),
              ),
            );
          else if (name === 'name') level.name = text ?? '';
          else if (name === 'displayname') level.title = text;
          else if (name === 'tags') level.tags.push(...listed(text));
          else if (name === 'disabled' || name === 'rollback') level[name] = text ?? '';
        }
    }
    return suite;
  }

  /** `around` are the levels that hold it, the outermost first. */
  private test(
    { annotations, procedure }: Annotated & { procedure: oracle.Subprogram },
    around: Level[],
    key: string,
    path: string[],
  ): TestCase {
    const all = (name: string): string[] =>
      annotations.flatMap((each) => (each.name === name ? listed(each.text) : []));
    const steps = (name: string): Step[] => all(name).map((each) => this.step(each, key));
    const inherited = (name: 'disabled' | 'rollback'): string | undefined =>
      textOfFirst(annotations, name) ?? around.findLast((level) => level[name] !== undefined)?.[name];
    const routine = this.step(procedure.name.name, key);
    return {
      kind: 'test',
      name: procedure.name.written,
      span: routine ?? procedure.span,
      routine,
      before: [...around.flatMap(({ hooks }) => hooks.beforeeach), ...steps('beforetest')],
      after: [...steps('aftertest'), ...around.toReversed().flatMap(({ hooks }) => hooks.aftereach)],
      throws: all('throws').length > 0 ? all('throws').map((each) => this.thrown(each, key)) : undefined,
      skip: inherited('disabled'),
      keepsChanges: inherited('rollback')?.toLowerCase() === 'manual',
      labels: [
        textOfFirst(annotations, 'displayname') || textOfFirst(annotations, 'test') || procedure.name.written,
        ...(path.length > 1 ? [path.join('.')] : []),
        ...new Set([...around.flatMap(({ tags }) => tags), ...all('tags')]),
      ],
    };
  }

  private group(level: Level, around: Level[], key: string, path: string[]): TestGroup {
    const [inner, below] = [
      [...around, level],
      [...path, level.name],
    ];
    return {
      kind: 'group',
      title: level.title,
      beforeAll: level.hooks.beforeall,
      afterAll: level.hooks.afterall,
      items: level.items.map((item) =>
        'hooks' in item ? this.group(item, inner, key, below) : this.test(item, inner, key, below),
      ),
    };
  }

  suites(): Suite[] {
    const found = [...this.packages.values()].flatMap((node) => {
      const level = node.kind === 'package' ? this.level(node) : undefined;
      return level ? { level, written: node.name.name.written } : [];
    });
    const byPath = new Map(found.map(({ level }) => [[...level.path, level.name].join('.'), level]));
    return found.map(({ level, written }): Suite => {
      // The hooks of a suite also stand around those whose path goes through it.
      const parents = level.path.flatMap(
        (_, index) => byPath.get(level.path.slice(0, index + 1).join('.')) ?? [],
      );
      const root = parents.reduceRight(
        (inner, { hooks }): TestGroup => ({
          kind: 'group',
          beforeAll: hooks.beforeall,
          afterAll: hooks.afterall,
          items: [inner],
        }),
        this.group(level, parents, level.name, level.path),
      );
      return { key: level.name, name: written, root, parents: parents.map(({ name }) => name) };
    });
  }
}

export function utplsqlSuites(statements: source.TopLevelStatement[]): Suite[] {
  return new Reader(statements).suites();
}
