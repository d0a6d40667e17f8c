-- line 3: warning PL2031
-- line 12: warning PL2031
CREATE TYPE maker_t AS (
  id integer,
  name varchar(10)
);

CREATE TYPE part_t AS (
  name varchar(10),
  maker varchar
);

-- CREATE TYPE parts_t AS TABLE OF part_t;

CREATE TYPE kit_t AS (
  id integer,
  parts part_t[]
);

-- CREATE TYPE names_t AS TABLE OF VARCHAR2(10);

CREATE TABLE maker OF maker_t (PRIMARY KEY (id));

CREATE TABLE part (
  kit_id integer CHECK (kit_id::numeric(4) = kit_id),
  name varchar(10),
  maker_id integer CHECK (maker_id::numeric(4) = maker_id),
  site plport.sdo_geometry
);

INSERT INTO maker VALUES (1, 'Acme');
INSERT INTO maker SELECT (column1).* FROM (VALUES (ROW(2, 'Bolt')::maker_t)) AS objects (column1);
INSERT INTO maker VALUES (1, 'Twin');
INSERT INTO part
VALUES
  (
    1,
    'nut',
    2,
    ROW(2001, 8307, ROW(4.5, 52, NULL)::plport.sdo_point_type, NULL, NULL)::plport.sdo_geometry
  ),
  (1, 'cog', 1, NULL);

CREATE VIEW kit (id, parts) AS
SELECT n, ARRAY(SELECT ROW(p.name, p.maker_id::text)::part_t FROM part AS p WHERE p.kit_id = n)
FROM (SELECT level AS n FROM generate_series(1, 2) AS level) AS derived;

SELECT
  k.id,
  p.name,
  (
    SELECT ROW(referenced.*)::maker_t FROM maker AS referenced WHERE referenced.id::text = p.maker
  ).name,
  (
    SELECT ROW(referenced.*)::maker_t FROM maker AS referenced WHERE referenced.id::text = p.maker
  ).id AS id
FROM kit AS k, unnest(k.parts) AS p
ORDER BY p.name;
SELECT (ROW(m.*)::maker_t).name FROM maker AS m WHERE m.id::text = '2';
SELECT *
FROM unnest(
  ARRAY(SELECT name::text FROM (SELECT name FROM part ORDER BY name) AS members)
) AS collection (column_value);
SELECT count(*)
FROM unnest(
  (SELECT coalesce(array_agg(name) FILTER (WHERE name IS NOT NULL), '{}')::text[] FROM part)
) AS collection (column_value);
SELECT (p.site).sdo_srid AS sdo_srid, ((p.site).sdo_point).x AS x FROM part AS p WHERE name = 'nut';
