/** System-versioned tables, whose period and history may be given by several statements. */
import type * as source from '../../syntax/index.js';
import { identifier } from '../../syntax/names.js';
import { walkKinds } from '../../syntax/walk.js';
import { Catalog } from './catalog.js';

/** What all the statements of the input say of one table's versioning. */
export interface Versioning {
  period?: source.Identifier[];
  history?: source.ObjectName;
}

export function isVersioningOption({ name }: source.Option): boolean {
  return name === 'period' || name === 'system_versioning';
}

export function optionsOf(node: source.CreateTable | source.AlterTable): source.Option[] {
  const options =
    node.kind === 'createTable'
      ? node.options
      : node.actions.flatMap((action) => (action.kind === 'otherAction' ? action.option : []));
  return options.filter(isVersioningOption);
}

export function keepsHistory({ name, value }: source.Option): boolean {
  return name === 'system_versioning' && value?.toLowerCase().startsWith('on') === true;
}

export function versionings(
  statements: source.TopLevelStatement[],
  catalog: Catalog,
): (table: source.ObjectName) => Versioning {
  const found = new Map<string, Versioning>();
  const keyOf = (name: source.ObjectName): string => JSON.stringify(catalog.spelled(name));
  walkKinds<source.CreateTable | source.AlterTable | source.Insert>(
    statements,
    ['createTable', 'alterTable', 'insert'],
    (node) => {
      for (const option of node.kind === 'insert' ? [] : optionsOf(node)) {
        const { name: table } = node as source.CreateTable;
        const versioning = found.get(keyOf(table)) ?? {};
        found.set(keyOf(table), versioning);
        if (option.name === 'period') versioning.period ??= option.objects?.map(({ name }) => name);
        if (keepsHistory(option))
          versioning.history ??= option.objects?.[0] ?? {
            ...table,
            name: identifier(`${table.name.name}_history`),
          };
      }
      return false;
    },
  );
  return (table) => found.get(keyOf(table)) ?? {};
}
