/** The places of PL/SQL whose conversion differs only in a case that most programs never meet. Each gets a note. */
import { rarelyDiffers } from '../../../diagnostics/catalogue/code.js';
import type * as source from '../../../syntax/index.js';
import { builtinName } from '../../../syntax/names.js';
import type * as oracle from '../../../syntax/oracle.js';
import { bareName } from '../../../syntax/parts.js';
import { contains, walkKinds } from '../../../syntax/walk.js';
import { report, type Context } from '../../shared/context.js';

type Visited = oracle.Package | oracle.Declaration | oracle.Block | source.Call;
type Note = (at: source.Node, difference: string, advice: string) => void;

const KINDS = new Set([
  'package',
  'packageBody',
  'typeDeclaration',
  'cursorDeclaration',
  'subprogram',
  'block',
  'call',
]);

function noteUnchecked(declarations: oracle.Declaration[], note: Note): void {
  for (const each of declarations)
    if (each.kind === 'variableDeclaration' && each.notNull && !each.constant)
      note(
        each,
        `${each.name.written} takes NULL`,
        'Test the value where it is assigned, if code relies on the error.',
      );
}

function noteCall(node: source.Call, note: Note, { project: { callGraph } }: Context): void {
  const hasEffect = (each: source.Expression): boolean => {
    const effects = callGraph.effectsOfCall(each);
    return effects?.has('writes') === true || effects?.has('changesState') === true;
  };
  if (builtinName(node.name) === 'nvl' && contains(node.arguments[1], hasEffect))
    note(
      node,
      'the second argument of NVL is not worked out where the first has a value',
      'If its effect is always needed, call it before.',
    );
  const passed = node.arguments.map(({ value }) => bareName(value));
  const isIndexedByArgument = ({ value }: source.Argument): boolean => {
    const index = value.kind === 'call' && value.arguments[0] && bareName(value.arguments[0].value);
    return typeof index === 'string' && passed.includes(index);
  };
  if (node.arguments.some(isIndexedByArgument) && callGraph.calleeHas('hasOutputs', node))
    note(
      node,
      'an element that is an output is picked by the value that its index has after the call',
      'If the call changes the index, pass a copy of that.',
    );
}

export function noteRareDifferences(statement: oracle.ScriptStatement, context: Context): void {
  const note: Note = (at, difference, advice) => report(context, rarelyDiffers, at, difference, advice);
  walkKinds<Visited>(statement.kind === 'insert' ? undefined : statement, KINDS, (node) => {
    if (node.kind === 'package' || node.kind === 'packageBody') noteUnchecked(node.declarations, note);
    else if (node.kind === 'typeDeclaration' && node.definition.kind === 'recordType')
      noteUnchecked(node.definition.fields, note);
    else if (node.kind === 'call') noteCall(node, note, context);
    else if (
      node.kind === 'cursorDeclaration' &&
      node.query?.forUpdate &&
      context.project.mentioned('fetchedCursor').has(node.name.name)
    )
      note(
        node,
        `${node.name.written} locks each row as it is fetched, and not all of them at OPEN`,
        'If all must be locked at once, PERFORM the query first.',
      );
    else if (node.kind === 'block') {
      const handled = node.handlers.flatMap(({ exceptions }) => exceptions.map((name) => name.at(-1)?.name));
      if (handled.includes('invalid_number') && handled.includes('value_error'))
        note(
          node.handlers[0] ?? node,
          'if the block runs SQL, INVALID_NUMBER also takes text that PL/SQL cannot convert',
          'Give such a conversion a block of its own.',
        );
    } else if (node.kind === 'subprogram')
      walkKinds<source.Attribute>(node.body, ['attribute'], (each) => {
        if (
          each.attribute === 'rowcount' &&
          node.parameters.some(({ name, mode }) => mode !== 'out' && name.name === bareName(each.object))
        )
          note(
            each,
            '%ROWCOUNT leaves out what the caller has fetched',
            'If the caller fetches too, have it pass its count.',
          );
      });
  });
}
