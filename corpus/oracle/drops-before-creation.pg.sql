-- line 1: note PL2303
-- line 2: note PL2303
-- line 3: note PL2303
SET client_min_messages = warning;
DROP TABLE IF EXISTS tray;
DROP SEQUENCE IF EXISTS tray_numbers;
DROP ROUTINE IF EXISTS trays;
RESET client_min_messages;

CREATE TABLE tray (
  n integer CHECK (n::numeric(4) = n)
);

CREATE SEQUENCE tray_numbers;

CREATE OR REPLACE FUNCTION trays()
RETURNS numeric
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN 2;
END;
$$;

INSERT INTO tray VALUES (nextval('tray_numbers'));
SELECT n, trays() AS trays FROM tray;
