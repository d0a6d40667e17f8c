/** The commands of sqlcmd and SQL*Plus. */
import { leftOut, notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import { excerptOf } from '../../../diagnostics/span.js';
import { COMMAND_ADVICE } from '../../../input/variables.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { report, type Context } from '../context.js';
import { notice, omitted } from '../statements.js';

export function convertClientCommand(node: source.ClientCommand, context: Context): pg.PlStatement[] {
  if (node.command === 'prompt') return node.text ? [notice(make.string(node.text))] : [];
  const wanted = node.text.replaceAll('"', '').split(/\s/)[0]?.split(/[\\/]/).at(-1)?.toLowerCase() ?? '';
  const isInput = context.project.paths.some((path) =>
    [wanted, `${wanted}.sql`].some((name) => path.toLowerCase().endsWith(name)),
  );
  if (node.command === 'include' && !isInput)
    report(context, notCarriedOver, node, `the file ${node.text}`, 'Convert it along with this one.');
  else if (['host', 'connect', 'accept', 'variable'].includes(node.command))
    report(context, notCarriedOver, node, excerptOf(node.span), COMMAND_ADVICE.other);
  else if (/^(?:whenever|on\s+error)$/.test(node.command) && /\bexit\b/i.test(node.text))
    report(context, notCarriedOver, node, excerptOf(node.span), COMMAND_ADVICE.stop);
  else report(context, leftOut, node, excerptOf(node.span));
  return omitted(node);
}
