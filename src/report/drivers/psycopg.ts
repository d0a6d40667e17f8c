import { block, byType, indented, TEXT_TYPES, type Driver, type Input, type Usage } from './usage.js';

const TYPES = {
  [TEXT_TYPES]: 'str',
  boolean: 'bool',
  'smallint, integer, bigint': 'int',
  numeric: 'Decimal',
  'real, double precision': 'float',
  date: 'date',
  time: 'time',
  'timestamp, timestamptz': 'datetime',
  bytea: 'bytes',
  uuid: 'UUID',
};

function declaration({ variable, type, passing }: Input): string {
  const types = {
    plain: byType(TYPES, type, 'object'),
    cursor: '',
    row: 'tuple',
    array: 'list',
    rows: 'list[tuple]',
  };
  return `${variable}: ${types[passing]}`;
}

function valueOf({ variable, passing }: Input): string {
  if (passing === 'rows') return `[row_text(row) for row in ${variable}]`;
  return passing === 'row' ? `row_text(${variable})` : variable;
}

function reading({ gives, outputs, cursors }: Usage): string[] {
  if (gives === 'nothing') return [];
  if (gives === 'rows') return ['return cursor.fetchall()'];
  const value = 'next(iter(cursor.fetchone().values()))';
  if (gives === 'value') return [`return ${cursors.length > 0 ? `fetch_all(connection, ${value})` : value}`];
  return [
    `outputs = cursor.fetchone()  # ${outputs.map(({ name }) => name).join(', ')}`,
    ...cursors.map(({ name, isList }) => {
      const output = `outputs[${JSON.stringify(name)}]`;
      return `${output} = ${isList ? 'fetch_each' : 'fetch_all'}(connection, ${output})`;
    }),
    'return outputs',
  ];
}

export const PSYCOPG: Driver = {
  title: 'psycopg',
  code(usage) {
    const { words, inputs, cursors } = usage;
    const transaction = cursors.length > 0 ? 'connection.transaction(), ' : '';
    const query = usage
      .sql(() => '\0')
      .replaceAll('%', '%%')
      .replaceAll('\0', '%s');
    return block(
      `def call_${words.join('_')}(${['connection', ...inputs.map(declaration)].join(', ')}):`,
      `    query = ${JSON.stringify(query)}`,
      `    with ${transaction}connection.cursor(row_factory=dict_row) as cursor:`,
      indented([`cursor.execute(query, [${inputs.map(valueOf).join(', ')}])`, ...reading(usage)], '        '),
    );
  },
  shared: String.raw`import re
from datetime import date, datetime, time
from decimal import Decimal
from uuid import UUID

from psycopg import sql
from psycopg.rows import dict_row


def fetch_all(connection, name):
    if name is None:
        return None
    with connection.cursor(row_factory=dict_row) as cursor:
        return cursor.execute(sql.SQL("FETCH ALL FROM {}").format(sql.Identifier(name))).fetchall()


def fetch_each(connection, names):
    with connection.cursor(row_factory=dict_row) as cursor:
        rows = cursor.execute("SELECT unnest(%s::text[]) AS name", [names]).fetchall()
    return [fetch_all(connection, row["name"]) for row in rows]


def row_text(fields):
    """A row of a table type or an object, with its fields in the order of the type."""
    if fields is None:
        return None
    quoted = ("" if field is None else '"' + re.sub(r'(["\\])', r"\\\1", str(field)) + '"' for field in fields)
    return "(" + ",".join(quoted) + ")"


def error_number(error):
    """The number that the source raised, such as 50001 or -20001; None for PostgreSQL's own errors."""
    if re.fullmatch(r"U0\d{3}", error.sqlstate or ""):
        return -20000 - int(error.sqlstate[2:])
    found = re.match(r"Msg (\d+)", error.diag.message_detail or "")
    return found and int(found[1])`,
};
