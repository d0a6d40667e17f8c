CREATE TABLE loans (
  loan_id integer PRIMARY KEY,
  due date,
  reader citext CHECK (length(reader) <= 20)
);

CREATE OR REPLACE FUNCTION days_late(p_due date)
RETURNS integer
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN TIMESTAMP '2020-01-31'::date - p_due;
END;
$$;

-- From the override fine.sql.
-- plport override 1
CREATE OR REPLACE FUNCTION fine(p_days integer) RETURNS integer
LANGUAGE sql RETURN p_days * plport.datediff('month', TIMESTAMP '2020-01-31', TIMESTAMP '2020-03-01');
