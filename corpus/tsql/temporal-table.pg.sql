-- line 25: warning PL2010
CREATE TABLE price (
  sku integer PRIMARY KEY,
  amount numeric(19, 4) NOT NULL,
  valid_from timestamp NOT NULL DEFAULT (now() AT TIME ZONE 'UTC'),
  valid_to timestamp NOT NULL DEFAULT '9999-12-31 23:59:59.999999'
);

SET client_min_messages = warning;

CREATE TABLE IF NOT EXISTS old_price AS
SELECT * FROM price
WITH NO DATA;

RESET client_min_messages;

CREATE OR REPLACE TRIGGER system_versioning
BEFORE INSERT OR UPDATE OR DELETE ON price
FOR EACH ROW
EXECUTE FUNCTION plport.keep_history('valid_from', 'valid_to', 'public.old_price');

CREATE TABLE mark (
  moment timestamp
);

INSERT INTO price (sku, amount) VALUES (1, 10), (2, 20);

DO $$
BEGIN
  PERFORM pg_sleep_for('00:00:00.020');
END;
$$;

INSERT INTO mark VALUES (statement_timestamp() AT TIME ZONE 'UTC');

DO $$
BEGIN
  PERFORM pg_sleep_for('00:00:00.020');
END;
$$;

UPDATE price SET amount = 11 WHERE sku = 1;
DELETE FROM price WHERE sku = 2;

CREATE OR REPLACE FUNCTION pg_temp.batch()
RETURNS TABLE (sku integer, column2 integer)
LANGUAGE plpgsql
AS $$
#variable_conflict use_column
DECLARE
  v_then timestamp;
BEGIN
  v_then := (SELECT moment FROM mark);
  RETURN QUERY
    SELECT p.sku, p.amount::integer
    FROM (
      SELECT * FROM price WHERE valid_from <= v_then AND valid_to > v_then
      UNION ALL
      SELECT * FROM old_price WHERE valid_from <= v_then AND valid_to > v_then
    ) AS p
    ORDER BY p.sku;
END;
$$;

SELECT * FROM pg_temp.batch();
DROP FUNCTION pg_temp.batch;

SELECT count(*)::integer
FROM (
  SELECT * FROM price
  UNION ALL
  SELECT * FROM old_price WHERE valid_from < valid_to
) AS price;
SELECT count(*)::integer
FROM (
  SELECT *
  FROM price
  WHERE valid_from >= TIMESTAMP '2000-01-01' AND valid_to <= TIMESTAMP '9000-01-01'
  UNION ALL
  SELECT *
  FROM old_price
  WHERE valid_from >= TIMESTAMP '2000-01-01'
    AND valid_to <= TIMESTAMP '9000-01-01'
    AND valid_from < valid_to
) AS price;
SELECT count(*)::integer FROM price WHERE valid_to = TIMESTAMP '9999-12-31 23:59:59.999999';

CREATE OR REPLACE TRIGGER system_versioning
BEFORE INSERT OR UPDATE OR DELETE ON price
FOR EACH ROW
EXECUTE FUNCTION plport.keep_history('valid_from', 'valid_to');

UPDATE price SET amount = 12;
SELECT count(*)::integer FROM old_price;
