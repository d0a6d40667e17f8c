-- line 1: note PL2300
-- line 4: warning PL2301
-- line 5: warning PL2031
-- line 6: note PL2300
-- line 8: note PL2300
-- line 17: note PL2300
CREATE TABLE account (
  id bigint GENERATED ALWAYS AS IDENTITY (MINVALUE 1),
  name varchar(5) NOT NULL,
  balance integer
    CHECK (balance::numeric(6) = balance)
    CONSTRAINT account_covered CHECK (balance >= 0),
  photo text
);

-- CREATE UNIQUE INDEX account_pk ON account (id);

CREATE TABLE entry (
  account_id numeric
);

ALTER TABLE account ADD CONSTRAINT account_pk PRIMARY KEY (id);
CREATE INDEX account_by_name ON account (name);
ALTER INDEX account_by_name RENAME TO account_name_ix;
DROP INDEX account_name_ix;

ALTER TABLE account ALTER COLUMN name DROP NOT NULL;
ALTER TABLE account DROP COLUMN photo;

-- ALTER TABLE account DROP UNUSED COLUMNS;

CALL plport.change_identity('account', 'id', always => FALSE);
INSERT INTO account VALUES (40, NULL, 5);
CALL plport.change_identity('account', 'id', always => TRUE, past_rows => TRUE);
INSERT INTO account (name, balance) VALUES ('b', 6);
ALTER TABLE account ADD CONSTRAINT account_small CHECK (balance < 100);
UPDATE account SET balance = 100;
SELECT id FROM account ORDER BY id;

CREATE TABLE copied (id, amount) AS
SELECT id, balance FROM account;

ALTER TABLE copied ALTER COLUMN amount SET NOT NULL, ALTER COLUMN amount SET DEFAULT 9;
ALTER TABLE copied ADD PRIMARY KEY (id);
INSERT INTO copied (id) VALUES (40);
INSERT INTO copied (id) VALUES (1);
SELECT sum(amount) FROM copied;
