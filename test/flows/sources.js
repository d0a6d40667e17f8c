// A program as a script of each dialect.

const indented = (lines) => lines.map((line) => `  ${line}`);
const loopsIn = (steps) =>
  steps.flatMap((step) => [...(step.kind === 'loop' ? [step] : []), ...loopsIn(step.steps ?? [])]);
const NUMBERS = 'SELECT n FROM counted ORDER BY n';

function tsql(steps) {
  return steps.flatMap((step) => {
    const { kind, number, when } = step;
    const test = when ? `IF @${when[0]} = ${when[1]} ` : '';
    const [index, cursor] = [`@i${number}`, `c${number}`];
    switch (kind) {
      case 'write':
        return `INSERT trail VALUES (${number});`;
      case 'count':
        return 'SET @o += 1;';
      case 'show':
        return 'INSERT trail VALUES (1000 + @o);';
      case 'fail':
        return test + (step.error === 'own' ? "THROW 50001, 'refused', 1;" : 'INSERT counted VALUES (1);');
      case 'raiserror':
        return `${test}RAISERROR('refused', 16, 1);`;
      case 'tested':
        return [
          `INSERT counted SELECT 1 WHERE @${when[0]} = ${when[1]};`,
          `IF @@ERROR <> 0 INSERT trail VALUES (${number});`,
        ];
      case 'return':
        return `${test}RETURN;`;
      case 'call':
        return `EXEC job${step.callee.number} @p, @o OUTPUT;`;
      case 'skip':
        return [`${test}GOTO past${number};`, ...tsql(step.steps), `past${number}:`, 'SET @p = @p;'];
      case 'nested':
        return ['BEGIN TRANSACTION;', ...tsql(step.steps), 'COMMIT;'];
      case 'renew':
        return `${test}BEGIN COMMIT; BEGIN TRANSACTION; END;`;
      case 'loop': {
        if (step.form === 'while')
          return [
            `SET ${index} = 0;`,
            `WHILE ${index} < 3 BEGIN`,
            ...indented([`SET ${index} += 1;`, ...tsql(step.steps)]),
            'END;',
          ];
        const fetch = `FETCH NEXT FROM ${cursor} INTO ${index};`;
        return [
          `DECLARE ${cursor} CURSOR LOCAL FOR ${NUMBERS};`,
          `OPEN ${cursor};`,
          fetch,
          'WHILE @@FETCH_STATUS = 0 BEGIN',
          ...indented([...tsql(step.steps), fetch]),
          'END;',
          `CLOSE ${cursor}; DEALLOCATE ${cursor};`,
        ];
      }
      default: {
        const [start, end, undo] = {
          try: [[], [], []],
          savepoint: [[`SAVE TRANSACTION s${number};`], [], [`ROLLBACK TRANSACTION s${number};`]],
          transaction: [
            ['BEGIN TRANSACTION;'],
            [step.isGivenUp ? `${test}ROLLBACK ELSE COMMIT;` : 'COMMIT;'],
            ['IF @@TRANCOUNT > 0 ROLLBACK;'],
          ],
        }[kind];
        return [
          'BEGIN TRY',
          ...indented([...start, ...tsql(step.steps), ...end]),
          'END TRY BEGIN CATCH',
          ...indented([...undo, ...tsql(step.handler), ...(step.rethrows ? ['THROW;'] : [])]),
          'END CATCH;',
        ];
      }
    }
  });
}

const FAILURES = {
  duplicate: ['INSERT INTO counted VALUES (1);', 'DUP_VAL_ON_INDEX'],
  own: ['RAISE kept.refused;', 'kept.refused'],
  'no row': ['SELECT n INTO unread FROM counted WHERE n = 0;', 'NO_DATA_FOUND'],
};

function oracleLoop({ form, number }, body) {
  const [index, cursor] = [`i${number}`, `c${number}`];
  const [head, opening, closing = []] = {
    while: [[`${index} := 0;`, `WHILE ${index} < 3 LOOP`], [`${index} := ${index} + 1;`]],
    range: [[`FOR k${number} IN 1 .. 3 LOOP`], [`${index} := k${number};`]],
    query: [[`FOR r${number} IN (${NUMBERS}) LOOP`], [`${index} := r${number}.n;`]],
    cursor: [
      [`OPEN ${cursor} FOR ${NUMBERS};`, 'LOOP'],
      [`FETCH ${cursor} INTO ${index};`, `EXIT WHEN ${cursor}%NOTFOUND;`],
      [`CLOSE ${cursor};`],
    ],
  }[form];
  return [...head, ...indented([...opening, ...body]), 'END LOOP;', ...closing];
}

