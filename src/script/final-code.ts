/** The code that a folder leaves in the end. Its scripts may define an object several times, or drop it. */
import { identifier } from '../postgres/print/names.js';
import { actionsOf, readPlpgsql } from '../postgres/read/plpgsql.js';
import {
  dottedName,
  indexOutside,
  is,
  isIdentifier,
  splitAt,
  tokenize,
  type Token,
} from '../postgres/read/tokens.js';
import { RUNTIME_NAME } from '../project/layout.js';
import { bodyOf, createdBy, qualifiedName } from '../verify/definitions.js';
import type { Statement } from '../verify/folder.js';

export interface CodeObject {
  kind: 'routine' | 'view' | 'materialized view' | 'type' | 'trigger' | 'table';
  /** For a trigger, its table as SQL names it. */
  schema: string;
  name: string;
  /** The types that tell a routine from its overloads. */
  inputs: string;
  /** The function of a trigger. */
  runs?: string;
  statement: Statement;
  isDisabled?: boolean;
}

export interface FinalCode {
  /** Extensions, schemas and the helpers' own tables, all of which may be made again as they stand. */
  setUp: Statement[];
  objects: CodeObject[];
  /** Grants, comments and indexes, each with the key of the object that it is for. */
  additions: { about: string; text: string }[];
}

const KINDS: Record<string, CodeObject['kind'] | undefined> = {
  function: 'routine',
  procedure: 'routine',
  routine: 'routine',
  view: 'view',
  type: 'type',
  domain: 'type',
  table: 'table',
  trigger: 'trigger',
};
/** A block that grants under no other condition than that a role exists. */
const ROLE_GUARD = /^DO \$\$\s*BEGIN\s+IF (?:(?!THEN)[^;])*(?:pg_roles|principal)/;
/** A type of several words, which is no parameter's name and its type. */
const STARTS_TYPE = ['double', 'character', 'timestamp', 'time', 'bit'];

function nameAt(tokens: Token[], index: number): { schema: string; name: string; end: number } {
  const parts = dottedName(tokens, index);
  return { schema: parts.at(-2) ?? 'public', name: parts.at(-1) ?? '', end: index + parts.length * 2 - 1 };
}

function tableAt(tokens: Token[], index: number): string {
  const { schema, name } = nameAt(tokens, index);
  return `${identifier(schema)}.${identifier(name)}`;
}

function inputsAt(tokens: Token[], open: number): string {
  const parameters = splitAt(tokens.slice(open + 1, indexOutside(tokens, [')'], open + 1)), ',');
  const types = parameters
    .filter(([mode]) => !is(mode, 'out'))
    .map((parameter) => {
      const own = parameter.slice(
        is(parameter[0], 'in', 'inout', 'variadic') ? 1 : 0,
        indexOutside(parameter, ['default', '=']),
      );
      const isNamed = isIdentifier(own[1]) && !is(own[0], ...STARTS_TYPE);
      return own
        .slice(isNamed ? 1 : 0)
        .map(({ value }) => value)
        .join(' ');
    });
  return types.join();
}

function keyOf({ kind, schema, name }: Pick<CodeObject, 'kind' | 'schema' | 'name'>): string {
  return `${kind === 'routine' || kind === 'trigger' ? kind : 'relation'} ${schema}.${name}`;
}

class CodeReader {
  readonly setUp: Statement[] = [];
  additions: FinalCode['additions'] = [];
  /** By key, and then by inputs. */
  private readonly objects = new Map<string, Map<string, CodeObject>>();

  all(): CodeObject[] {
    return [...this.objects.values()].flatMap((overloads) => [...overloads.values()]);
  }

  private create(statement: Statement, tokens: Token[]): void {
    const created = createdBy(statement.text);
    if (is(tokens[1], 'index') || is(tokens[2], 'index'))
      return this.add('view', tokens, indexOutside(tokens, ['on']) + 1, statement.text);
    if (!created || created.isTemporary) return;
    const kind = is(tokens[1], 'materialized') ? 'materialized view' : KINDS[created.kind];
    if (
      created.kind === 'schema' ||
      created.kind === 'extension' ||
      (statement.file.name === RUNTIME_NAME && (!kind || kind === 'table'))
    )
      return void this.setUp.push(statement);
    if (!kind) return;
    const word = tokens.findIndex((token) => is(token, ...Object.keys(KINDS)));
    const { schema, name, end } = nameAt(tokens, word + (is(tokens[word + 1], 'if') ? 4 : 1));
    const object: CodeObject = {
      kind,
      schema: kind === 'trigger' ? tableAt(tokens, indexOutside(tokens, ['on'], end) + 1) : schema,
      name,
      inputs: kind === 'routine' ? inputsAt(tokens, end) : '',
      runs: created.runs,
      statement,
    };
    const overloads = this.objects.get(keyOf(object)) ?? new Map<string, CodeObject>();
    this.objects.set(keyOf(object), overloads.set(object.inputs, object));
  }

