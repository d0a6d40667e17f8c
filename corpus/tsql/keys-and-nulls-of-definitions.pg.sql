CREATE DOMAIN code AS citext CHECK (length(VALUE) <= 5);

-- The type says whether a column that does not say takes NULL.
CREATE TABLE coded (
  required code NOT NULL,
  optional code
);

DO $$
DECLARE
  v_caught_detail text;
BEGIN
  INSERT INTO coded VALUES (NULL, 'a');
EXCEPTION
  WHEN OTHERS THEN
    GET STACKED DIAGNOSTICS v_caught_detail = PG_EXCEPTION_DETAIL;
    RAISE NOTICE '%',
      coalesce(plport.error_field('number', SQLSTATE, v_caught_detail, SQLERRM)::text, '');
END;
$$;

INSERT INTO coded VALUES ('a', NULL);

DO $$
BEGIN
  CREATE TEMPORARY TABLE tmp_batch_seen (
    id integer
  );
  CREATE UNIQUE INDEX ON tmp_batch_seen (id) NULLS NOT DISTINCT;
  INSERT INTO tmp_batch_seen VALUES (1);
  BEGIN
    INSERT INTO tmp_batch_seen VALUES (1);
  EXCEPTION
    WHEN OTHERS THEN
      RAISE NOTICE 'twice';
  END;
  DROP TABLE tmp_batch_seen;
END;
$$;

CREATE INDEX ix_coded ON coded (optional);
DROP INDEX ix_coded;
CREATE UNIQUE INDEX ix_coded ON coded (required) NULLS NOT DISTINCT;

DO $$
BEGIN
  INSERT INTO coded VALUES ('a', 'b');
EXCEPTION
  WHEN OTHERS THEN
    RAISE NOTICE 'twice';
END;
$$;
