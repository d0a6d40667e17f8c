/** `DBMS_SCHEDULER` and `DBMS_JOB`, as jobs of pg_cron. */
import { BIGINT } from '../../../analyze/types.js';
import { jobsByCron } from '../../../diagnostics/catalogue/oracle-differences.js';
import { noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { fail, report } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { BuiltinCall } from '../../shared/expressions/builtins.js';
import { constantNumber, constantText, typed } from '../../shared/expressions/values.js';
import { convertPassedText } from '../code/dispatch.js';
import { coerce, toText } from '../values/coerce.js';
import { ZONED } from '../values/types.js';
import { assignArgument, needing, procedure, type Procedure } from './parameters.js';
import { cronSchedule } from './schedules.js';

function scheduleOf(interval: Value, { node }: BuiltinCall): pg.Expression {
  const text = constantText(interval);
  if (interval.type.kind === 'null' || text?.toLowerCase() === 'null') return make.NULL;
  const advice = 'Schedule the job with cron.schedule, and have it test whether it is due.';
  return make.string(
    cronSchedule(text ?? '') ??
      fail(noCounterpart, node, "an interval that cron's five fields cannot hold", advice),
  );
}

/** `action` is the place of the argument with the code, and `around` what makes that a block. */
function creating(
  call: BuiltinCall,
  name: pg.Expression,
  action: number,
  around: [string, string],
  rest: pg.Expression[],
): pg.Expression {
  const { node, context } = call;
  const text = node.arguments[action]?.value ?? node;
  const command = convertPassedText(text, context, around);
  report(context, jobsByCron, node);
  return make.helper('create_job', name, command, ...rest);
}

function createJob(call: BuiltinCall): pg.PlStatement[] {
  const type = constantText(call.argument(1))?.toLowerCase();
  if (
    (type !== 'plsql_block' && type !== 'stored_procedure') ||
    constantNumber(call.argument(3)) !== 0 ||
    call.argument(6).type.kind !== 'null'
  )
    fail(unsupportedConstruct, call.node, 'a job that has arguments or an end date, or is no PL/SQL');
  const around: [string, string] = ['BEGIN ', type === 'stored_procedure' ? '; END;' : '\nEND;'];
  const rest = [
    scheduleOf(call.argument(5), call),
    coerce(call.argument(4), ZONED, 'exact'),
    call.argument(8).expression,
  ];
  return [make.perform(creating(call, toText(call.argument(0)), 2, around, rest))];
}

function submit(call: BuiltinCall): pg.PlStatement[] {
  const rest = [scheduleOf(call.argument(3), call), coerce(call.argument(2), ZONED, 'exact'), make.TRUE];
  return assignArgument(call, 0, typed(creating(call, make.NULL, 1, ['BEGIN ', '\nEND;'], rest), BIGINT));
}

function changing(parameters: string, change: (call: BuiltinCall) => pg.Expression): Procedure {
  return procedure(parameters, '`plport.change_job`', (call) => [
    make.perform(make.helper('change_job', toText(call.argument(0)), change(call))),
  ]);
}

export const JOB_PROCEDURES = needing('pg_cron', {
  'dbms_scheduler.create_job': procedure(
    'job_name job_type job_action number_of_arguments=0 start_date= repeat_interval= end_date= job_class= enabled= auto_drop= comments=',
    '`plport.create_job`',
    createJob,
  ),
  'dbms_scheduler.enable': changing('name commit_semantics=', () => make.string('enable')),
  'dbms_scheduler.disable': changing('name force= commit_semantics=', () => make.string('disable')),
  'dbms_scheduler.drop_job': changing('job_name force= defer= commit_semantics=', () => make.string('drop')),
  'dbms_scheduler.run_job': changing('job_name use_current_session=', () => make.string('run')),
  'dbms_job.submit': procedure(
    'job what next_date= interval= no_parse= instance= force=',
    '`plport.create_job`',
    submit,
  ),
  'dbms_job.remove': changing('job', () => make.string('drop')),
  'dbms_job.run': changing('job force=', () => make.string('run')),
  'dbms_job.broken': changing('job broken next_date=', (call) =>
    make.choose(call.argument(1).expression, make.string('disable'), make.string('enable')),
  ),
});
