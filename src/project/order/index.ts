/** Orders converted scripts, and the statements in them, as PostgreSQL's stricter dependencies demand. */
import { basename } from 'node:path';
import { dependencyCycle, movedToOtherFile } from '../../diagnostics/catalogue/project.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { SourceFile } from '../../diagnostics/span.js';
import { diagnoseFile } from '../../input/problems.js';
import type { ConvertedScript } from '../../transform/shared/conversion.js';
import { itemOf, resolveDependencies, type Item } from './dependencies.js';
import { splitLateConstraints } from './late-constraints.js';
import { schedule } from './schedule.js';
import { orderScripts } from './scripts.js';

export interface OrderedScript {
  file: SourceFile;
  items: Item[];
}

function withOrigin(item: Item, path: string): Item {
  const { comments } = item.statement;
  const leading = [
    `-- Moved here from ${basename(path)}, to suit the order of creation.`,
    ...(comments?.leading ?? []),
  ];
  return { ...item, statement: { ...item.statement, comments: { ...comments, leading } } };
}

export function order(converted: ConvertedScript[]): { scripts: OrderedScript[]; diagnostics: Diagnostic[] } {
  const given = converted.map(({ statements }, script) =>
    statements.map((statement) => itemOf(statement, script)),
  );
  const sequence = orderScripts(given);
  const whole = sequence.flatMap((script) => given[script] ?? []);
  const dependencies = resolveDependencies(whole);
  const split = splitLateConstraints(whole, dependencies);
  const { placed, cyclic } = schedule(
    split,
    split.length > whole.length ? resolveDependencies(split) : dependencies,
  );

  const scripts = converted.map(({ file }): OrderedScript => ({ file, items: [] }));
  const pathOf = (script: number): string => scripts[script]?.file.path ?? '';
  const subjectOf = ({ summary }: Item): string => summary.subject ?? 'a block';
  const diagnostics = [...new Set(cyclic)].map((item) =>
    diagnoseFile(dependencyCycle, pathOf(item.script), subjectOf(item)),
  );
  for (const { item, script } of placed) {
    const origin = pathOf(item.script);
    if (item.script !== script)
      diagnostics.push(diagnoseFile(movedToOtherFile, origin, subjectOf(item), pathOf(script)));
    scripts[script]?.items.push(item.script === script ? item : withOrigin(item, origin));
  }
  return { scripts: sequence.flatMap((script) => scripts[script] ?? []), diagnostics };
}
