/** `EXECUTE IMMEDIATE` and `OPEN ... FOR` a text. */
import { UNKNOWN } from '../../../../analyze/types.js';
import { outValuesFromRow } from '../../../../diagnostics/catalogue/oracle-differences.js';
import { unsupportedConstruct } from '../../../../diagnostics/catalogue/shared.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as source from '../../../../syntax/index.js';
import { namesOf } from '../../../../syntax/names.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { encloses, isSchemaStatement } from '../../../../syntax/parts.js';
import { blockOf } from '../../../../syntax/plsql-statements.js';
import { contains } from '../../../../syntax/walk.js';
import { fail, report, type Context } from '../../../shared/context.js';
import { convertExpression } from '../../../shared/dispatch.js';
import { constantTextOf, convertText } from '../../../shared/dynamic/index.js';
import { rootName } from '../../../shared/dynamic/read-text.js';
import { typed } from '../../../shared/expressions/values.js';
import { omitted, toScript } from '../../../shared/statements.js';
import { coerce } from '../../../shared/types.js';
import { besideOpenCursors } from '../../../shared/writes/truncate.js';
import { convertDefinition } from '../../schema/index.js';
import { assignTo } from '../assignments.js';
import { collectRows } from '../collections/bulk-collect.js';
import { returningWrite } from '../data.js';
import { convertOne, convertTopLevel } from '../dispatch.js';
import { evaluatedOnce } from '../hoisting.js';
import { intoTargets } from '../into-targets.js';
import { keepingCount } from '../sql-rowcount.js';
import { frameOf, frames } from '../symbols.js';
import { boundBlock, storedBind, storingBind, type Bind } from './bound-blocks.js';
import { asStaticStatement } from './static.js';
import { bindPositions, parseText, textSources } from './text.js';

interface Dynamic {
  query: pg.DynamicQuery;
  binds: Bind[];
  /** What the text was found to be. */
  form: 'block' | 'definition' | 'statement' | 'unread';
  /** Every reading of it is a statement that is left out. */
  isLeftOut: boolean;
}

function mayHaveOpenCursor(context: Context): boolean {
  return contains<oracle.Statement>(frames.get(context)?.block, (each) =>
    each.kind === 'loop'
      ? each.control !== undefined && 'record' in each.control && encloses(each.span, context.span)
      : each.kind === 'open',
  );
}

/** `around` is the code that runs the statement; `within` knows the parts of the text that are filled in then. */
function convertParsed(
  statement: oracle.ScriptStatement,
  binds: Bind[],
  within: Context,
  around: Context,
): pg.Statement[] {
  const { project, span, schema, routine, override: markers } = within;
  const place: Context = { project, span, schema, routine, override: markers };
  if (statement.kind === 'block') return [boundBlock(statement, binds, place, around)];
  const positions = bindPositions(statement);
  if (
    positions.size >
    binds.length + ('returning' in statement ? (statement.returning?.into.targets.length ?? 0) : 0)
  )
    fail(unsupportedConstruct, around, 'a text that has more placeholders than USING has values');
  const override: Context['override'] = (each, inner) => {
    const index = positions.get(each) ?? -1;
    const bind = binds[index];
    return bind
      ? typed({ kind: 'placeholder', position: index + 1 }, bind.value.type)
      : markers?.(each, inner);
  };
  const bound = { ...place, override };
  if (statement.kind === 'truncate' && mayHaveOpenCursor(around))
    return convertTopLevel(statement, bound).flatMap((each): pg.Statement[] => {
      const emptying = each.kind === 'truncate' ? besideOpenCursors(each) : each;
      return emptying.kind === 'perform'
        ? [{ kind: 'queryStatement', query: emptying.query }]
        : toScript([emptying]);
    });
  return toScript(
    'returning' in statement && statement.returning
      ? [returningWrite(statement, bound).write]
      : convertTopLevel(statement, bound),
  );
}

function formOf(statement: oracle.ScriptStatement | undefined): Dynamic['form'] {
  if (!statement) return 'unread';
  return statement.kind === 'block' ? 'block' : isSchemaStatement(statement) ? 'definition' : 'statement';
}

function convertDynamic(text: source.Expression, using: oracle.BindArgument[], outer: Context): Dynamic {
  const binds = using.map(({ mode, value }) => ({ mode, value: convertExpression(value, outer) }));
  const sources = textSources(outer);
  const forms = new Set<Dynamic['form']>();
  let failure: unknown;
  let isLeftOut = true;
  const convert = (sql: string, within: Context): pg.Statement[] | undefined => {
    const statement = parseText(sql, text);
    try {
      const converted = statement && convertParsed(statement, binds, within, outer);
      forms.add(formOf(statement));
      isLeftOut &&= converted?.every(({ kind }) => kind === 'commentOnly') === true;
      return converted;
    } catch (error) {
      // A text that is all there fails as the same static statement would.
      if (constantTextOf(text, sources, outer) !== undefined) failure = error;
      forms.add('unread');
      if (!failure) throw error;
      return [];
    }
  };
  const converted = convertText(text, sources, outer, convert);
  if (failure) throw failure as Error;
  const values = binds.map(({ value }) =>
    value.expression.kind === 'string' ? coerce(value, value.type, 'exact', outer) : value.expression,
  );
  const [form = 'unread'] = forms.size === 1 ? forms : [];
  return {
    query: { kind: 'dynamicQuery', text: converted, using: values },
    binds,
    form,
    isLeftOut: isLeftOut && form !== 'unread' && converted.kind === 'string',
  };
}

