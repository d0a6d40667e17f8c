/** The procedures of `DBMS_LOB`. A LOB is a value here, so most are assignments. */
import { DECIMAL, INTEGER, TEXT } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { BuiltinCall } from '../../shared/expressions/builtins.js';
import { NULL_VALUE, typed } from '../../shared/expressions/values.js';
import { appendTo } from '../code/assignments.js';
import { storingLob } from '../code/lob-locators.js';
import { encodingOf } from './character-sets.js';
import { emptyLob, lobPart, lobValue, wholeArgument } from './lobs.js';
import { assignArgument, nothing, procedure, type Procedure } from './parameters.js';

const ONE = make.number(1);

function changing(
  parameters: string,
  change: (call: BuiltinCall, lob: pg.Expression) => pg.Expression,
): Procedure {
  return procedure(parameters, 'an assignment', (call) => {
    const [lob, target] = [call.argument(0), call.node.arguments[0]?.value];
    return [
      ...assignArgument(
        call,
        0,
        typed(change(call, lobValue(lob)), lob.type.kind === 'binary' ? lob.type : TEXT),
      ),
      ...(target ? storingLob(target, lob.expression, call.node, call.context) : []),
    ];
  });
}

function appending(parameters: string, part: (call: BuiltinCall) => pg.Expression): Procedure {
  const plain = changing(parameters, (call, lob) => make.helper('lob_appended', lob, part(call)));
  return {
    ...plain,
    convert: (call) =>
      appendTo(call.node.arguments[0]?.value, () => part(call), call.context) ?? plain.convert(call),
  };
}

function read(call: BuiltinCall): pg.PlStatement[] {
  const [lob, buffer] = [call.argument(0), call.argument(3)];
  return [
    make.ifThen(make.binary(call.argument(2).expression, '>', make.call('length', lobValue(lob))), [
      { kind: 'raise', condition: { name: 'no_data_found' } },
    ]),
    ...assignArgument(
      call,
      3,
      typed(lobPart(lob, wholeArgument(call, 2), wholeArgument(call, 1)), buffer.type),
    ),
    ...assignArgument(call, 1, typed(make.call('length', buffer.expression), INTEGER)),
  ];
}

/** Both offsets end behind what was converted. */
function converting(name: 'convert_to' | 'convert_from'): Procedure {
  const parameters =
    'dest_lob src_clob|src_blob amount dest_offset src_offset blob_csid lang_context warning';
  const part = (call: BuiltinCall): pg.Expression =>
    lobPart(call.argument(1), wholeArgument(call, 4), wholeArgument(call, 2));
  const converted = (call: BuiltinCall): pg.Expression =>
    make.call(name, part(call), encodingOf(call.argument(5)));
  const writing = changing(parameters, (call, lob) =>
    make.helper('lob_written', lob, converted(call), wholeArgument(call, 3)),
  );
  const advancing = (call: BuiltinCall, index: number, by: pg.Expression): pg.PlStatement[] =>
    assignArgument(
      call,
      index,
      typed(make.binary(call.argument(index).expression, '+', make.call('length', by)), DECIMAL),
    );
  return {
    ...writing,
    convert: (call) => [
      ...writing.convert(call),
      ...advancing(call, 3, converted(call)),
      ...advancing(call, 4, part(call)),
      ...assignArgument(call, 7, typed(make.number(0), INTEGER)),
    ],
  };
}

export const LOB_PROCEDURES: Record<string, Procedure> = {
  'dbms_lob.open': nothing('lob_loc open_mode'),
  'dbms_lob.close': nothing('lob_loc'),
  'dbms_lob.createtemporary': procedure('lob_loc cache dur=', 'an assignment', (call) =>
    assignArgument(call, 0, emptyLob(call.argument(0).type)),
  ),
  'dbms_lob.freetemporary': procedure('lob_loc', 'an assignment', (call) =>
    assignArgument(call, 0, NULL_VALUE),
  ),
  'dbms_lob.append': appending('dest_lob src_lob', (call) => lobValue(call.argument(1), call.argument(0))),
  'dbms_lob.writeappend': appending('lob_loc amount buffer', (call) =>
    lobPart(call.argument(2), ONE, wholeArgument(call, 1), call.argument(0)),
  ),
  'dbms_lob.write': changing('lob_loc amount offset buffer', (call, lob) =>
    make.helper(
      'lob_written',
      lob,
      lobPart(call.argument(3), ONE, wholeArgument(call, 1), call.argument(0)),
      wholeArgument(call, 2),
    ),
  ),
  'dbms_lob.copy': changing('dest_lob src_lob amount dest_offset=1 src_offset=1', (call, lob) =>
    make.helper(
      'lob_written',
      lob,
      lobPart(call.argument(1), wholeArgument(call, 4), wholeArgument(call, 2)),
      wholeArgument(call, 3),
    ),
  ),
  'dbms_lob.erase': changing('lob_loc amount offset=1', (call, lob) => {
    const count = make.call(
      'length',
      lobPart(call.argument(0), wholeArgument(call, 2), wholeArgument(call, 1)),
    );
    const isBinary = call.argument(0).type.kind === 'binary';
    const filler = make.call('repeat', make.string(isBinary ? '00' : ' '), count);
    return make.helper(
      'lob_written',
      lob,
      isBinary ? make.call('decode', filler, make.string('hex')) : filler,
      wholeArgument(call, 2),
    );
  }),
  'dbms_lob.trim': changing('lob_loc newlen', (call) =>
    lobPart(call.argument(0), ONE, wholeArgument(call, 1)),
  ),
  'dbms_lob.read': procedure('lob_loc amount offset buffer', 'an assignment', read),
  'dbms_lob.converttoblob': converting('convert_to'),
  'dbms_lob.converttoclob': converting('convert_from'),
};
