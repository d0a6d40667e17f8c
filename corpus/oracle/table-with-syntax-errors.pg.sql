-- line 2: warning PL2301
-- line 3: error PL1100
-- line 4: warning PL2301
-- line 5: warning PL2301
-- line 7: warning PL2301
-- line 15: error PL1100
-- line 17: warning PL2012
CREATE TABLE lockers (
  id integer PRIMARY KEY,
  floor_number integer DEFAULT 1 CHECK (floor_number::numeric(2) = floor_number),
  holder varchar(20)
);

INSERT INTO lockers (id, holder) VALUES (70, 'Ida');
SELECT * FROM lockers;

-- A comma and the last parenthesis are missing, and the input has no table of wardens.
CREATE TABLE locker_keys (
  id integer,
  warden integer,
  CONSTRAINT locker_keys_pk PRIMARY KEY (id),
  CONSTRAINT locker_keys_range CHECK (id < 100)
);

ALTER TABLE locker_keys ADD FOREIGN KEY (warden) REFERENCES wardens (id);

SELECT constraint_name
FROM plport.all_constraints
WHERE constraint_name LIKE 'LOCKER_KEYS%'
ORDER BY 1;

CREATE TABLE locker_checks (
  id integer,
  checked timestamp(0)
);

ALTER TABLE locker_checks ALTER COLUMN checked SET DEFAULT last_round();
SELECT count(*) FROM locker_checks;
