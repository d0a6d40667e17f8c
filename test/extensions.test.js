// pg_cron serves one database, so its tests use the server's own, in a transaction that they roll back.
import { tmpdir } from 'node:os';
import { expect, test } from 'vitest';
import { translate } from '../dist/index.js';
import { printedOn, runOnServer, SERVER_URL, serverTest, withClient } from './server.js';
import { useWorkspace } from './workspace.js';

const { save, path } = useWorkspace();

function converted(source) {
  save('plport.config.json', JSON.stringify({ version: 1, extensions: ['pg_cron', 'orafce'] }));
  return translate(source, { from: 'oracle', config: path('plport.config.json') });
}

async function withCron(source, after) {
  const { sql } = await converted(source);
  return withClient(SERVER_URL, (client) =>
    printedOn(client, `BEGIN; CREATE EXTENSION pg_cron; ${sql} ${after} ROLLBACK;`),
  );
}

const job = (name, interval) =>
  `DBMS_SCHEDULER.CREATE_JOB('${name}', 'STORED_PROCEDURE', 'tick', repeat_interval => '${interval}',
    start_date => TIMESTAMP '2024-05-07 04:25:00 UTC', enabled => TRUE);`;
const TICK = `CREATE PROCEDURE tick IS BEGIN DBMS_OUTPUT.PUT_LINE('tick'); END;\n/\n`;

test('without the setting, jobs and files are refused with advice', async () => {
  const { diagnostics } = await translate(`BEGIN ${job('a', 'FREQ=DAILY')} UTL_FILE.FCLOSE_ALL; END;`, {
    from: 'oracle',
  });
  expect(diagnostics.map(({ code, advice }) => [code, advice.includes('"extensions"')])).toEqual([
    ['PL2002', true],
    ['PL2002', true],
  ]);
});

test('an interval that cron cannot keep is an error', async () => {
  const { diagnostics } = await converted(`${TICK}BEGIN ${job('a', 'FREQ=DAILY;INTERVAL=2')} END;`);
  expect(diagnostics.map(({ code }) => code)).toEqual(['PL2302']);
});

serverTest('a calendar takes from the start date what it does not say', async () => {
  const intervals = [
    'FREQ=MINUTELY; INTERVAL=15',
    'FREQ=HOURLY',
    'FREQ=DAILY;BYHOUR=1,13;BYMINUTE=0',
    'FREQ=WEEKLY',
    'FREQ=WEEKLY;BYDAY=MON,SUN',
    'FREQ=YEARLY;BYMONTH=DEC',
    'TRUNC(SYSDATE + 1) + 3/24',
  ];
  const source = `${TICK}BEGIN ${intervals.map((each, index) => job(`j${index}`, each)).join('\n')} END;`;
  expect(
    (await withCron(source, 'SELECT schedule FROM cron.job ORDER BY jobid;')).trim().split('\n'),
  ).toEqual([
    '*/15 * * * *',
    '25 * * * *',
    '0 1,13 * * *',
    '25 4 * * 2',
    '25 4 * * 1,7',
    '25 4 7 12 *',
    '0 3 * * *',
  ]);
});

serverTest('a job is run, disabled and dropped, and one with no interval runs once', async () => {
  const source = `${TICK}DECLARE n NUMBER; BEGIN
    ${job('kept', 'FREQ=DAILY')} ${job('gone', 'FREQ=DAILY')}
    DBMS_SCHEDULER.RUN_JOB('KEPT'); DBMS_SCHEDULER.DISABLE('kept'); DBMS_SCHEDULER.DROP_JOB('gone');
    DBMS_JOB.SUBMIT(n, 'DBMS_OUTPUT.PUT_LINE(NVL('''', ''once''));'); DBMS_JOB.RUN(n);
  END;`;
  expect(await withCron(source, 'SELECT jobname, active FROM cron.job;')).toBe('tick\nonce\nkept|f\n');
});

serverTest('UTL_FILE writes a file, and reads it to its end', async () => {
  const name = `plport-${process.pid}.txt`;
  const { sql } =
    await converted(`DECLARE f UTL_FILE.FILE_TYPE; line VARCHAR2(20); found BOOLEAN; bytes NUMBER; block NUMBER; BEGIN
    f := UTL_FILE.FOPEN('SCRATCH', '${name}', 'w');
    UTL_FILE.PUT(f, 1 / 2); UTL_FILE.PUT_LINE(f, line); UTL_FILE.PUTF(f, '%s!', 'end'); UTL_FILE.NEW_LINE(f); UTL_FILE.FCLOSE(f);
    UTL_FILE.FGETATTR('SCRATCH', '${name}', found, bytes, block); DBMS_OUTPUT.PUT_LINE(bytes);
    f := UTL_FILE.FOPEN('SCRATCH', '${name}', 'r', 100);
    LOOP UTL_FILE.GET_LINE(f, line); DBMS_OUTPUT.PUT_LINE(line); END LOOP;
  EXCEPTION WHEN NO_DATA_FOUND THEN
    IF UTL_FILE.IS_OPEN(f) THEN UTL_FILE.FCLOSE(f); END IF;
    UTL_FILE.FREMOVE('SCRATCH', '${name}');
  END;`);
  const setUp = `CREATE EXTENSION orafce; INSERT INTO utl_file.utl_file_dir VALUES ('${tmpdir()}', 'SCRATCH');`;
  expect(await runOnServer(setUp + sql)).toBe('8\n.5\nend!\n');
});
