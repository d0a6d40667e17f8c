import type { Effect } from '../../../analyze/index/effects.js';
import { CallGraph } from '../../../analyze/link/call-graph.js';
import { RUNTIME_SCHEMA } from '../../../postgres/build.js';
import { mapLists } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import { groupBy } from '../../../syntax/group-by.js';
import { contains, sameTree, walk } from '../../../syntax/walk.js';
import { type Project } from '../context.js';
import { isUserCall } from '../expressions/values.js';
import { memoize } from '../memoize.js';
import { targetName } from '../names.js';
import { codeOf } from './conditions.js';
import { ERROR_TYPE } from './error-record.js';
import { isError } from './flow.js';
import { OR_ERROR } from './hand-back.js';

/** The errors that a statement may raise: classes or codes of SQLSTATE, where `''` stands for any. */
type Failures = string[];

const ANY: Failures = [''];
const DATA = '22';
const NO_ROW_OR_MANY = 'P000';
const OF_A_WRITE = ['21', DATA, '23', '40', '42', '55'];
const OF_A_CURSOR = [DATA, '24', '34', '42', '55'];

/** PostgreSQL's own functions that refuse ordinary arguments. */
const FALLIBLE_FUNCTIONS = new Set(
  `acos asin chr currval decode div exp ln log log10 make_date make_time make_timestamp mod power sqrt
  to_date to_number to_timestamp`.split(/\s+/),
);
const TYPES_THAT_HOLD_ANYTHING = new Set(['text', 'citext', 'varchar', 'char']);

/** The call graph knows a routine by its source name, which the user's style or its length may have changed. */
const keysByTargetName = memoize((callGraph: CallGraph) =>
  groupBy(callGraph.keys(), (key) => targetName(key.slice(key.lastIndexOf('.') + 1))),
);

export function effectsOf(
  { schema, name }: pg.ObjectName,
  { callGraph }: Project,
): ReadonlySet<Effect> | undefined {
  const byName = keysByTargetName(callGraph);
  // An overload that PostgreSQL could not tell from another has a number.
  const first = name.endsWith(OR_ERROR) ? name.slice(0, -OR_ERROR.length) : name;
  const namesakes = byName.get(name) ?? byName.get(first) ?? byName.get(first.replace(/_\d+$/, '')) ?? [];
  const scope = schema === 'public' ? '' : (schema ?? '');
  const own = namesakes.filter((key) => targetName(key.slice(0, key.lastIndexOf('.'))) === scope);
  // A schema may also be an owner's, or a database's.
  return callGraph.effectsOf(own.length > 0 || scope === '' ? own : namesakes);
}

/** What the statements of one body may do, each apart from the statements inside it. */
export class Effects {
  private readonly declared = new Map<string, pg.Type>();
  private readonly failures = new WeakMap<pg.PlStatement, Failures>();

  constructor(
    declarations: pg.Declaration[],
    private readonly project: Project,
  ) {
    for (const node of declarations)
      if (node.kind === 'variableDeclaration') this.declared.set(node.name, node.type);
  }

  /** Whether it changes something that the rollback of a PostgreSQL block would undo. */
  writes(statement: pg.PlStatement): boolean {
    switch (statement.kind) {
      case 'callProcedure': {
        if (endsOwnTransaction(statement)) return false;
        const effects = effectsOf(statement.name, this.project);
        return !effects || effects.has('writes') || this.calls(statement, 'changesState');
      }
      case 'execute':
        return !statement.onlyReads && !statement.into?.strict;
      case 'perform':
        // A call made for its effect: a setting, package state, or a function that writes.
        return statement.query.body.kind === 'select' && !statement.query.body.from?.length;
      case 'open':
        // A cursor may be a result, which the caller has yet to read.
        return true;
      case 'assign':
      case 'block':
      case 'caseStatement':
      case 'close':
      case 'commentOnly':
      case 'continue':
      case 'exit':
      case 'fetch':
      case 'getDiagnostics':
      case 'goto':
      case 'if':
      case 'label':
      case 'lockTable':
      case 'loop':
      case 'nullStatement':
      case 'raise':
      case 'return':
      case 'returnNext':
      case 'returnQuery':
      case 'selectInto':
      case 'transactionStep':
      case 'try':
        return (
          contains<pg.Write | pg.Call>(ownParts(statement), (node) =>
            node.kind === 'call' ? node.name.name === 'sql_execute' : isWrite(node),
          ) ||
          this.calls(statement, 'writes') ||
          this.calls(statement, 'changesState')
        );
      default:
        return true;
    }
  }

  /** Whether it would tell a write that is still there from one that has been undone. */
  touchesData(statement: pg.PlStatement): boolean {
    if (this.writes(statement) || this.calls(statement, 'reads')) return true;
    return contains<pg.Table | pg.DynamicQuery>(
      ownParts(statement),
      ({ kind }) => kind === 'table' || kind === 'dynamicQuery',
    );
  }

  /** Whether it may change a package's variables. */
  changesState(statement: pg.PlStatement): boolean {
    return (
      this.calls(statement, 'changesState') ||
      (statement.kind === 'perform' &&
        contains<pg.Expression>(statement, ({ facts }) => facts?.isState === true))
    );
  }

  /** Whether it calls a routine of the input that has this effect. */
  calls(statement: pg.PlStatement, effect: Effect): boolean {
    return contains<pg.Call | pg.CallProcedure>(
      ownParts(statement),
      (node) => isUserCall(node) && effectsOf(node.name, this.project)?.has(effect) === true,
    );
  }

