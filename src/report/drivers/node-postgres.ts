import { block, capitalized, indented, type Driver, type Input, type Usage } from './usage.js';

function valueOf({ variable, passing }: Input): string {
  return passing === 'rows'
    ? `${variable}.map(rowText)`
    : passing === 'row'
      ? `rowText(${variable})`
      : variable;
}

function reading({ gives, outputs, cursors }: Usage, query: string): string[] {
  if (gives === 'nothing') return [`await ${query};`];
  const running = `const { rows } = await ${query};`;
  if (gives === 'rows') return [running, 'return rows;'];
  const value = 'Object.values(rows[0])[0]';
  if (gives === 'value')
    return [running, `return ${cursors.length > 0 ? `fetchAll(client, ${value})` : value};`];
  return [
    running,
    `const [outputs] = rows; // ${outputs.map(({ name }) => name).join(', ')}`,
    ...cursors.map(({ name, isList }) => {
      const output = `outputs[${JSON.stringify(name)}]`;
      return `${output} = await ${isList ? 'fetchEach' : 'fetchAll'}(client, ${output});`;
    }),
    'return outputs;',
  ];
}

export const NODE_POSTGRES: Driver = {
  title: 'node-postgres',
  code(usage) {
    const { words, inputs, cursors } = usage;
    return block(
      cursors.length > 0 &&
        '// Its cursors need a transaction: run BEGIN on this client first, and COMMIT afterwards.',
      `async function call${capitalized(words)}(${['client', ...inputs.map(({ variable }) => variable)].join(', ')}) {`,
      `  const sql = ${JSON.stringify(usage.sql((position) => `$${position}`))};`,
      indented(reading(usage, `client.query(sql, [${inputs.map(valueOf).join(', ')}])`)),
      '}',
    );
  },
  shared: String.raw`async function fetchAll(client, cursor) {
  return cursor && (await client.query('FETCH ALL FROM ' + client.escapeIdentifier(cursor))).rows;
}

async function fetchEach(client, cursors) {
  const { rows } = await client.query('SELECT unnest($1::text[]) AS name', [cursors]);
  const results = [];
  for (const { name } of rows) results.push(await fetchAll(client, name));
  return results;
}

// A row of a table type or an object, with its fields in the order of the type. Give a date as text.
function rowText(fields) {
  const quoted = (field) => (field == null ? '' : '"' + String(field).replace(/["\\]/g, '\\$&') + '"');
  return fields && '(' + fields.map(quoted).join(',') + ')';
}

// The number that the source raised, such as 50001 or -20001; undefined for PostgreSQL's own errors.
function errorNumber({ code = '', detail = '' }) {
  if (/^U0\d{3}$/.test(code)) return -20000 - Number(code.slice(2));
  return detail.startsWith('Msg ') ? parseInt(detail.slice(4)) : undefined;
}`,
};
