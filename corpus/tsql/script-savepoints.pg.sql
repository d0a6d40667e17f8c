CREATE TABLE t (
  n integer
);

CREATE TYPE numbers AS (
  n integer
);

BEGIN;
SAVEPOINT step;
INSERT INTO t VALUES (1);
SAVEPOINT step;
INSERT INTO t VALUES (2);
ROLLBACK TO SAVEPOINT step;
RELEASE SAVEPOINT step;
SELECT count(*)::integer FROM t;
ROLLBACK TO SAVEPOINT step;
RELEASE SAVEPOINT step;
SELECT count(*)::integer FROM t;
COMMIT;
CREATE SCHEMA IF NOT EXISTS other;

CREATE TABLE other.t (
  n integer
);

-- A text does not look in the schema of its procedure.
CREATE OR REPLACE PROCEDURE other.fill()
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  CREATE TEMPORARY TABLE tmp_fill_some (
    n integer
  );
  INSERT INTO tmp_fill_some VALUES (7);
  INSERT INTO t SELECT n FROM tmp_fill_some;
  DROP TABLE tmp_fill_some;
END;
$$;

CALL other.fill();
SELECT n FROM t;