function oracle(steps, routine) {
  return steps.flatMap((step) => {
    const { kind, number, when } = step;
    const tested = (statement) => (when ? `IF ${when[0]} = ${when[1]} THEN ${statement} END IF;` : statement);
    switch (kind) {
      case 'write':
        return `INSERT INTO trail VALUES (${number});`;
      case 'count':
        return 'o := o + 1;';
      case 'show':
        return 'INSERT INTO trail VALUES (1000 + o);';
      case 'state':
        return 'kept.total := kept.total + 1;';
      case 'fail':
        return tested(FAILURES[step.error][0]);
      case 'return':
        return tested(routine.isFunction ? 'RETURN o;' : 'RETURN;');
      case 'call':
        return step.callee.isFunction
          ? `o := job${step.callee.number}(p, o);`
          : `job${step.callee.number}(p, o);`;
      case 'skip':
        return [tested(`GOTO past${number};`), ...oracle(step.steps, routine), `<<past${number}>> NULL;`];
      case 'commit':
      case 'rollback':
        return tested(`${kind.toUpperCase()};`);
      case 'loop':
        return oracleLoop(step, oracle(step.steps, routine));
      default: {
        const [start, undo] =
          kind === 'savepoint'
            ? [[`SAVEPOINT s${number};`], [`ROLLBACK TO s${number};`]]
            : [[], step.undoes ? ['ROLLBACK;'] : []];
        return [
          'BEGIN',
          ...indented([...start, ...oracle(step.steps, routine)]),
          `EXCEPTION WHEN ${FAILURES[step.takes]?.[1] ?? 'OTHERS'} THEN`,
          ...indented([...undo, ...oracle(step.handler, routine), ...(step.rethrows ? ['RAISE;'] : [])]),
          'END;',
        ];
      }
    }
  });
}

function tsqlRoutine({ number, steps, aborts }) {
  const opening = [
    ...(aborts ? ['SET XACT_ABORT ON;'] : []),
    ...loopsIn(steps).map((loop) => `DECLARE @i${loop.number} int;`),
  ];
  return [
    `CREATE PROCEDURE job${number} @p int, @o int OUTPUT AS BEGIN`,
    ...indented([...opening, ...tsql(steps)]),
    'END',
    'GO',
  ];
}

function oracleRoutine(routine) {
  const { number, steps, isFunction } = routine;
  const head = isFunction
    ? `FUNCTION job${number}(p NUMBER, given NUMBER) RETURN NUMBER IS o NUMBER := given;`
    : `PROCEDURE job${number}(p NUMBER, o IN OUT NUMBER) IS`;
  const variables = loopsIn(steps).map(
    (loop) => `i${loop.number} NUMBER;${loop.form === 'cursor' ? ` c${loop.number} SYS_REFCURSOR;` : ''}`,
  );
  return [
    `CREATE ${head}`,
    ...indented(['unread NUMBER;', ...variables]),
    'BEGIN',
    ...indented([...oracle(steps, routine), ...(isFunction ? ['RETURN o;'] : [])]),
    'END;',
    '/',
  ];
}

/** The definitions, and under a handler the call too. */
export function sourceOf({ dialect, caller, routines }) {
  const tables = [
    'CREATE TABLE trail (n INT);',
    'CREATE TABLE counted (n INT PRIMARY KEY);',
    ...[1, 2, 3].map((n) => `INSERT INTO counted VALUES (${n});`),
  ];
  const lines =
    dialect === 'tsql'
      ? [...tables, 'GO', ...routines.flatMap(tsqlRoutine)]
      : [
          ...tables,
          'COMMIT;',
          'CREATE PACKAGE kept IS total NUMBER := 0; refused EXCEPTION; END;',
          '/',
          ...routines.flatMap(oracleRoutine),
        ];
  const call =
    dialect === 'tsql'
      ? [
          'DECLARE @o int = 0;',
          "BEGIN TRY EXEC job1 1, @o OUTPUT; END TRY BEGIN CATCH PRINT 'failed'; END CATCH",
        ]
      : [
          'DECLARE o NUMBER := 0; BEGIN job1(1, o);',
          "EXCEPTION WHEN OTHERS THEN DBMS_OUTPUT.PUT_LINE('failed'); END;",
          '/',
        ];
  return [...lines, ...(caller === 'handler' ? call : []), ''].join('\n');
}
