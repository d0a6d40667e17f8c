/** The name style `snake`: `OrderLine` becomes `order_line` wherever it is used, in whatever case. */
import { Catalog } from '../../analyze/link/catalog.js';
import { unusedName } from '../../analyze/scope.js';
import type * as source from '../../syntax/index.js';
import { walk, type Kinded } from '../../syntax/walk.js';

function snakeCase(written: string): string {
  return written
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, '_')
    .replaceAll(' ', '_')
    .toLowerCase();
}

type Definition = Kinded & {
  name?: source.ObjectName | source.Identifier;
  alias?: source.Identifier;
  columns?: unknown;
};

const NAMING = new Set(
  `createTable createView createSequence createSchema createAliasType createTableType createIndex procedure function trigger
  column constraint parameter variableDeclaration commonTable createSubprogram subprogram package createType`.split(
    /\s+/,
  ),
);

/** The new name of each lower-cased one, from the first definition that spells it. Two names never become one. */
export function snakeSpellings(scripts: source.Script<source.TopLevelStatement>[]): Map<string, string> {
  const spellings = new Map<string, string>();
  const rivals: string[][] = [[]];
  const spell = ({ name, written }: source.Identifier): string => {
    const bare = name.replace(/^[@#]+/, '');
    if (!spellings.has(bare)) spellings.set(bare, snakeCase(written.replace(/^[@#]+/, '')));
    return bare;
  };
  const aliases: source.Identifier[] = [];
  walk<Definition>(
    scripts.map(({ units }) => units),
    (node) => {
      if (node.kind === 'selectItem' && node.alias) aliases.push(node.alias);
      if (!NAMING.has(node.kind) || !node.name) return;
      if ('written' in node.name) spell(node.name);
      else rivals[0]?.push(spell(node.name.name));
      if (node.kind === 'createTable')
        rivals.push((node as source.CreateTable).columns.map(({ name }) => spell(name)));
    },
  );
  aliases.forEach(spell);
  for (const names of rivals) {
    const owners = new Map(names.map((name) => [name, name]));
    for (const name of names) {
      const wanted = spellings.get(name) ?? name;
      if ((owners.get(wanted) ?? name) !== name) spellings.delete(name);
      else owners.set(wanted, name);
    }
  }
  return spellings;
}

/** Adds another name for each `#name` that would become the `tmp_name` of a real table. */
export function withTemporariesApart(
  spellings: Map<string, string> | undefined,
  catalog: Catalog,
): Map<string, string> | undefined {
  const spelled = (name: string): string => spellings?.get(name) ?? name;
  const names = catalog.all(['table', 'view']).map(({ name }) => name);
  const taken = new Set(names.map(spelled));
  const apart = names.flatMap((name): [string, string][] => {
    const wanted = name.startsWith('#') ? `tmp_${spelled(name.slice(1))}` : '';
    return taken.has(wanted) ? [[name, unusedName(wanted, (each) => taken.has(each))]] : [];
  });
  return apart.length > 0 ? new Map([...(spellings ?? []), ...apart]) : spellings;
}