export function dynamicQuery(
  text: source.Expression,
  using: oracle.BindArgument[],
  context: Context,
): pg.DynamicQuery {
  return convertDynamic(text, using, context).query;
}

function executeBlock(
  { using }: oracle.ExecuteImmediate,
  { query, binds }: Dynamic,
  context: Context,
): pg.PlStatement[] {
  return [
    ...binds.flatMap(({ mode, value }, index) => (mode === 'out' ? [] : [storingBind(index, value)])),
    { kind: 'execute', query: { ...query, using: [] } },
    ...using.flatMap(({ mode, value: target }, index) => {
      const type = binds[index]?.value.type;
      return mode === 'in' || !type
        ? []
        : assignTo(target, typed(storedBind(index, type, context), type), context);
    }),
  ];
}

function rollsBack(context: Context): boolean {
  const { block, facts } = frameOf(context);
  return (
    facts?.meetsRollback === true ||
    contains<oracle.Statement>(block, (each) => each.kind === 'transaction' && each.action === 'rollback')
  );
}

/** A definition commits, which shows in code that rolls back. */
function committing(definition: pg.PlStatement[], { span }: source.Node, context: Context): pg.PlStatement[] {
  const commit: pg.TransactionStep = { kind: 'transactionStep', span, step: 'commit', isImplied: true };
  return rollsBack(context) ? [commit, ...definition, { ...commit }] : definition;
}

/** The targets of `BULK COLLECT` are emptied before the statement runs, so a value that reads one is taken first. */
function bindsBeforeEmptying(
  { using, into, returning }: oracle.ExecuteImmediate,
  context: Context,
): oracle.BindArgument[] {
  const emptied = [into, returning].flatMap((each) => (each?.bulk ? each.targets.map(rootName) : []));
  return using.map((bind) =>
    bind.mode === 'in' &&
    contains<source.Expression>(
      bind.value,
      (each) => namesOf(each).length > 0 && emptied.includes(rootName(each)),
    )
      ? { ...bind, value: evaluatedOnce(bind.value, 'v_bound', context) }
      : bind,
  );
}

export function convertExecute(node: oracle.ExecuteImmediate, context: Context): pg.PlStatement[] {
  const inlined = asStaticStatement(node, context);
  if (inlined) {
    const frame = frameOf(context);
    return convertOne(
      inlined,
      frames.with(context, { ...frame, block: blockOf(frame.block, frame.block, inlined) }),
    );
  }
  if (node.definition) {
    const { project, span, schema } = context;
    const converted = convertDefinition(node.definition, { project, span, schema });
    return committing(
      mayHaveOpenCursor(context) ? converted.map(besideOpenCursors) : converted,
      node,
      context,
    );
  }
  const dynamic = convertDynamic(node.text, bindsBeforeEmptying(node, context), context);
  if (dynamic.form === 'block') return executeBlock(node, dynamic, context);
  const { query } = dynamic;
  if (dynamic.form === 'definition' && rollsBack(context))
    return committing([{ kind: 'execute', query }], node, context);
  if (dynamic.isLeftOut) return omitted(node);
  const outputs = node.using.filter(({ mode }) => mode !== 'in').map(({ value }) => value);
  if (outputs.length > 0 && dynamic.form === 'unread') report(context, outValuesFromRow, node);
  const into =
    node.into ?? node.returning ?? (outputs.length > 0 ? { targets: outputs, bulk: false } : undefined);
  if (into?.bulk) {
    const { statements, count } = collectRows(into.targets, context, (targets, body) => ({
      kind: 'loop',
      control: { kind: 'queryControl', targets, query },
      body,
    }));
    return [...statements, ...keepingCount(context, count)];
  }
  const { targets, after } = intoTargets(into?.targets ?? [], context);
  const places = into && { targets: targets.map(({ expression }) => expression), strict: into === node.into };
  return [{ kind: 'execute', query, into: places }, ...keepingCount(context), ...after];
}

/** The text for `DBMS_SQL.PARSE`, whose placeholders keep their names, or for a routine that runs it. */
export function passedText(
  text: source.Expression,
  outer: Context,
  [before, after] = ['', ''],
): pg.Expression {
  return convertText(text, textSources(outer), outer, (sql, within) => {
    const statement = parseText(before + sql + after, text);
    const override: Context['override'] = (each, inner) =>
      each.kind === 'bind' && statement?.kind !== 'trigger'
        ? typed(make.keyword(`:${each.parts[0]?.name ?? ''}`), UNKNOWN)
        : within.override?.(each, inner);
    const { project, span, schema, routine } = within;
    const place: Context = { project, span, schema, routine, override };
    if (statement?.kind === 'block') return [boundBlock(statement, undefined, place, outer)];
    return statement && toScript(convertTopLevel(statement, place));
  });
}
