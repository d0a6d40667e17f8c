/** Code and names that the source gives inside a string. */
import { noteDynamicText } from '../../analyze/link/databases.js';
import { TEXT, type SqlType } from '../../analyze/types.js';
import { parseScript } from '../../parse/tsql/index.js';
import type * as source from '../../syntax/index.js';
import { calledName, identifier } from '../../syntax/names.js';
import type * as tsql from '../../syntax/tsql.js';
import type { Context } from '../shared/context.js';
import { asObjectName } from '../shared/names.js';
import { resolveType } from '../shared/types.js';

function scriptOf(text: string, { span }: source.Node): source.Script<tsql.Statement> {
  return parseScript({ path: span.file.path, text, origin: span });
}

/** The statements of a text; nothing if it has an error. */
export function parseQuoted(text: string, at: tsql.Statement): tsql.Statement[] | undefined {
  const script = scriptOf(text, at);
  noteDynamicText(script, at.kind === 'execute' ? calledName(at)?.database : undefined);
  return script.diagnostics.length > 0 ? undefined : script.units.flatMap((unit) => unit.statements);
}

export function objectNamed(text: string, at: source.Node): source.ObjectName | undefined {
  return asObjectName(
    text
      .replace(/[[\]"']/g, '')
      .split('.')
      .map(identifier),
    at,
  );
}

export function typeNamed(text: string, at: source.Node, context: Context): SqlType {
  const [statement] = scriptOf(`DECLARE @value ${text}`, at).units[0]?.statements ?? [];
  const [declared] = statement?.kind === 'declare' ? statement.variables : [];
  return declared?.kind === 'variableDeclaration' ? resolveType(declared.type, context, true) : TEXT;
}
