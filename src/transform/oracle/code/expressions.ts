/** The expressions that PL/SQL brings. */
import { BOOLEAN } from '../../../analyze/types.js';
import { rowAddressMoves } from '../../../diagnostics/catalogue/oracle-sql.js';
import * as make from '../../../postgres/build.js';
import type * as source from '../../../syntax/index.js';
import { isImplicitCursor } from '../../../syntax/plsql-statements.js';
import { report, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { typed } from '../../shared/expressions/values.js';
import { ROW_ADDRESS } from '../values/types.js';
import { bulkAttribute } from './bulk-attributes.js';
import { multisetOperation, multisetTest } from './collections/multisets.js';
import { cursorExpression } from './cursors/expressions.js';
import { cursorAttribute } from './cursors/state.js';
import { heldValues, shortCircuit } from './hoisting.js';
import { treated, typeTest } from './objects/hierarchy.js';
import { extremeObject } from './objects/order.js';
import { followNames, reference } from './references.js';
import { implicitAttribute } from './sql-rowcount.js';
import { frames } from './symbols.js';
import { elementOfRow } from './table-functions.js';
import { isAbsent } from './target-nodes.js';
import { typeOf } from './trial.js';
import { triggerVariable } from './triggers/rows.js';

const MULTISET_TESTS = ['empty', 'a set', 'member of', 'submultiset of'];

function convertAttribute(node: source.Attribute, context: Context): Value | undefined {
  if (!isImplicitCursor(node)) return cursorAttribute(node, context);
  return node.attribute.startsWith('bulk_')
    ? bulkAttribute(node.attribute, context)
    : implicitAttribute(node.attribute, context);
}

function nullTest({ operand, negated }: source.IsNull, context: Context): Value | undefined {
  const isReference = ['name', 'bind', 'call', 'member', 'subscript', 'cast'].includes(operand.kind);
  const type = isReference ? typeOf(operand, context) : undefined;
  if (type?.kind !== 'record' && type?.kind !== 'collection') return undefined;
  const { expression } = convertExpression(operand, context);
  const store = expression.facts?.store;
  const whole = store ? make.helper('map_extent', store) : expression;
  return typed(type.kind === 'record' ? isAbsent(whole, negated) : make.isNull(whole, negated), BOOLEAN);
}

export function codeExpression(node: source.Expression, context: Context): Value | undefined {
  switch (node.kind) {
    case 'name':
      return heldValues.get(node) ?? reference(node, context);
    case 'call':
      return node.databaseLink
        ? undefined
        : (reference(node, context) ??
            extremeObject(node, context) ??
            elementOfRow(node, context) ??
            shortCircuit(node, context));
    case 'member':
      return followNames(
        convertExpression(node.object, context),
        [node.name],
        node.arguments,
        context,
        node.object,
      );
    case 'subscript':
      return followNames(convertExpression(node.object, context), [], [{ value: node.index }], context);
    case 'bind': {
      const row = triggerVariable(node, context);
      if (row && node.parts[1]?.name === 'rowid') {
        report(context, rowAddressMoves, node);
        return typed(make.field(row.value.expression, 'ctid'), ROW_ADDRESS);
      }
      return row && followNames(row.value, node.parts.slice(1), undefined, context);
    }
    case 'attribute':
      return frames.get(context) && convertAttribute(node, context);
    case 'test':
      if (node.test === 'of type') return typeTest(node, context);
      return MULTISET_TESTS.includes(node.test) ? multisetTest(node, context) : undefined;
    case 'multisetOperation':
      return multisetOperation(node, context);
    case 'isNull':
      return nullTest(node, context);
    case 'cast':
      return node.form === 'treat' || node.form === 'supertype' ? treated(node, context) : undefined;
    case 'logical':
    case 'case':
      return shortCircuit(node, context);
    case 'queryValue':
      return node.form === 'cursor' ? cursorExpression(node, context) : undefined;
    default:
      return undefined;
  }
}
