CREATE TABLE sale (
  shop integer CHECK (shop::numeric(4) = shop),
  amount integer,
  code char(4)
);

CREATE TABLE receipt (
  id integer CHECK (id::numeric(4) = id),
  copy integer CHECK (copy::numeric(4) = copy)
);

CREATE SEQUENCE ticket;
INSERT INTO sale VALUES (1, 10, 'ab'), (1, 20, 'cd'), (2, 5, NULL);

SELECT max(value_1), count(*), (array_agg(value_2 ORDER BY value_3, value_2 DESC NULLS LAST))[1]
FROM (
  SELECT sum(amount) AS value_1, shop AS value_2, sum(amount) AS value_3 FROM sale GROUP BY shop
) AS grouped;

-- A sequence advances once for a row.
INSERT INTO receipt VALUES (nextval('ticket'), currval('ticket'));
WITH source_rows AS (
  SELECT *, nextval('ticket') AS next_ticket
  FROM (SELECT amount FROM sale WHERE shop = 2) AS derived
),
insert_1 AS (
  INSERT INTO receipt SELECT next_ticket, 0 FROM source_rows
)
INSERT INTO receipt
SELECT next_ticket, amount FROM source_rows;

SELECT id, copy FROM receipt ORDER BY 1, 2;
SELECT nextval('ticket') AS nextval, currval('ticket') AS currval;

MERGE INTO sale AS s
USING (SELECT 'X') AS dual (dummy) ON s.shop = 1 AND s.amount > 10
WHEN MATCHED THEN UPDATE SET code = 'big';

SELECT amount
FROM sale
WHERE upper(code)::char(4) = 'BIG'
  AND 'a' = 'a'
  AND CASE rpad(code, 4) WHEN 'big' THEN 0 ELSE 1 END = 1;

SELECT
  plport.number_text(amount::numeric / 1000000000),
  2147483647::bigint + amount,
  1::double precision / 4
FROM sale
WHERE shop = 2;

WITH steps AS (
  WITH RECURSIVE steps (n) AS (
    SELECT 5
    UNION ALL
    SELECT mod(n + 5, 10) FROM steps
  ) SEARCH DEPTH FIRST BY n SET place CYCLE n SET looped TO 'Y' DEFAULT 'N' USING looped_path
  SELECT n, row_number() OVER (ORDER BY place) AS place, looped
  FROM steps
)
SELECT *
FROM steps
ORDER BY place;

SELECT r.id
FROM receipt AS r
LEFT JOIN sale AS s ON s.shop = r.id
WHERE r.copy = 0
FOR UPDATE OF r;

UPDATE receipt SET (id, copy) = (SELECT NULL::integer, 7) WHERE copy = 0;

INSERT INTO receipt
SELECT NULL::integer, column2 FROM (SELECT DISTINCT NULL, 7 FROM sale) AS result (column1, column2);

SELECT count(*), count(id) FROM receipt WHERE copy = 7;
