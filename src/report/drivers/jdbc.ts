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

const TYPES: Record<string, [java: string, jdbc: string]> = {
  [TEXT_TYPES]: ['String', 'VARCHAR'],
  boolean: ['Boolean', 'BOOLEAN'],
  smallint: ['Short', 'SMALLINT'],
  integer: ['Integer', 'INTEGER'],
  bigint: ['Long', 'BIGINT'],
  numeric: ['BigDecimal', 'NUMERIC'],
  real: ['Float', 'REAL'],
  'double precision': ['Double', 'DOUBLE'],
  date: ['LocalDate', 'DATE'],
  time: ['LocalTime', 'TIME'],
  timestamp: ['LocalDateTime', 'TIMESTAMP'],
  timestamptz: ['OffsetDateTime', 'TIMESTAMP_WITH_TIMEZONE'],
  bytea: ['byte[]', 'BINARY'],
  uuid: ['UUID', 'OTHER'],
};

const ROWS = 'List<Map<String, Object>>';

function typesOf(type: string): [java: string, jdbc: string] {
  return byType(TYPES, type, ['Object', 'OTHER']);
}

function declaration({ variable, type, passing }: Input): string {
  const java = passing === 'plain' ? typesOf(type)[0] : passing === 'rows' ? 'Object[][]' : 'Object[]';
  return `${java} ${variable}`;
}

function binding({ variable, type, passing }: Input, index: number): string {
  const position = index + 1;
  if (passing === 'plain') return `statement.setObject(${position}, ${variable}, Types.${typesOf(type)[1]});`;
  if (passing === 'row') return `statement.setString(${position}, rowText(${variable}));`;
  const items =
    passing === 'rows' ? `Arrays.stream(${variable}).map(row -> rowText(row)).toArray()` : variable;
  return `statement.setArray(${position}, connection.createArrayOf("text", ${items}));`;
}

/** The type that the method returns, and the statements that run the call. */
function reading({ gives, outputs, cursors }: Usage): [type: string, lines: string[]] {
  if (gives === 'nothing') return ['void', ['statement.execute();']];
  if (gives === 'rows') return [ROWS, ['return rowsOf(statement.executeQuery());']];
  if (gives === 'outputs')
    return [
      'Map<String, Object>',
      [
        `// ${outputs.map(({ name }) => name).join(', ')}`,
        'Map<String, Object> outputs = rowsOf(statement.executeQuery()).get(0);',
        ...cursors.map(({ name, isList }) => {
          const key = JSON.stringify(name);
          return `outputs.put(${key}, ${isList ? 'fetchEach' : 'fetchAll'}(connection, outputs.get(${key})));`;
        }),
        'return outputs;',
      ],
    ];
  const first = ['ResultSet result = statement.executeQuery();', 'result.next();'];
  if (cursors.length > 0) return [ROWS, [...first, 'return fetchAll(connection, result.getString(1));']];
  const [java] = typesOf(outputs[0]?.type ?? '');
  const getter = { String: 'getString(1)', 'byte[]': 'getBytes(1)', Object: 'getObject(1)' }[java];
  return [java, [...first, `return result.${getter ?? `getObject(1, ${java}.class)`};`]];
}

export const JDBC: Driver = {
  title: 'JDBC',
  code(usage) {
    const [type, lines] = reading(usage);
    const parameters = ['Connection connection', ...usage.inputs.map(declaration)].join(', ');
    return block(
      usage.cursors.length > 0 &&
        '// Its cursors need a transaction: call connection.setAutoCommit(false) first, and commit afterwards.',
      `static ${type} call${capitalized(usage.words)}(${parameters}) throws SQLException {`,
      `  String sql = ${JSON.stringify(usage.sql(() => '?'))};`,
      '  try (PreparedStatement statement = connection.prepareStatement(sql)) {',
      indented([...usage.inputs.map(binding), ...lines], '    '),
      '  }',
      '}',
    );
  },
  shared: String.raw`// Import java.math.*, java.sql.*, java.time.*, java.util.* and org.postgresql.util.*.

static ${ROWS} rowsOf(ResultSet result) throws SQLException {
  ${ROWS} rows = new ArrayList<>();
  ResultSetMetaData columns = result.getMetaData();
  while (result.next()) {
    Map<String, Object> row = new LinkedHashMap<>();
    for (int column = 1; column <= columns.getColumnCount(); column++) {
      // The driver gives citext as a PGobject, and would fetch and close a cursor by itself.
      boolean isText = List.of("citext", "refcursor", "_refcursor").contains(columns.getColumnTypeName(column));
      row.put(columns.getColumnLabel(column), isText ? result.getString(column) : result.getObject(column));
    }
    rows.add(row);
  }
  return rows;
}

static ${ROWS} fetchAll(Connection connection, Object cursor) throws SQLException {
  if (cursor == null) return null;
  try (Statement statement = connection.createStatement()) {
    return rowsOf(statement.executeQuery("FETCH ALL FROM \"" + cursor.toString().replace("\"", "\"\"") + "\""));
  }
}

static List<${ROWS}> fetchEach(Connection connection, Object cursors) throws SQLException {
  List<${ROWS}> results = new ArrayList<>();
  try (PreparedStatement names = connection.prepareStatement("SELECT unnest(?::text[]) AS name")) {
    names.setString(1, (String) cursors);
    for (Map<String, Object> row : rowsOf(names.executeQuery())) results.add(fetchAll(connection, row.get("name")));
  }
  return results;
}

// A row of a table type or an object, with its fields in the order of the type.
static String rowText(Object[] fields) {
  if (fields == null) return null;
  StringJoiner text = new StringJoiner(",", "(", ")");
  for (Object field : fields)
    text.add(field == null ? "" : "\"" + field.toString().replace("\\", "\\\\").replace("\"", "\\\"") + "\"");
  return text.toString();
}

// The number that the source raised, such as 50001 or -20001; null for PostgreSQL's own errors.
static Integer errorNumber(SQLException error) {
  String state = String.valueOf(error.getSQLState());
  if (state.matches("U0\\d{3}")) return -20000 - Integer.parseInt(state.substring(2));
  ServerErrorMessage server = error instanceof PSQLException ? ((PSQLException) error).getServerErrorMessage() : null;
  String detail = server == null ? null : server.getDetail();
  return detail != null && detail.startsWith("Msg ") ? Integer.valueOf(detail.substring(4, detail.indexOf(','))) : null;
}`,
};
