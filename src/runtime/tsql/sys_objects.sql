-- Tables, views, routines, triggers and constraints, with SQL Server's codes for their types.
-- A procedure that returns rows is a function in PostgreSQL, and is known by being volatile.
CREATE OR REPLACE VIEW plport.sys_objects AS
SELECT oid::integer AS object_id, oid::integer AS id, name::text::citext AS name, type::citext AS type, type::citext AS xtype,
  CASE type WHEN 'U' THEN 3 WHEN 'V' THEN 2 WHEN 'P' THEN 4 WHEN 'TR' THEN 8 ELSE 0 END AS sysstat, namespace::integer AS schema_id, namespace
FROM (
  SELECT oid, relname, CASE relkind WHEN 'S' THEN 'SO' WHEN 'v' THEN 'V' ELSE 'U' END, relnamespace
  FROM pg_class WHERE relkind IN ('r', 'p', 'v', 'S')
  UNION ALL
  SELECT oid, proname,
    CASE WHEN prokind = 'p' OR (proretset AND provolatile = 'v') THEN 'P' WHEN proretset THEN 'IF' ELSE 'FN' END, pronamespace
  FROM pg_proc
  UNION ALL
  SELECT t.oid, tgname, 'TR', relnamespace FROM pg_trigger AS t JOIN pg_class AS c ON c.oid = tgrelid WHERE NOT tgisinternal
  UNION ALL
  SELECT oid, conname, CASE contype WHEN 'p' THEN 'PK' WHEN 'u' THEN 'UQ' ELSE upper(contype::text) END, connamespace FROM pg_constraint
) AS objects (oid, name, type, namespace)
WHERE namespace::regnamespace::text NOT IN ('pg_catalog', 'information_schema', 'plport');
