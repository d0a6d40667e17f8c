/** Finds the columns that code fills from a sequence, as Oracle's triggers and procedures do. */
import { identifier } from '../postgres/print/names.js';
import {
  dottedName,
  indexOutside,
  is,
  isIdentifier,
  splitAt,
  stringValue,
  tokenize,
  type Token,
} from '../postgres/read/tokens.js';
import { qualifiedName, type Definition } from '../verify/definitions.js';

/** Each name as SQL writes it. */
export interface SequenceUse {
  sequence: string;
  table: string;
  column: string;
}

function written(parts: string[]): string {
  return parts.map(identifier).join('.');
}

/** The first word of each item of the list in parentheses that opens at a token. */
function namesInList(tokens: Token[], open: number): string[] {
  return splitAt(tokens.slice(open + 1, indexOutside(tokens, [')'], open + 1)), ',').map(
    ([name]) => name?.value ?? '',
  );
}

class BodyReader {
  readonly uses: SequenceUse[] = [];
  /** The sequence whose next value each variable holds. */
  private readonly variables = new Map<string, string>();

  /** `table` is that of the trigger which runs the body. */
  constructor(
    private readonly columnsOf: (table: string) => string[],
    private readonly table: string | undefined,
  ) {}

  /** The sequence of an expression that is just its next value, with any cast or a `coalesce` around it. */
  private sequenceOf(tokens: Token[]): string | undefined {
    if (tokens.some((token) => is(token, '+', '-', '*', '|', 'concat', 'to_char', 'lpad'))) return undefined;
    const name = tokens.find((_, index) => is(tokens[index - 2], 'nextval'));
    if (name) return name.kind === 'string' ? stringValue(name) : undefined;
    return tokens
      .map((token) => (isIdentifier(token) ? this.variables.get(token.value) : undefined))
      .find(Boolean);
  }

  private assign(target: Token[], value: Token[]): void {
    const [sequence, name, { table }] = [this.sequenceOf(value), target.at(-1)?.value ?? '', this];
    if (sequence && table && is(target.at(-3), 'new'))
      this.uses.push({ sequence, table, column: identifier(name) });
    else if (sequence) this.variables.set(name, sequence);
    else this.variables.delete(name);
  }

  private insert(tokens: Token[], at: number): void {
    const parts = dottedName(tokens, at + 2);
    const open = at + 1 + parts.length * 2;
    const columns = is(tokens[open], '(')
      ? namesInList(tokens, open)
      : this.columnsOf(qualifiedName(...parts));
    const start = indexOutside(tokens, ['values', 'select'], open);
    const first = start + (is(tokens[start], 'values') ? 2 : 1);
    for (const [index, value] of splitAt(
      tokens.slice(first, indexOutside(tokens, [')', 'from'], first)),
      ',',
    ).entries()) {
      const [sequence, column] = [this.sequenceOf(value), columns[index]];
      if (sequence && column) this.uses.push({ sequence, table: written(parts), column: identifier(column) });
    }
  }

  read(tokens: Token[]): void {
    const placeOf = (word: string): number => indexOutside(tokens, [word]);
    const [select, into, assignment] = [placeOf('select'), placeOf('into'), placeOf(':=')];
    if (placeOf('insert') < tokens.length) this.insert(tokens, placeOf('insert'));
    else if (assignment < tokens.length) {
      // In a declaration, the type stands between the name and the value.
      const head = tokens.slice(0, assignment);
      const isDeclaration = head.length > 1 && !is(head.at(-2), '.', 'begin', 'then', 'else', 'loop');
      this.assign(
        isDeclaration ? head.filter((token) => !is(token, 'declare')).slice(0, 1) : head,
        tokens.slice(assignment + 1),
      );
    } else if (select < into && into < tokens.length) {
      const from = Math.min(placeOf('from'), into);
      const targets = splitAt(tokens.slice(into + 1, indexOutside(tokens, ['from'], into)), ',');
      splitAt(tokens.slice(select + 1, from), ',').forEach((value, index) =>
        this.assign(targets[index] ?? [], value),
      );
    }
  }
}

export function sequenceUses(definitions: Definition[]): SequenceUse[] {
  const tables = new Map(
    definitions
      .filter(({ kind, isConditional }) => kind === 'table' && !isConditional)
      .map((each) => [each.name, each]),
  );
  const triggered = new Map(definitions.map(({ runs, signature }) => [runs, written(signature.split('.'))]));
  const columnsOf = (name: string): string[] => {
    const tokens = tokenize(tables.get(name)?.statement.text ?? '');
    return namesInList(
      tokens,
      tokens.findIndex((token) => is(token, '(')),
    );
  };
  const uses = definitions.flatMap(({ name, body, statement }) => {
    if (!body?.text.includes('nextval') || statement.file.isSetUp) return [];
    const reader = new BodyReader(columnsOf, triggered.get(name));
    for (const tokens of splitAt(tokenize(body.text), ';')) reader.read(tokens);
    return reader.uses;
  });
  return [...new Map(uses.map((use) => [Object.values(use).join(' '), use])).values()];
}
