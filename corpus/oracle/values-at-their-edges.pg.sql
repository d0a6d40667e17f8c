CREATE TABLE codes (
  id integer CHECK (id::numeric(2) = id),
  code char(4),
  other char(4)
);

INSERT INTO codes VALUES (1, 'ab', 'cd');
INSERT INTO codes VALUES (NULL, 'ef', NULL);

-- CHARs of one length stay padded, and compare without their padding.
SELECT concat(rpad(code, 4), '|')
FROM (
  SELECT code FROM codes
  UNION ALL
  SELECT other FROM codes
) AS derived
WHERE code = 'cd';
SELECT id FROM codes WHERE CASE WHEN id = 1 THEN code ELSE other END = 'ab';
WITH RECURSIVE chain (step, code) AS (
  SELECT 1, code::text AS code FROM codes WHERE id = 1
  UNION ALL
  SELECT step + 1, code::text AS code FROM chain WHERE step < 2
)
SELECT concat(rpad(code, 4), '|')
FROM chain
WHERE code = 'ab' AND step = 2;

-- No year, month or day is 0.
SELECT
  ('00000000' IS NULL OR plport.attempted_date('00000000', 'YYYYMMDD') IS NOT NULL)::integer,
  ('2020-00-01' IS NULL OR plport.attempted_date('2020-00-01', 'YYYY-MM-DD') IS NOT NULL)::integer,
  ('2020-1-0' IS NULL OR plport.attempted_date('2020-1-0', 'YYYY-MM-DD') IS NOT NULL)::integer,
  ('20001001' IS NULL OR plport.attempted_date('20001001', 'YYYYMMDD') IS NOT NULL)::integer;

SELECT extract(MINUTE FROM justify_hours(INTERVAL '1 day' - INTERVAL '1 minute'));
SELECT plport.zoned_date_text(
  (TIMESTAMP '2020-01-31 10:00:00' AT TIME ZONE INTERVAL '+02:00') + INTERVAL '1 hour',
  'HH24 TZH',
  '+02:00'
);

-- NULL is a value to pivot on.
SELECT *
FROM (
  SELECT
    count(CASE WHEN id = 1 THEN 1 END) AS one,
    count(CASE WHEN id IS NOT DISTINCT FROM NULL THEN 1 END) AS none
  FROM (SELECT id FROM codes) AS derived
) AS derived;