  /** Whether it may raise one of these conditions; with none given, any. Faults of the server do not count. */
  fails(statement: pg.PlStatement, conditions?: pg.Condition[]): boolean {
    const failures = this.failures.get(statement) ?? this.failuresOf(statement);
    this.failures.set(statement, failures);
    if (!conditions) return failures.length > 0;
    const codes = conditions.map((condition) => codeOf(condition)?.replace(/000$/, '') ?? '');
    return failures.some((failure) =>
      codes.some((code) => code.startsWith(failure) || failure.startsWith(code)),
    );
  }

  private failuresOf(statement: pg.PlStatement): Failures {
    if (isError(statement)) {
      const { errcode } = statement.using ?? {};
      if (errcode?.kind === 'string' && errcode.value === 'assert_failure') return [];
      return [(statement.condition && codeOf(statement.condition)) ?? ''];
    }
    const failures: Failures = [];
    walk<pg.PlStatement | pg.Expression | pg.DynamicQuery | pg.Declaration>(ownParts(statement), (node) => {
      failures.push(...this.failuresOfNode(node));
    });
    return failures;
  }

  private failuresOfNode(node: pg.PlStatement | pg.Expression | pg.DynamicQuery | pg.Declaration): Failures {
    switch (node.kind) {
      case 'insert':
      case 'update':
      case 'delete':
      case 'merge':
        // A trigger may raise any error of the application's own.
        return [...OF_A_WRITE, 'P0001', 'U'];
      case 'callProcedure':
        return node.handsBack || endsOwnTransaction(node) ? [] : ANY;
      case 'dynamicQuery':
      case 'alterTable':
      case 'truncate':
      case 'lockTable':
        return ANY;
      case 'createIndex':
        return node.table.isTemporary && !node.unique ? [] : ANY;
      case 'createTable':
        return node.persistence === 'temporary' && !node.query ? [] : ANY;
      case 'drop':
        return node.ifExists || node.targets.every(({ name }) => name.isTemporary) ? [] : ANY;
      case 'fetch':
      case 'close':
        return OF_A_CURSOR;
      case 'selectInto':
        return node.into.strict ? [NO_ROW_OR_MANY, DATA] : [];
      case 'caseStatement':
        return node.otherwise ? [] : ['20'];
      case 'assign':
        return node.fits ||
          this.fits(
            node.value,
            node.target.kind === 'variable' ? this.declared.get(node.target.name) : undefined,
          )
          ? []
          : [DATA];
      case 'variableDeclaration':
        return !node.value || this.fits(node.value, node.type) ? [] : [DATA];
      case 'subquery':
        return node.query.limit ? [] : ['21'];
      case 'binary':
        return (node.operator === '/' || node.operator === '%') &&
          !(node.right.kind === 'number' && Number(node.right.value) !== 0)
          ? [DATA]
          : [];
      case 'cast':
        return node.operand.kind === 'null' ||
          (node.operand.kind === 'number' && this.fits(node.operand, node.type)) ||
          (node.operand.kind === 'call' && node.operand.name.name === 'server_time') ||
          (node.type.kind === 'builtinType' && TYPES_THAT_HOLD_ANYTHING.has(node.type.name))
          ? []
          : [DATA];
      case 'call':
        if (node.builtin) return FALLIBLE_FUNCTIONS.has(node.name.name) ? [DATA] : [];

        if ((node as pg.Expression).facts?.isConstant ?? (node as pg.Expression).facts?.cannotFail) return [];
        return node.name.schema === RUNTIME_SCHEMA && isHarmlessHelper(node.name.name) ? [] : ANY;
      default:
        return [];
    }
  }

  /** Whether a value is sure to fit a variable's type. A parameter, whose type is not given, has no limits. */
  private fits(value: pg.Expression, type: pg.Type | undefined): boolean {
    if (!type || value.kind === 'null') return true;
    if (value.kind === 'variable' && sameTree(this.declared.get(value.name), type)) return true;
    if (value.kind === 'cast' && sameTree(value.type, type)) return true;
    if (type.kind !== 'builtinType') return sameTree(type, ERROR_TYPE);
    const [size, scale = 0] = type.modifiers ?? [];
    if (value.kind === 'number')
      return (
        Math.abs(Number(value.value)) <
        (size ? 10 ** (size - scale) : type.name === 'smallint' ? 2 ** 15 : 2 ** 31)
      );
    if (value.kind === 'string')
      return TYPES_THAT_HOLD_ANYTHING.has(type.name) && value.value.length <= (size ?? Infinity);
    return type.name.startsWith('time') || (size === undefined && type.name !== 'smallint');
  }
}

/** Helpers that only read an error or the clock, write text, or look after a routine's own temporary tables. */
function isHarmlessHelper(name: string): boolean {
  return (
    name.startsWith('error_') ||
    [
      'end_table',
      'hide_table',
      'reveal_table',
      'restore_rows',
      'sqlcode',
      'sqlerrm',
      'note_error',
      'note_caught_error',
      'forget_error',
      'noted_error',
      'state_in_code',
      'state_in_delete',
      'state_in_write',
      'sysdate',
      'getdate',
      'oracle_substr',
      'charindex',
      'server_time',
      'number_text',
      'unpadded',
      'format_message',
      'first_error',
      'hand_back_error',
      'handed_back_error',
      'package_state',
      'restore_state',
      'note_rollback',
      'ended_transaction',
      'cursor_name',
      'close_cursor',
      'oracle_state',
      'stack_line',
    ].includes(name)
  );
}

export function isWrite({ kind }: { kind: string }): boolean {
  return kind === 'insert' || kind === 'update' || kind === 'delete' || kind === 'merge';
}

/** A statement without the statements inside it. */
function ownParts(statement: pg.PlStatement): pg.PlStatement {
  return mapLists(statement, () => []);
}

function endsOwnTransaction({ name }: pg.CallProcedure): boolean {
  return name.schema === RUNTIME_SCHEMA && ['commit_work', 'rollback_work'].includes(name.name);
}
