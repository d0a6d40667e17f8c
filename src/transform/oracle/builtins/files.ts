/** `UTL_FILE`, as the functions that orafce has under the same names. */
import { BIGINT, BOOLEAN, INTEGER, TEXT, type SqlType } from '../../../analyze/types.js';
import { filesOfServer } from '../../../diagnostics/catalogue/oracle-differences.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { reportFirst } from '../../shared/context.js';
import { BuiltinCall, type Builtin, type BuiltinTable } from '../../shared/expressions/builtins.js';
import { typed } from '../../shared/expressions/values.js';
import { coerce, nonEmpty, truncated } from '../values/coerce.js';
import {
  assignArgument,
  needing,
  procedure,
  requireExtension,
  supplied,
  type Procedure,
} from './parameters.js';

/** An argument that is not given is left out, since orafce has an overload for each count. */
function ofOrafce(name: string, call: BuiltinCall, types: SqlType[]): pg.Call {
  reportFirst(call.context, 'orafce', filesOfServer, call.node);
  const given = call.all().slice(0, types.length);
  const values = given
    .slice(
      0,
      given.findLastIndex(({ type }, index) => type.kind !== 'null' || (index < 2 && types[index] === TEXT)) +
        1,
    )
    .map((value, index) => coerce(value, types[index] ?? TEXT, 'exact'));
  return { kind: 'call', name: { schema: 'utl_file', name }, arguments: make.positional(values) };
}

function giving(name: string, parameters: string, types: SqlType[], result: SqlType): Builtin {
  return supplied(parameters, `With \`orafce\`: \`utl_file.${name}\``, (call) => {
    requireExtension('orafce', call.node, call.context);
    return typed(ofOrafce(name, call, types), result);
  });
}

export const FILE_BUILTINS: BuiltinTable = {
  'utl_file.fopen': giving(
    'fopen',
    'location filename open_mode max_linesize=',
    [TEXT, TEXT, TEXT, INTEGER],
    INTEGER,
  ),
  'utl_file.is_open': giving('is_open', 'file', [INTEGER], BOOLEAN),
};

function doing(name: string, parameters: string, types: SqlType[]): Procedure {
  return procedure(parameters, `\`utl_file.${name}\``, (call) => [make.perform(ofOrafce(name, call, types))]);
}

function writing(name: string, parameters: string, types: SqlType[]): Procedure {
  return procedure(parameters, `\`utl_file.${name}\``, (call) => {
    const { arguments: given, ...rest } = ofOrafce(name, call, types);
    // orafce refuses a NULL, where Oracle writes nothing.
    const values = given.map((each, index) =>
      index === 1 && !call.argument(1).notNull ? { value: make.call('concat', each.value) } : each,
    );
    return [make.perform({ ...rest, arguments: values })];
  });
}

export const FILE_PROCEDURES = needing('orafce', {
  'utl_file.put': writing('put', 'file buffer', [INTEGER, TEXT]),
  'utl_file.put_line': writing('put_line', 'file buffer autoflush=', [INTEGER, TEXT, BOOLEAN]),
  'utl_file.putf': doing('putf', 'file format arg1= arg2= arg3= arg4= arg5=', [
    INTEGER,
    ...Array<SqlType>(6).fill(TEXT),
  ]),
  'utl_file.new_line': doing('new_line', 'file lines=', [INTEGER, INTEGER]),
  'utl_file.fflush': doing('fflush', 'file', [INTEGER]),
  'utl_file.fclose_all': doing('fclose_all', '', []),
  'utl_file.fremove': doing('fremove', 'location filename', [TEXT, TEXT]),
  'utl_file.frename': doing('frename', 'src_location src_filename dest_location dest_filename overwrite=', [
    TEXT,
    TEXT,
    TEXT,
    TEXT,
    BOOLEAN,
  ]),
  'utl_file.fcopy': doing(
    'fcopy',
    'src_location src_filename dest_location dest_filename start_line= end_line=',
    [TEXT, TEXT, TEXT, TEXT, INTEGER, INTEGER],
  ),
  'utl_file.fclose': procedure('file', '`utl_file.fclose`', (call) =>
    assignArgument(call, 0, typed(ofOrafce('fclose', call, [INTEGER]), INTEGER)),
  ),
  'utl_file.get_line': procedure('file buffer len=', '`utl_file.get_line`', (call) => {
    const line = ofOrafce('get_line', call, [INTEGER]);
    const limit = call.argument(2).type.kind === 'null' ? [] : [{ value: truncated(call.argument(2)) }];
    return assignArgument(
      call,
      1,
      typed(nonEmpty({ ...line, arguments: [...line.arguments, ...limit] }), TEXT),
    );
  }),
  'utl_file.fgetattr': procedure(
    'location filename fexists file_length block_size',
    '`utl_file.fgetattr`',
    (call) =>
      Object.entries({ fexists: BOOLEAN, file_length: BIGINT, blocksize: INTEGER }).flatMap(
        ([field, type], index) =>
          assignArgument(
            call,
            index + 2,
            typed(make.field(ofOrafce('fgetattr', call, [TEXT, TEXT]), field), type),
          ),
      ),
  ),
});
