/** The statements of a PL/pgSQL body. */
import { block as blockOf, declare, derivedTable, select, STAR, type, variable } from '../build.js';
import type * as pg from '../tree/index.js';
import { commented, commentsAlone } from './comments.js';
import { block, caseStatement, errorCondition, ifStatement, loop } from './control-flow.js';
import { expression, target } from './expressions.js';
import { clause, clauses, commaSeparated, concat, filledClause, hanging, words, type Doc } from './layout.js';
import { stringLiteral } from './literals.js';
import { variableName } from './names.js';
import { withOrigin } from './origins.js';
import { afterKeyword, isPlainSelect, query, queryOrWrite } from './queries.js';
import { statement } from './statements.js';
import { write } from './writes.js';

function intoClause({ targets, strict }: pg.Into): Doc {
  return filledClause(strict ? 'INTO STRICT' : 'INTO', targets.map(target));
}

function dynamicQuery({ text, using }: pg.DynamicQuery, into?: pg.Into): Doc {
  return clauses([
    concat('EXECUTE ', expression(text)),
    into && intoClause(into),
    using.length > 0 && filledClause('USING', using.map(expression)),
  ]);
}

export function rowSource(node: pg.Query | pg.Write | pg.DynamicQuery): Doc {
  return node.kind === 'dynamicQuery' ? dynamicQuery(node) : queryOrWrite(node);
}

/** The same rows from one plain `SELECT`, which `INTO` and `PERFORM` need. `WITH` must stay outermost. */
function asPlainSelect(node: pg.Query): pg.Query {
  if (isPlainSelect(node)) return node;
  return {
    ...select([STAR], { from: [derivedTable({ ...node, with: undefined }, 'result')] }),
    with: node.with,
  };
}

function selectInto({ source, into }: pg.SelectInto): Doc {
  if (source.kind !== 'query') return commented(source, write(source, intoClause(into)));
  return query(asPlainSelect(source), { into: intoClause(into) });
}

/** `PERFORM` cannot open with `WITH`, and a `WITH` that writes cannot go into a subquery. */
function perform({ query: rows }: pg.Perform): Doc {
  if (rows.with?.some((table) => table.query.kind !== 'query')) {
    const fetch: pg.SelectInto = {
      kind: 'selectInto',
      source: rows,
      into: { targets: [variable('discarded')] },
    };
    return block(blockOf([fetch], [declare('discarded', type('record'))]));
  }
  const plain =
    rows.with?.length || !isPlainSelect(rows)
      ? select([STAR], { from: [derivedTable(rows, 'result')] })
      : rows;
  return query(plain, { keyword: 'PERFORM' });
}

function raise(node: pg.Raise): Doc {
  const { condition: error, format } = node;
  const options = Object.entries<pg.Expression | undefined>(node.using ?? {}).flatMap(([name, value]) =>
    value ? [words(name.toUpperCase(), '=', expression(value))] : [],
  );
  // The place after the level holds either a format or a condition.
  if (format && error)
    options.unshift(`ERRCODE = ${stringLiteral('name' in error ? error.name : error.sqlstate)}`);
  const head = words(
    'RAISE',
    node.level?.toUpperCase(),
    format ? stringLiteral(format.text) : error && errorCondition(error),
  );
  const values = format?.arguments.map(expression) ?? [];
  if (!format) return options.length > 0 ? [head, ' ', clause('USING', options)] : head;
  return hanging(
    values.length > 0 ? hanging(concat(head, ','), commaSeparated(values)) : head,
    options.length > 0 && clause('USING', options),
  );
}

function open(node: pg.Open): Doc {
  return hanging(words('OPEN', target(node.cursor), node.scroll && 'SCROLL', 'FOR'), rowSource(node.query));
}

function fetch({ cursor, direction = 'next', offset, targets }: pg.Fetch): Doc {
  const from = direction !== 'next' && words(direction.toUpperCase(), offset && expression(offset), 'FROM');
  return hanging(words('FETCH', from, target(cursor)), intoClause({ targets }));
}

function unterminated(node: pg.PlStatement): Doc {
  switch (node.kind) {
    case 'block':
      return block(node);
    case 'assign':
      return concat(target(node.target), ' := ', expression(node.value));
    case 'selectInto':
      return selectInto(node);
    case 'perform':
      return perform(node);
    case 'if':
      return ifStatement(node);
    case 'caseStatement':
      return caseStatement(node);
    case 'loop':
      return loop(node);
    case 'exit':
    case 'continue':
      return words(
        node.kind.toUpperCase(),
        node.label !== undefined && variableName(node.label),
        afterKeyword('WHEN', node.when),
      );
    case 'return':
      return afterKeyword('RETURN', node.value) ?? 'RETURN';
    case 'returnNext':
      return afterKeyword('RETURN NEXT', node.value) ?? 'RETURN NEXT';
    case 'returnQuery':
      return hanging('RETURN QUERY', rowSource(node.query));
    case 'raise':
      return raise(node);
    case 'execute':
      return dynamicQuery(node.query, node.into);
    case 'open':
      return open(node);
    case 'fetch':
      return fetch(node);
    case 'close':
      return concat('CLOSE ', target(node.cursor));
    case 'getDiagnostics':
      return filledClause(
        node.stacked ? 'GET STACKED DIAGNOSTICS' : 'GET DIAGNOSTICS',
        node.items.map((item) => words(target(item.target), '=', item.item.toUpperCase())),
      );

    case 'nullStatement':
      return 'NULL';
    case 'try':
    case 'goto':
    case 'label':
    case 'transactionStep':
      throw new Error(`a ${node.kind} statement was not lowered`);
    default:
      return statement(node);
  }
}

export function plStatement(node: pg.PlStatement): Doc {
  if (node.kind === 'commentOnly') return commentsAlone(node);
  return commented(node, withOrigin(node, concat(unterminated(node), ';')));
}
