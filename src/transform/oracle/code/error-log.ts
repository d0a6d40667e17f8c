/** `INSERT ... LOG ERRORS`, as a loop that inserts each row in a block of its own. */
import { TEXT } from '../../../analyze/types.js';
import { errorLogUndone } from '../../../diagnostics/catalogue/oracle-differences.js';
import * as make from '../../../postgres/build.js';
import { printObjectName } from '../../../postgres/print/index.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { report, type Context } from '../../shared/context.js';
import { convertExpression, convertQuery } from '../../shared/dispatch.js';
import { typed } from '../../shared/expressions/values.js';
import { columnName, relationName, resolveName } from '../../shared/names.js';
import { coerce } from '../../shared/types.js';
import { insertColumns } from '../../shared/writes/statements.js';
import { bindTarget } from '../../shared/writes/store.js';
import { refuseErrorLog } from '../queries/writes.js';
import { isCountRead, keepingCount } from './sql-rowcount.js';
import { frameOf } from './symbols.js';

/** Oracle puts `ERR$_` before this much of the table's name. */
const NAME_LENGTH = 25;

export function loggingErrors(node: source.Insert, log: source.ErrorLog, context: Context): pg.PlStatement[] {
  if (node.source.kind !== 'query' || node.target.kind !== 'table') return refuseErrorLog(log);
  const { source: target, table } = bindTarget(node.target, context);
  const { columns, names } = insertColumns(node.columns, table, context);
  const result = convertQuery(node.source, context);
  if (result.open || result.columns.length !== columns.length) return refuseErrorLog(log);
  report(context, errorLogUndone, log);
  const { body } = frameOf(context);
  const row = body.temporary('v_offered', make.type('record'));
  const inserted = body.singleton('v_inserted', make.type('integer'));
  const rejected =
    log.rejectLimit === undefined ? undefined : body.singleton('v_rejected', make.type('integer'));
  const counters = [...(isCountRead(context) ? [inserted] : []), ...(rejected ? [rejected] : [])];
  const counting = (counter: pg.Expression | undefined): pg.PlStatement[] =>
    counter && counters.includes(counter)
      ? [make.assign(counter, make.binary(counter, '+', make.number(1)))]
      : [];
  const aliases = columns.map(({ name }) => columnName(name));
  const values = columns.map(({ type }, index) => {
    const given = result.columns[index]?.type ?? type;
    return given.kind === 'null'
      ? make.NULL
      : coerce(typed(make.field(row, aliases[index] ?? ''), given), type, 'store', context);
  });
  const { name } = node.target.name;
  const logName = log.table ?? {
    ...node.target.name,
    name: identifier(`err$_${name.name.slice(0, NAME_LENGTH)}`),
  };
  const logging = make.helper(
    'log_rejected_row',
    make.string(printObjectName(relationName(resolveName(logName, ['table'], context)))),
    make.call('to_jsonb', row),
    log.tag ? coerce(convertExpression(log.tag, context), TEXT, 'operand', context) : make.NULL,
    make.keyword('sqlstate'),
    make.keyword('sqlerrm'),
  );
  const handler: pg.Handler = {
    conditions: [{ name: 'data_exception' }, { name: 'integrity_constraint_violation' }],
    body: [
      make.perform(logging),
      ...counting(rejected),
      ...(rejected
        ? [make.ifThen(make.binary(rejected, '>', make.number(log.rejectLimit ?? 0)), [{ kind: 'raise' }])]
        : []),
    ],
  };
  const insert: pg.Insert = {
    kind: 'insert',
    table: target,
    columns: names,
    source: make.query({ kind: 'values', rows: [values] }),
  };
  const query = make.select([make.STAR], { from: [make.derivedTable(result.query, 'offered', aliases)] });
  const loop: pg.Loop = {
    kind: 'loop',
    control: { kind: 'queryControl', targets: [row], query },
    body: [{ ...make.block([insert, ...counting(inserted)]), handlers: [handler] }],
  };
  // A statement that fails leaves none of its rows, also under a handler that keeps earlier writes.
  const whole: pg.PlStatement = {
    ...make.block([loop]),
    handlers: [{ conditions: [{ name: 'others' }], body: [{ kind: 'raise' }] }],
  };
  return [
    ...counters.map((each) => make.assign(each, make.number(0))),
    whole,
    ...keepingCount(context, inserted),
  ];
}
