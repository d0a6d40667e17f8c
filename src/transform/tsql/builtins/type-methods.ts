/** `WRITE`, and the methods of `hierarchyid` and of the spatial types, whose values are kept in their text forms. */
import { INTEGER, TEXT, type SqlType } from '../../../analyze/types.js';
import { unsupportedBuiltin } from '../../../diagnostics/catalogue/shared.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { fail, report, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import {
  convertBuiltin,
  type Builtin,
  type BuiltinCall,
  type BuiltinTable,
} from '../../shared/expressions/builtins.js';
import { argumentsAs, direct, DOUBLE, niladic } from '../../shared/expressions/common-builtins.js';
import { typed } from '../../shared/expressions/values.js';
import { BINARY, BIT } from '../values/types.js';
import type { MethodCall } from './methods.js';

const NODE: SqlType = { kind: 'opaque', name: 'hierarchyid' };
const SHAPE: SqlType = { kind: 'opaque', name: 'geography' };

/** The first argument, which is the object unless the method is static, under another type. */
function retyped(type: SqlType, most = 1): Builtin {
  return {
    arity: [1, most],
    becomes: 'the text itself',
    convert: (call) => typed(make.cast(call.argument(0).expression, 'text'), type),
  };
}

function point(call: BuiltinCall): Value {
  const [first = make.NULL, second = make.NULL] = argumentsAs(call, [DOUBLE]);
  // `geography::Point` takes the latitude first, and the text has it last.
  return typed(
    make.helper(
      'point_text',
      ...(call.node.name[0]?.name === 'geography' ? [second, first] : [first, second]),
    ),
    SHAPE,
  );
}

/** No offset appends, no length replaces the rest, and no new text cuts the rest off. */
function write(call: BuiltinCall): Value {
  const type = call.argument(0).type.kind === 'binary' ? BINARY : TEXT;
  const [old = make.NULL, added = make.NULL, offset = make.NULL, count = make.NULL] = argumentsAs(call, [
    type,
    type,
    INTEGER,
  ]);
  const start = make.call('coalesce', offset, make.call('length', old));
  if (added.kind === 'null') return typed(make.call('substr', old, make.number(1), start), type);
  return typed(
    make.call(
      'overlay',
      old,
      added,
      make.binary(start, '+', make.number(1)),
      make.call('coalesce', count, make.call('length', old)),
    ),
    type,
  );
}

function coordinate(place: number): Builtin {
  return {
    arity: [1, 1],
    becomes: '`plport.coordinate`',
    convert: (call) =>
      typed(make.helper('coordinate', call.argument(0).expression, make.number(place)), DOUBLE),
  };
}

export const TYPE_METHODS: BuiltinTable = {
  tostring: retyped(TEXT),
  parse: retyped(NODE),
  getroot: niladic("`'/'`", () => typed(make.string('/'), NODE)),
  getlevel: direct('plport.hierarchy_level', [NODE], { kind: 'integer', bytes: 2 }),
  getancestor: direct('plport.hierarchy_ancestor', [NODE, INTEGER], NODE),
  getdescendant: direct('plport.hierarchy_descendant', [NODE, NODE, NODE], NODE),
  getreparentedvalue: direct('plport.hierarchy_reparented', [NODE, NODE, NODE], NODE),
  isdescendantof: direct('starts_with', [NODE, NODE], BIT),
  stastext: retyped(TEXT),
  stgeomfromtext: retyped(SHAPE, 2),
  stpointfromtext: retyped(SHAPE, 2),
  stgeometrytype: direct('plport.geometry_type', [SHAPE], TEXT),
  point: { arity: [3, 3], becomes: '`plport.point_text`', convert: point },
  write: { arity: [4, 4], becomes: '`overlay`', convert: write },
  long: coordinate(1),
  lat: coordinate(2),
  stx: coordinate(1),
  sty: coordinate(2),
};

export function convertTypeMethod(
  { object, name, isStatic, arguments: given }: MethodCall,
  at: source.Node,
  context: Context,
): Value {
  const method = Object.hasOwn(TYPE_METHODS, name) ? TYPE_METHODS[name] : undefined;
  if (!method)
    return fail(
      unsupportedBuiltin,
      at,
      `the method ${name}`,
      'Use PostGIS for spatial values, and rewrite the methods of a CLR type as functions.',
    );
  if (
    context.project.options.types.has('geography') ||
    context.project.options.types.has('geometry') ||
    context.project.options.types.has('hierarchyid')
  )
    report(
      context,
      resultDiffers,
      at,
      `the method ${name}`,
      'it reads the text form of a value, and the configuration gives its type another',
    );
  const type = isStatic && object.kind === 'name' ? object.parts : [];
  return convertBuiltin(
    method,
    {
      kind: 'call',
      span: at.span,
      name: [...type, identifier(name)],
      arguments: isStatic ? given : [{ value: object }, ...given],
    },
    context,
  );
}
