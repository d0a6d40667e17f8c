/** What an application must change to call a converted routine, from its signature in the two trees. */
import { RUNTIME_SCHEMA } from '../../postgres/build.js';
import { printType } from '../../postgres/print/index.js';
import { identifier, routineName, variableName } from '../../postgres/print/names.js';
import type * as pg from '../../postgres/tree/index.js';
import type * as oracle from '../../syntax/oracle.js';
import { walk } from '../../syntax/walk.js';
import { walkStatements } from '../order/uses.js';
import type { Call, CallField, CallSignature, Change } from './model.js';
import type { Definition, SourceRoutine } from './parts.js';

const LONGEST_CALL_LINE = 70;
const APPLICATION_ERROR = /^U0(\d{3})$/;
const ERROR_NUMBER = /^Msg (\d+|%s), Level/;

function argumentList(head: string, values: string[], closing: string): string {
  const line = head + values.join(', ') + closing;
  return line.length <= LONGEST_CALL_LINE || values.length < 2
    ? line
    : `${head.trimEnd()}\n  ${values.join(',\n  ')}${closing && `\n${closing}`}`;
}

function isOnObject(routine: SourceRoutine): boolean {
  return routine.kind === 'subprogram' && ['member', 'map', 'order'].includes(routine.method ?? '');
}

/** Without the `SELF` of a method. */
function ownParameters({ parameters }: oracle.Subprogram): oracle.Parameter[] {
  return parameters.filter(({ name }) => name.name !== 'self');
}

function oracleCall({ schema, parent, name }: Definition, routine: oracle.Subprogram): string {
  const path = routine.method === 'constructor' ? [schema, name] : [schema, parent, name];
  const called = isOnObject(routine) ? `?.${name}` : path.filter(Boolean).join('.');
  const own = ownParameters(routine);
  const named = own.map((each) => `${each.name.written} => ?`);
  const positional = own.map(() => '?');
  if (!routine.returns) return argumentList(`BEGIN ${called}(`, named, '); END;');
  if (own.some(({ mode }) => mode !== 'in')) return argumentList(`BEGIN ? := ${called}(`, named, '); END;');
  return routine.options.some((option) => option.name === 'pipelined')
    ? argumentList(`SELECT * FROM TABLE(${called}(`, positional, '))')
    : argumentList(`SELECT ${called}(`, positional, ') FROM dual');
}

