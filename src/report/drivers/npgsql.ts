import {
  block,
  byType,
  capitalized,
  indented,
  TEXT_TYPES,
  type Driver,
  type Input,
  type Usage,
} from './usage.js';

const TYPES: Record<string, [csharp: string, npgsql: string]> = {
  [TEXT_TYPES]: ['string', 'Text'],
  boolean: ['bool', 'Boolean'],
  smallint: ['short', 'Smallint'],
  integer: ['int', 'Integer'],
  bigint: ['long', 'Bigint'],
  numeric: ['decimal', 'Numeric'],
  real: ['float', 'Real'],
  'double precision': ['double', 'Double'],
  date: ['DateOnly', 'Date'],
  time: ['TimeOnly', 'Time'],
  timestamp: ['DateTime', 'Timestamp'],
  timestamptz: ['DateTimeOffset', 'TimestampTz'],
  interval: ['TimeSpan', 'Interval'],
  bytea: ['byte[]', 'Bytea'],
  uuid: ['Guid', 'Uuid'],
};

const ROW = 'Dictionary<string, object?>';

function typesOf(type: string): [csharp: string, npgsql: string] {
  return byType(TYPES, type, ['string', 'Unknown']);
}

function declaration({ variable, type, passing }: Input): string {
  const types = {
    plain: `${typesOf(type)[0]}?`,
    cursor: '',
    row: 'object?[]?',
    array: 'string?[]',
    rows: 'object?[][]',
  };
  return `${types[passing]} ${variable}`;
}

function binding({ variable, type, passing }: Input): string {
  const value =
    { row: `RowText(${variable})`, rows: `${variable}.Select(RowText).ToArray()` }[passing as string] ??
    variable;
  const kind =
    passing === 'plain' ? typesOf(type)[1] : passing === 'row' ? 'Text' : 'Array | NpgsqlDbType.Text';
  return `command.Parameters.AddWithValue(NpgsqlDbType.${kind}, (object?)${value} ?? DBNull.Value);`;
}

/** The type that the method returns, and the statements that run the call. */
function reading({ gives, outputs, cursors }: Usage): [type: string, lines: string[]] {
  if (gives === 'nothing') return ['void', ['command.ExecuteNonQuery();']];
  if (gives === 'rows') return [`List<${ROW}>`, ['return RowsOf(command);']];
  if (gives === 'value')
    return cursors.length > 0
      ? [`List<${ROW}>?`, ['return FetchAll(connection, command.ExecuteScalar() as string);']]
      : ['object?', ['return RowsOf(command)[0].Values.First();']];
  // Npgsql has no reader for an array of cursors, so that column is asked for as text.
  const asText = outputs.map(({ type }) => type === 'refcursor[]');
  return [
    ROW,
    [
      ...(asText.includes(true) ? [`command.UnknownResultTypeList = new[] { ${asText.join(', ')} };`] : []),
      `var outputs = RowsOf(command)[0]; // ${outputs.map(({ name }) => name).join(', ')}`,
      ...cursors.map(({ name, isList }) => {
        const output = `outputs[${JSON.stringify(name)}]`;
        return `${output} = ${isList ? 'FetchEach' : 'FetchAll'}(connection, (string?)${output});`;
      }),
      'return outputs;',
    ],
  ];
}

export const NPGSQL: Driver = {
  title: 'Npgsql',
  code(usage) {
    const [type, lines] = reading(usage);
    const parameters = ['NpgsqlConnection connection', ...usage.inputs.map(declaration)].join(', ');
    const sql = JSON.stringify(usage.sql((position) => `$${position}`));
    return block(
      usage.cursors.length > 0 &&
        '// Its cursors need a transaction: call connection.BeginTransaction() first, and commit afterwards.',
      `static ${type} Call${capitalized(usage.words)}(${parameters})`,
      '{',
      indented(
        [
          `using var command = new NpgsqlCommand(${sql}, connection);`,
          ...usage.inputs.map(binding),
          ...lines,
        ],
        '    ',
      ),
      '}',
    );
  },
  shared: String.raw`// Needs using System.Globalization, Npgsql and NpgsqlTypes.

static List<${ROW}> RowsOf(NpgsqlCommand command)
{
    var rows = new List<${ROW}>();
    using var reader = command.ExecuteReader();
    while (reader.Read())
    {
        var row = new ${ROW}();
        for (var column = 0; column < reader.FieldCount; column++)
            row[reader.GetName(column)] = reader.IsDBNull(column) ? null : reader.GetValue(column);
        rows.Add(row);
    }
    return rows;
}

static List<${ROW}>? FetchAll(NpgsqlConnection connection, string? cursor)
{
    if (cursor is null) return null;
    using var command = new NpgsqlCommand("FETCH ALL FROM \"" + cursor.Replace("\"", "\"\"") + "\"", connection);
    return RowsOf(command);
}

static List<List<${ROW}>?> FetchEach(NpgsqlConnection connection, string? cursors)
{
    using var names = new NpgsqlCommand("SELECT unnest($1::text[]) AS name", connection);
    names.Parameters.AddWithValue(NpgsqlDbType.Text, cursors ?? "{}");
    return RowsOf(names).Select(row => FetchAll(connection, (string?)row["name"])).ToList();
}

// A row of a table type or an object, with its fields in the order of the type. Give a date as ISO text.
static string? RowText(object?[]? fields)
{
    static string Quoted(object? field) => field is null
        ? ""
        : "\"" + Convert.ToString(field, CultureInfo.InvariantCulture)!.Replace("\\", "\\\\").Replace("\"", "\\\"") + "\"";
    return fields is null ? null : "(" + string.Join(",", fields.Select(Quoted)) + ")";
}

// The number that the source raised, such as 50001 or -20001; null for PostgreSQL's own errors.
// The connection string needs Include Error Detail=true.
static int? ErrorNumber(PostgresException error)
{
    if (error.SqlState.StartsWith("U0") && int.TryParse(error.SqlState[2..], out var own)) return -20000 - own;
    return error.Detail is { } detail && detail.StartsWith("Msg ") ? int.Parse(detail[4..detail.IndexOf(',')]) : null;
}`,
};
