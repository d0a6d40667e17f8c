-- line 17: error PL1100
-- line 17: warning PL2301
CREATE TABLE shelf (
  id integer CHECK (id::numeric(4) = id),
  label varchar(9)
);

INSERT INTO shelf VALUES (1, 'old');

DO $$
DECLARE
  v_wanted varchar(9) := 'new';
BEGIN
  RAISE NOTICE '%', concat(plport.pattern_substr('xAy', 'a.', 1, 1, 'i', 0));
  RAISE NOTICE '%', concat(plport.pattern_replace('banana', 'a', NULL, 1, 2, NULL));
  RAISE NOTICE '%', concat(plport.pattern_instr('banana', 'an', 1, 1, 1, NULL, 0));
  RAISE NOTICE '%', concat(plport.pattern_count('bAnana', 'a', 1, 'i'));
  -- The variable names a column of the subquery too.
  MERGE INTO shelf AS s
  USING (SELECT id, v_wanted AS wanted FROM shelf) AS o ON o.id = s.id
  WHEN MATCHED THEN UPDATE SET label = wanted;
END;
$$;

SELECT label FROM shelf;

-- Two commas and a missing bound cost only themselves.
CREATE TABLE crate (
  id integer CHECK (id::numeric(4) = id),
  depth integer CHECK (depth::numeric(4) = depth)
);

SELECT count(depth) FROM crate;