function oldCall(definition: Definition, routine: SourceRoutine, returnsCode: boolean): string {
  if (routine.kind === 'subprogram') return oracleCall(definition, routine);
  const called = [definition.schema ?? 'dbo', definition.name]
    .map((part) => (/^[\p{L}_][\p{L}\d_$#@]*$/u.test(part) ? part : `[${part.replaceAll(']', ']]')}]`))
    .join('.');
  if (routine.kind === 'function') {
    const head = `SELECT ${routine.returns.kind === 'scalar' ? '' : '* FROM '}${called}(`;
    return argumentList(
      head,
      routine.parameters.map(() => '?'),
      ')',
    );
  }
  const values = routine.parameters.map(
    ({ name, output }) => `${name.written} = ?${output ? ' OUTPUT' : ''}`,
  );
  return argumentList(`EXEC ${returnsCode ? '? = ' : ''}${called} `, values, '').trimEnd();
}

/** A driver binds a string as `varchar` and a number as it likes, so each value is cast. */
function newCall(target: pg.CreateRoutine, added: pg.Parameter[], isByName: boolean): string {
  const values = target.parameters
    .filter((parameter) => !added.includes(parameter))
    .map(({ name, mode, type }) => {
      const value = mode === 'out' ? 'NULL' : type.kind === 'columnType' ? '?' : `?::${printType(type)}`;
      return isByName ? `${variableName(name)} => ${value}` : value;
    });
  const verb = !target.returns ? 'CALL' : target.returns.kind === 'value' ? 'SELECT' : 'SELECT * FROM';
  return argumentList(`${verb} ${routineName(target.name)}(`, values, ')');
}

function namesOf(fields: pg.Field[]): string {
  return fields.map(({ name }) => identifier(name)).join(', ');
}

function isCursor(type: pg.Type): boolean {
  return type.kind === 'arrayType' ? isCursor(type.element) : printType(type) === 'refcursor';
}

function resultChanges(routine: SourceRoutine, target: pg.CreateRoutine, added: pg.Parameter[]): Change[] {
  const changes: Change[] = [];
  const { returns } = target;
  const outputs = target.parameters.filter(({ mode }) => mode);
  if (routine.kind === 'procedure' && returns?.kind === 'columns') {
    const text = `It is a function now. Run it as a query, and read its rows: ${namesOf(returns.columns)}.`;
    changes.push({ kind: 'rows', text });
  }
  if (returns?.kind === 'setOf') {
    const text = `It gives rows of ${printType(returns.type)}, not a collection. Call it in FROM, without TABLE().`;
    changes.push({ kind: 'rows', text });
  }
  if (outputs.length > 0) {
    const text = `The call gives one row that holds the outputs: ${namesOf(outputs)}. Read that row; there are no output parameters to register.`;
    changes.push({ kind: 'outputs', text });
  }
  for (const { name } of added.filter(({ type }) => routine.kind !== 'procedure' || !isCursor(type))) {
    const text =
      routine.kind === 'procedure'
        ? `The return code is the column ${name} of that row.`
        : `It is a procedure now, and its result is the column ${name} of that row.`;
    changes.push({ kind: 'result', text });
  }
  const cursors = outputs.filter(({ type }) => isCursor(type));
  const holders = returns?.kind === 'value' && isCursor(returns.type) ? 'the result' : namesOf(cursors);
  if (holders !== '') {
    const text = `Its rows are in open cursors, whose names come back in ${holders}. Turn autocommit off, and run FETCH ALL FROM "name" for each, in the transaction of the call.`;
    changes.push({ kind: 'cursors', text });
  }
  return changes;
}

function collectionChanges({ parameters, returns }: pg.CreateRoutine, added: pg.Parameter[]): Change[] {
  const passed = parameters.filter((parameter) => !added.includes(parameter));
  const result = returns?.kind === 'value' ? [{ name: 'The result', type: returns.type }] : [];
  return [...passed, ...result].flatMap(({ name, type }): Change[] => {
    const element = type.kind === 'arrayType' ? type.element : type;
    if (element.kind === 'userType' && element.name.schema === RUNTIME_SCHEMA) {
      const text = `${name} is a collection in plport's own form, ${printType(type)}, which no driver builds or reads. Wrap the routine in one that uses an array.`;
      return [{ kind: 'collection', text }];
    }
    return type.kind === 'arrayType'
      ? [{ kind: 'collection', text: `${name} is an array of ${printType(element)}.` }]
      : [];
  });
}

/** Those that the routine raises itself. */
function errorChanges({ body }: pg.CreateRoutine): Change[] {
  const [numbers, states] = [new Set<string>(), new Set<string>()];
  walkStatements(body, (node) => {
    if (node.kind !== 'raise') return;
    walk<pg.Expression>([node.using?.detail, node.using?.errcode], (part) => {
      if (part.kind !== 'string') return;
      const [number, state] = [ERROR_NUMBER.exec(part.value)?.[1], APPLICATION_ERROR.exec(part.value)?.[1]];
      if (number) numbers.add(number === '%s' ? 'a number that it works out' : number);
      if (state) states.add(`ORA-20${state} as ${part.value}`);
    });
  });
  const texts = [
    numbers.size > 0 &&
      `Its own errors (${[...numbers].join(', ')}) have the SQLSTATE P0001. Read the number, severity and state from the error's detail: "Msg N, Level N, State N".`,
    states.size > 0 && `Tell its own errors by their SQLSTATE: ${[...states].join(', ')}.`,
  ];
  return texts.flatMap((text) => (text ? { kind: 'errors', text } : []));
}

function nameChanges({ name }: Definition, target: pg.CreateRoutine): Change[] {
  return target.name.name === name.toLowerCase()
    ? []
    : [{ kind: 'name', text: `It is named ${routineName(target.name)} now.` }];
}

function fieldOf({ name, type }: pg.Field): CallField {
  const element = type.kind === 'arrayType' ? type.element : type;
  return {
    name,
    type: type.kind === 'columnType' ? '' : printType(type),
    isRow: element.kind === 'userType' || undefined,
  };
}

function signatureOf({ parameters, returns }: pg.CreateRoutine, added: pg.Parameter[]): CallSignature {
  const inputs = parameters.filter((each) => !added.includes(each) && each.mode !== 'out').map(fieldOf);
  const outputs = parameters.filter(({ mode }) => mode).map(fieldOf);
  if (returns?.kind === 'value')
    return { inputs, gives: 'value', outputs: [fieldOf({ name: 'result', type: returns.type })] };
  return { inputs, gives: returns ? 'rows' : outputs.length > 0 ? 'outputs' : 'nothing', outputs };
}

export function callOf(definition: Definition, routine: SourceRoutine, target: pg.CreateRoutine): Call {
  const own = routine.kind === 'subprogram' ? ownParameters(routine) : routine.parameters;
  const added = target.parameters.slice(own.length + Number(isOnObject(routine)));
  const returnsCode = added.some(({ type }) => !isCursor(type));
  return {
    before: oldCall(definition, routine, returnsCode),
    after: newCall(target, added, routine.kind === 'procedure' || target.routine === 'procedure'),
    changes: [
      ...nameChanges(definition, target),
      ...resultChanges(routine, target, added),
      ...collectionChanges(target, added),
      ...errorChanges(target),
    ],
    signature: signatureOf(target, added),
  };
}
