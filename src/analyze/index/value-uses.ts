/** The uses of PL/SQL's values for which a more exact, and more costly, conversion is worth its while. */
import type * as source from '../../syntax/index.js';
import { builtinName, lastName } from '../../syntax/names.js';
import type * as oracle from '../../syntax/oracle.js';
import { bareName } from '../../syntax/parts.js';
import { walkKinds } from '../../syntax/walk.js';

type Use = 'paddedVariable' | 'scaledParameter' | 'appendedVariable' | 'sessionParameter';
type Node =
  | oracle.Assignment
  | oracle.VariableDeclaration
  | oracle.Subprogram
  | source.Call
  | source.Literal
  | source.OtherStatement;

const KINDS = new Set(['assignment', 'variableDeclaration', 'subprogram', 'call', 'literal', 'other']);
const FORMAT = /\bnls_(?:date|timestamp)_format\b/gi;

function scaledParameters({ parameters, body }: oracle.Subprogram): string[] {
  const anchored = parameters
    .filter(({ mode, type }) => mode === 'in' && type.kind === 'anchoredType')
    .map(({ name }) => name.name);
  const scaled = new Set<string | undefined>();
  walkKinds<source.Binary>(
    anchored.length > 0 ? body : undefined,
    ['binary'],
    ({ operator, left, right }) => {
      if (operator === '*' || operator === '/') scaled.add(bareName(left)).add(bareName(right));
    },
  );
  return anchored.filter((name) => scaled.has(name));
}

export function noteValueUses(
  statement: source.TopLevelStatement,
  note: (use: Use, name: string | undefined) => void,
): void {
  walkKinds<Node>(statement, KINDS, (node) => {
    if (node.kind === 'subprogram')
      for (const name of scaledParameters(node)) note('scaledParameter', `${node.name.name}.${name}`);
    else if (node.kind === 'call') {
      const lob = node.arguments[0]?.value;
      if (lob && /^dbms_lob\.(?:write)?append$/.test(builtinName(node.name)))
        note('appendedVariable', lastName(lob));
    } else if (node.kind === 'literal' || node.kind === 'other') {
      const text = node.kind === 'literal' ? node.value : `${node.keywords} ${node.rest.join(' ')}`;
      if (/^\s*alter\s+session/i.test(text))
        for (const name of text.match(FORMAT) ?? []) note('sessionParameter', name.toLowerCase());
    } else {
      const name = node.kind === 'assignment' ? lastName(node.target) : node.name.name;
      if (node.value?.kind === 'call' && lastName(node.value) === 'rpad' && node.value.arguments.length === 2)
        note('paddedVariable', name);
      let first = node.value;
      while (first?.kind === 'binary' && first.operator === '||') first = first.left;
      if (first && first !== node.value && lastName(first) === name) note('appendedVariable', name);
    }
  });
}
