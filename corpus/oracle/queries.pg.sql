SET client_min_messages = warning;
CREATE SCHEMA IF NOT EXISTS plport;

-- The last day of the month, at the same time of day.
CREATE OR REPLACE FUNCTION plport.last_day(value timestamp) RETURNS timestamp
LANGUAGE sql IMMUTABLE RETURN date_trunc('month', value) + INTERVAL '1 month -1 day' + value::time;

-- The last day of a month leads to the last day of another.
CREATE OR REPLACE FUNCTION plport.add_months(value timestamp, months numeric) RETURNS timestamp
LANGUAGE sql IMMUTABLE
RETURN CASE WHEN value = plport.last_day(value) THEN plport.last_day(value + trunc(months) * INTERVAL '1 month') ELSE value + trunc(months) * INTERVAL '1 month' END;

-- A number as Oracle writes it: no trailing zeros, and no zero before the point.
CREATE OR REPLACE FUNCTION plport.number_text(value numeric) RETURNS text
LANGUAGE sql IMMUTABLE RETURN regexp_replace(trim_scale(value)::text, '^(-?)0\.', '\1.');

-- Position 0 is 1, a negative one counts from the end, and a length below 1 gives NULL.
CREATE OR REPLACE FUNCTION plport.oracle_substr(value text, start numeric, size numeric DEFAULT 1e9) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN CASE WHEN size >= 1 AND trunc(start) >= -length(value) THEN
  nullif(substr(value, CASE WHEN start <= -1 THEN length(value) + trunc(start) + 1 ELSE greatest(trunc(start), 1) END::integer, greatest(trunc(size), 0)::integer), '')
END;

RESET client_min_messages;

CREATE TABLE parts (
  id integer,
  whole integer,
  name varchar(10)
);

INSERT INTO parts VALUES (1, NULL, 'bike');
INSERT INTO parts VALUES (2, 1, 'wheel');
INSERT INTO parts VALUES (3, 2, 'spoke');
INSERT INTO parts VALUES (4, 1, 'bell');

WITH RECURSIVE nodes AS (
  SELECT *, row_number() OVER (ORDER BY name) AS tree_place FROM parts
),
tree AS (
  SELECT
    node.*,
    1 AS tree_level,
    ARRAY[node.tree_place] AS tree_path,
    concat('>', node.name) AS tree_value_1
  FROM nodes AS node
  WHERE node.whole IS NULL
  UNION ALL
  SELECT
    node.*,
    parent.tree_level + 1,
    parent.tree_path || node.tree_place,
    concat(parent.tree_value_1, '>', node.name)
  FROM tree AS parent
  JOIN nodes AS node ON parent.id = node.whole
)
SELECT parts.tree_level AS level, parts.tree_value_1
FROM tree AS parts
ORDER BY parts.tree_path;
SELECT p.name, CASE WHEN w.name IS NULL THEN 'top' ELSE w.name END
FROM parts AS p
LEFT JOIN parts AS w ON w.id = p.whole
WHERE p.id < 3
ORDER BY p.id;
SELECT name FROM (SELECT name FROM parts ORDER BY name) AS derived LIMIT 1;
SELECT
  to_char(plport.add_months(TIMESTAMP '2023-04-30', 1), 'YYYY-MM-DD'),
  plport.oracle_substr('pedal', -3),
  plport.number_text(7::numeric / 2),
  concat('a', NULL);
