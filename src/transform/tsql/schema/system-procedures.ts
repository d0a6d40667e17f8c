/** The system procedures. */
import { renameOf } from '../../../analyze/link/renames.js';
import { INTEGER, TEXT, type SqlType } from '../../../analyze/types.js';
import { leftOut, noCounterpart, notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { argumentOf } from '../../../syntax/parts.js';
import type * as tsql from '../../../syntax/tsql.js';
import { fail, report, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { typed } from '../../shared/expressions/values.js';
import { findRelation } from '../../shared/relations.js';
import { convertRoleStatement } from '../../shared/rights/permissions.js';
import { ROLE_ADVICE } from '../../shared/rights/roles.js';
import { commentOn, convertSchemaStatement } from '../../shared/schema/index.js';
import { omitted } from '../../shared/statements.js';
import { coerce } from '../../shared/types.js';
import { frames } from '../code/frame.js';

type Arguments = (source.Expression | undefined)[];
type Treatment =
  | {
      parameters: string;
      becomes: string;
      convert: (values: Arguments, node: tsql.Execute, context: Context) => pg.PlStatement[] | Value;
    }
  /** With no advice it is harmless to leave out. */
  | { advice?: string; isError?: boolean };

function each(names: string, treatment: Treatment): Record<string, Treatment> {
  return Object.fromEntries(names.split(' ').map((name) => [name, treatment]));
}

/** A helper that takes the first arguments, and whose value is the return code. */
function helper(name: string, parameters: string, types: SqlType[]): Treatment {
  return {
    parameters,
    becomes: `\`plport.${name}\``,
    convert: (values, _, context) =>
      typed(
        make.helper(
          name,
          ...types.map((type, index) => {
            const value = values[index];
            return value ? coerce(convertExpression(value, context), type, 'operand', context) : make.NULL;
          }),
        ),
        INTEGER,
      ),
  };
}

function ofRoles(becomes: string): Treatment {
  const convert = (_: Arguments, node: tsql.Execute, context: Context): pg.PlStatement[] => {
    const converted = convertRoleStatement(node, context);
    if (!converted)
      report(context, notCarriedOver, node, 'a change to a role that a variable names', ROLE_ADVICE);
    return converted ?? omitted(node);
  };
  return { parameters: '', becomes, convert };
}

export const SYSTEM_PROCEDURES: Record<string, Treatment> = {
  ...each('sp_addextendedproperty sp_updateextendedproperty', {
    parameters: 'name value level0type level0name level1type level1name level2type level2name',
    becomes: '`COMMENT ON`, for the description of a table, a view or a column',
    convert: description,
  }),
  sp_rename: helper('rename_object', 'objname newname objtype', [TEXT, TEXT, TEXT]),
  sp_addmessage: helper('add_message', 'msgnum severity msgtext', [INTEGER, INTEGER, TEXT]),
  sp_dropmessage: helper('drop_message', 'msgnum', [INTEGER]),
  sp_getapplock: helper('get_applock', 'resource lockmode lockowner locktimeout', [
    TEXT,
    TEXT,
    TEXT,
    INTEGER,
  ]),
  sp_releaseapplock: helper('release_applock', 'resource lockowner', [TEXT, TEXT]),
  sp_set_session_context: helper('set_session_context', 'key value', [TEXT, TEXT]),
  ...each(
    'sp_dboption sp_configure sp_updatestats sp_recompile sp_refreshview sp_refreshsqlmodule sp_tableoption sp_fulltext_database sp_db_vardecimal_storage_format sp_dropextendedproperty',
    {},
  ),
  ...each('sp_droprole sp_addsrvrolemember sp_dropuser sp_addlogin sp_grantlogin sp_changedbowner', {
    advice: ROLE_ADVICE,
  }),
  ...each('sp_addrole sp_adduser sp_grantdbaccess', ofRoles('`plport.create_role`')),
  sp_addrolemember: ofRoles(
    '`plport.add_member`; rights on all tables for `db_datareader` and `db_datawriter`',
  ),
  sp_droprolemember: ofRoles('`plport.drop_member`'),
  sp_settriggerorder: { advice: 'PostgreSQL fires triggers in the order of their names; rename them.' },
  ...each('sp_bindefault sp_bindrule sp_unbindefault sp_unbindrule', {
    advice: 'Give the column a DEFAULT or a CHECK.',
    isError: true,
  }),
  ...each('xp_cmdshell sp_send_dbmail xp_sendmail sp_oacreate sp_oamethod sp_start_job', {
    advice: 'Do this outside the database: write a row to a queue table, and NOTIFY a worker.',
    isError: true,
  }),
  ...each('sp_fulltext_catalog sp_fulltext_table sp_fulltext_column', {
    advice: 'Use text search: to_tsvector(column) @@ to_tsquery(...), with a GIN index.',
    isError: true,
  }),
  sp_xml_preparedocument: {
    parameters: 'hdoc xmltext',
    becomes: '`plport.prepare_xml`',
    convert: ([handle, text], node, context) => {
      const frame = frames.get(context);
      if (!frame || handle?.kind !== 'variable')
        return fail(unsupportedConstruct, node, 'sp_xml_preparedocument with no variable for its handle');
      const document = text ? coerce(convertExpression(text, context), TEXT, 'operand', context) : make.NULL;
      return [frame.assign(handle, typed(make.helper('prepare_xml', document), INTEGER), context)];
    },
  },
  sp_xml_removedocument: helper('remove_xml', 'hdoc', [INTEGER]),
  ...each('sp_addlinkedserver sp_addlinkedsrvlogin', {
    advice: 'Use a foreign server (postgres_fdw or tds_fdw).',
    isError: true,
  }),
  ...each('sp_help sp_helptext sp_who sp_spaceused sp_msforeachtable', {
    advice: 'Query pg_catalog.',
    isError: true,
  }),
};

/** The statements that stand for the call, or the value of its return code. Nothing if it is no system procedure. */
export function systemProcedure(
  node: tsql.Execute,
  name: string,
  context: Context,
): pg.PlStatement[] | Value | undefined {
  const treatment = Object.hasOwn(SYSTEM_PROCEDURES, name) ? SYSTEM_PROCEDURES[name] : undefined;
  if (!treatment) return undefined;
  const renaming = renameOf(node, context.project.catalog);
  if (renaming && findRelation(renaming.name, context)?.kind === 'table')
    return convertSchemaStatement(renaming, context);
  if ('convert' in treatment) {
    const values = treatment.parameters
      .split(' ')
      .map((parameter, index) => argumentOf(`@${parameter}`, index, node.arguments)?.value);
    return treatment.convert(values, node, context);
  }
  const { advice, isError } = treatment;
  if (isError) fail(noCounterpart, node, name, advice ?? '');
  report(context, advice ? notCarriedOver : leftOut, node, name, advice ?? '');
  return omitted(node);
}

function description(values: Arguments, node: tsql.Execute, context: Context): pg.PlStatement[] {
  const [property, text, , schema, kind, table, part, column] = values.map((value) =>
    value?.kind === 'literal' && value.type !== 'null' ? value.value : undefined,
  );
  const isOnTable =
    ['table', 'view'].includes(kind?.toLowerCase() ?? '') && (part ?? 'column').toLowerCase() === 'column';
  if (!isOnTable || !table || text === undefined || !property?.toLowerCase().endsWith('description')) {
    report(context, leftOut, node, 'an extended property');
    return omitted(node);
  }
  const name = { span: node.span, schema: identifier(schema ?? 'dbo'), name: identifier(table) };
  return [commentOn({ table: name, column: column ? identifier(column) : undefined, text }, context)];
}
