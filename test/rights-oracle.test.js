// What a role may do follows Oracle's rules for definer's and invoker's rights. The values are model-labelled.
import { expect } from 'vitest';
import { DENIED, useInstallation } from './installation.js';
import { serverTest } from './server.js';

const { install } = useInstallation('o');

const PAY = `CREATE ROLE o_clerk;
CREATE TABLE pay (id NUMBER(9), amount NUMBER(9));
INSERT INTO pay VALUES (1, 10);
`;

serverTest(
  "a routine has its definer's rights, in dynamic SQL too, unless it says AUTHID CURRENT_USER",
  async () => {
    const { as, run } = await install(
      'oracle',
      `${PAY}CREATE PROCEDURE rise(t VARCHAR2) IS BEGIN EXECUTE IMMEDIATE 'UPDATE ' || t || ' SET amount = amount + 1'; END;
/
CREATE PROCEDURE wipe AUTHID CURRENT_USER IS BEGIN DELETE FROM pay; END;
/
GRANT EXECUTE ON rise TO o_clerk;
GRANT EXECUTE ON wipe TO o_clerk;`,
    );
    expect(await as('clerk', "CALL rise('pay')")).toBe('');
    expect(await as('clerk', 'CALL wipe()')).toBe('ERROR: permission denied for table pay');
    expect(await as('stranger', "CALL rise('pay')")).toEqual(DENIED);
    expect(await run('SELECT amount FROM pay')).toBe('11');
  },
);

serverTest(
  'a grant on a package, before its body, opens its public members and its state alone',
  async () => {
    const { as } = await install(
      'oracle',
      `${PAY}CREATE PACKAGE payroll IS
  step CONSTANT NUMBER := 5;
  calls NUMBER := 0;
  PROCEDURE rise;
  FUNCTION total RETURN NUMBER;
END;
/
GRANT EXECUTE ON payroll TO o_clerk;
CREATE PACKAGE BODY payroll IS
  PROCEDURE add_to(n NUMBER) IS BEGIN UPDATE pay SET amount = amount + n; END;
  PROCEDURE rise IS BEGIN calls := calls + 1; add_to(step); END;
  FUNCTION total RETURN NUMBER IS n NUMBER; BEGIN SELECT SUM(amount) INTO n FROM pay; RETURN n + calls; END;
END;
/`,
    );
    expect(await as('clerk', 'CALL payroll.rise(); SELECT payroll.total(), payroll.step()')).toBe('16|5');
    expect(await as('clerk', 'CALL payroll.add_to(99)')).toEqual(DENIED);
    expect(await as('stranger', 'CALL payroll.rise()')).toEqual(DENIED);
  },
);

serverTest("a trigger reaches its owner's sequences and tables, and USER is the caller", async () => {
  const { as, run } = await install(
    'oracle',
    `${PAY}CREATE SEQUENCE ids START WITH 2;
CREATE TABLE trail (id NUMBER(9), who VARCHAR2(30));
CREATE TRIGGER pay_added BEFORE INSERT ON pay FOR EACH ROW
BEGIN :new.id := ids.NEXTVAL; INSERT INTO trail VALUES (:new.id, LOWER(USER)); END;
/
CREATE USER o_app IDENTIFIED BY sesame;
GRANT o_clerk TO o_app;
GRANT INSERT ON pay TO o_clerk;`,
  );
  expect(await as('app', 'INSERT INTO pay (amount) VALUES (3)')).toBe('');
  expect(await as('app', "SELECT nextval('ids')")).toEqual(DENIED);
  expect(await run('SELECT * FROM trail')).toBe('2|o_app');
});

serverTest('a synonym gives no right, and ALL does not include TRUNCATE', async () => {
  const { as } = await install(
    'oracle',
    `${PAY}CREATE TABLE notes (id NUMBER(9));
CREATE PUBLIC SYNONYM wages FOR pay;
CREATE PUBLIC SYNONYM memos FOR notes;
GRANT ALL ON memos TO o_clerk;`,
  );
  expect(await as('clerk', 'INSERT INTO memos VALUES (1); SELECT * FROM notes')).toBe('1');
  expect(await as('clerk', 'TRUNCATE notes')).toEqual(DENIED);
  expect(await as('clerk', 'SELECT * FROM wages')).toEqual(DENIED);
});

serverTest("a grant on a type opens its methods, and one on another owner's table its schema", async () => {
  const { as } = await install(
    'oracle',
    `${PAY}CREATE TABLE hr.staff (id NUMBER(9));
CREATE TYPE worker AS OBJECT (id NUMBER, MEMBER FUNCTION earns RETURN NUMBER);
/
CREATE TYPE BODY worker AS
  MEMBER FUNCTION earns RETURN NUMBER IS n NUMBER; BEGIN SELECT amount INTO n FROM pay p WHERE p.id = SELF.id; RETURN n; END;
END;
/
GRANT EXECUTE ON worker TO o_clerk;
GRANT SELECT ON hr.staff TO o_clerk;`,
  );
  const earns = 'SELECT worker_earns(ROW(1)::worker)';
  expect(await as('clerk', `${earns}; SELECT count(*) FROM hr.staff`)).toBe('10\n0');
  expect(await as('stranger', earns)).toEqual(DENIED);
});
