/** The name styles. `OrderLine` becomes `order_line` or `"OrderLine"` wherever it is used, in whatever case. */
import { Catalog } from '../../analyze/link/catalog.js';
import { unusedName } from '../../analyze/scope.js';
import { spellingsDiffer } from '../../diagnostics/catalogue/application.js';
import { diagnose } from '../../diagnostics/diagnostic.js';
import type * as source from '../../syntax/index.js';
import { walk, type Kinded } from '../../syntax/walk.js';
import type { Project } from './context.js';

function snakeCase(written: string): string {
  return written
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, '_')
    .replaceAll(' ', '_')
    .toLowerCase();
}

/** A name as the source's catalogue holds it, and as its drivers report it. */
export function storedName(
  { written, quoted }: { written: string; quoted?: boolean },
  dialect: source.Dialect,
): string {
  return dialect === 'oracle' && !quoted ? written.toUpperCase() : written;
}

type Definition = Kinded &
  source.Node & {
    name?: source.ObjectName | source.Identifier;
    alias?: source.Identifier;
    columns?: unknown;
  };

const SEEN_BY_APPLICATIONS = /^(?:create(?!Index)|column|procedure|function|subprogram|package)/;

const NAMING = new Set(
  `createTable createView createSequence createSchema createAliasType createTableType createIndex procedure function trigger
  column constraint parameter variableDeclaration commonTable createSubprogram subprogram package createType`.split(
    /\s+/,
  ),
);

/** The new name of each lower-cased one, from the first definition that spells it. Two names never become one. */
function styledSpellings(
  scripts: source.Script<source.TopLevelStatement>[],
  project: Project,
): Map<string, string> {
  const preserves = project.options.names.style === 'preserve';
  const styled = (name: source.Identifier): string =>
    (preserves ? storedName(name, project.catalog.dialect) : snakeCase(name.written)).replace(/^[@#]+/, '');
  const spellings = new Map<string, string>();
  const rivals: string[][] = [[]];
  const spell = (given: source.Identifier): string => {
    const bare = given.name.replace(/^[@#]+/, '');
    if (!spellings.has(bare)) spellings.set(bare, styled(given));
    return bare;
  };
  const aliases: source.Identifier[] = [];
  const parameters: source.Identifier[] = [];
  walk<Definition>(
    scripts.map(({ units }) => units),
    (node) => {
      if (node.kind === 'selectItem' && node.alias) aliases.push(node.alias);
      if (!NAMING.has(node.kind) || !node.name) return;
      const own = 'written' in node.name ? node.name : node.name.name;
      // The names that an application sees are spelled first.
      if (preserves && !SEEN_BY_APPLICATIONS.test(node.kind)) return void parameters.push(own);
      const bare = spell(own);
      if (own !== node.name) rivals[0]?.push(bare);
      const chosen = spellings.get(bare) ?? bare;
      if (preserves && chosen !== styled(own) && !/^[@#]/.test(own.name))
        project.record(diagnose(spellingsDiffer, node.span, own.written, chosen), node.span);
      if (node.kind === 'createTable')
        rivals.push((node as source.CreateTable).columns.map(({ name }) => spell(name)));
    },
  );
  [...aliases, ...parameters].forEach(spell);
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
function withTemporariesApart(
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

/** The target name of each lower-cased one that is not simply that. */
export function spellingsOf(
  scripts: source.Script<source.TopLevelStatement>[],
  project: Project,
): Map<string, string> | undefined {
  const isStyled = project.options.names.style !== 'lower';
  return withTemporariesApart(isStyled ? styledSpellings(scripts, project) : undefined, project.catalog);
}
