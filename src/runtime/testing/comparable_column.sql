-- A column as an expression that can be set beside one of another type, by T-SQL's rules.
CREATE OR REPLACE FUNCTION plport.comparable_column(name name, own_type oid, other_type oid) RETURNS text
LANGUAGE sql STABLE
RETURN (SELECT format(CASE
  WHEN own.typname IN ('xml', 'json') OR other.typname IN ('xml', 'json') THEN '%I::text'
  WHEN own.typcategory = 'S' AND other.typcategory <> 'S' THEN '%I::text::%s'
  WHEN own.typcategory = 'S' AND EXISTS (
    SELECT FROM pg_type WHERE typname = 'citext' AND oid IN (own.oid, own.typbasetype, other.oid, other.typbasetype)
  ) THEN 'lower(rtrim(%I))'
  WHEN own.typcategory = 'S' THEN 'rtrim(%I)'
  WHEN own.typcategory = 'B' AND other.typcategory = 'N' THEN '%I::integer'
  ELSE '%I'
END, name, other.oid::regtype) FROM pg_type AS own, pg_type AS other WHERE own.oid = own_type AND other.oid = other_type);