  private forget(picks: (object: CodeObject) => boolean): void {
    for (const each of this.all().filter(picks)) this.objects.delete(keyOf(each));
  }

  private drop(tokens: Token[]): void {
    const word = is(tokens[1], 'materialized') ? 2 : 1;
    const kind = KINDS[tokens[word]?.value ?? ''];
    for (const target of splitAt(tokens.slice(word + (is(tokens[word + 1], 'if') ? 3 : 1)), ',')) {
      const { schema, name, end } = nameAt(target, 0);
      const key =
        kind && keyOf({ kind, name, schema: kind === 'trigger' ? tableAt(target, end + 1) : schema });
      if (is(tokens[1], 'schema')) this.forget((each) => each.schema === name);
      else if (key && is(target[end], '(')) this.objects.get(key)?.delete(inputsAt(target, end));
      else if (key && this.objects.delete(key)) {
        this.additions = this.additions.filter(({ about }) => about !== key);
        this.forget(
          (each) =>
            each.kind === 'trigger' &&
            (kind === 'routine'
              ? each.runs === qualifiedName(schema, name)
              : each.schema === tableAt(target, 0)),
        );
      }
    }
  }

  private add(kind: 'routine' | 'view', tokens: Token[], index: number, text: string): void {
    const about = keyOf({ kind, ...nameAt(tokens, index) });
    const [object] = this.objects.get(about)?.values() ?? [];
    if (object?.kind.endsWith(kind)) this.additions.push({ about, text });
  }

  /** A `GRANT`, a `REVOKE` or a `COMMENT`. */
  private describe(text: string, isSetUp: boolean): void {
    const tokens = tokenize(text);
    const target = indexOutside(tokens, ['on']) + 1;
    const word = tokens[target];
    if (isSetUp || is(word, 'schema')) this.additions.push({ about: '', text });
    else if (is(word, 'function', 'procedure', 'routine')) this.add('routine', tokens, target + 1, text);
    else if (is(word, 'column'))
      this.add('view', tokens.slice(0, nameAt(tokens, target + 1).end - 2), target + 1, text);
    else
      this.add(
        'view',
        tokens,
        target + (is(word, 'materialized') ? 2 : is(word, 'table', 'view') ? 1 : 0),
        text,
      );
  }

  private switchTriggers(tokens: Token[]): void {
    for (const [verb, word, name] of splitAt(tokens.slice(nameAt(tokens, 2).end), ',')) {
      if (!is(word, 'trigger')) continue;
      for (const each of this.all())
        if (
          each.kind === 'trigger' &&
          each.schema === tableAt(tokens, 2) &&
          (is(name, 'user', 'all') || name?.value === each.name)
        )
          each.isDisabled = is(verb, 'disable');
    }
  }

  private readGuardedGrants(tokens: Token[]): void {
    const outline = readPlpgsql(bodyOf(tokens)?.text ?? '');
    for (const action of outline ? actionsOf(outline.block) : [])
      if (action.kind === 'sql' && /^(?:grant|revoke)\b/i.test(action.statement.text))
        this.describe(action.statement.text, false);
  }

  read(statement: Statement): void {
    const { text, file } = statement;
    const [isRuntime, [verb]] = [file.name === RUNTIME_NAME, tokenize(text, 1)];
    if (is(verb, 'create')) this.create(statement, tokenize(text));
    else if (is(verb, 'drop')) this.drop(tokenize(text));
    else if (is(verb, 'alter')) this.switchTriggers(tokenize(text));
    else if (is(verb, 'grant', 'revoke', 'comment')) this.describe(text, isRuntime);
    else if (is(verb, 'do') && isRuntime) this.setUp.push(statement);
    else if (ROLE_GUARD.test(text)) this.readGuardedGrants(tokenize(text));
  }
}

export function finalCode(statements: Statement[]): FinalCode {
  const reader = new CodeReader();
  for (const statement of statements) reader.read(statement);
  const places = new Map(statements.map((statement, index) => [statement, index]));
  const objects = reader
    .all()
    .sort((left, right) => (places.get(left.statement) ?? 0) - (places.get(right.statement) ?? 0));
  return { setUp: reader.setUp, objects, additions: reader.additions };
}
