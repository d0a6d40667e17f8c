CREATE TABLE tolls (
  id integer CHECK (id::numeric(3) = id),
  fee numeric
);

CREATE TABLE toll_log (
  line varchar(40)
);

CREATE SCHEMA IF NOT EXISTS toll_audit_state;

CREATE OR REPLACE FUNCTION toll_audit_state.touched_store()
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF current_setting(
    concat('toll_audit_state.touched_', current_setting('toll_audit_state.statement_depth', TRUE)),
    TRUE
  ) IS DISTINCT FROM 'ready' THEN
    PERFORM set_config(
      concat(
        'toll_audit_state.touched_',
        current_setting('toll_audit_state.statement_depth', TRUE)
      ),
      'ready',
      FALSE
    );
    PERFORM plport.store_map(
      concat(
        'toll_audit_state.touched_',
        current_setting('toll_audit_state.statement_depth', TRUE)
      ),
      '{}'
    );
  END IF;
  RETURN concat(
    'toll_audit_state.touched_',
    current_setting('toll_audit_state.statement_depth', TRUE)
  );
END;
$$;

CREATE OR REPLACE FUNCTION toll_audit_state.touched()
RETURNS integer[]
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN plport.map_items(plport.stored_map(toll_audit_state.touched_store()))::integer[];
END;
$$;

CREATE OR REPLACE FUNCTION toll_audit_state.set_touched_value(new_value integer[])
RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM plport.store_map(toll_audit_state.touched_store(), plport.map_of(new_value::text[]));
END;
$$;

CREATE OR REPLACE FUNCTION toll_audit_state.total()
RETURNS numeric
LANGUAGE sql STABLE
AS $$
  SELECT substr(
    nullif(
      coalesce(
        nullif(
          current_setting(
            concat(
              'toll_audit_state.total_',
              current_setting('toll_audit_state.statement_depth', TRUE)
            ),
            TRUE
          ),
          ''
        ),
        '=' || 0::numeric
      ),
      '-'
    ),
    2
  )::numeric;
$$;

CREATE OR REPLACE FUNCTION toll_audit_state.set_total_value(new_value numeric)
RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM set_config(
    concat('toll_audit_state.total_', current_setting('toll_audit_state.statement_depth', TRUE)),
    coalesce('=' || new_value, '-'),
    FALSE
  );
END;
$$;

CREATE OR REPLACE PROCEDURE toll_audit_state.write(what text)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_touched integer;
  v_total numeric;
BEGIN
  v_touched := plport.map_count(toll_audit_state.touched_store());
  v_total := toll_audit_state.total();
  INSERT INTO toll_log
  VALUES (concat(what, ' ', v_touched, ' rows, ', plport.number_text(v_total)));
END;
$$;

CREATE OR REPLACE FUNCTION toll_audit_before_statement_function()
RETURNS trigger
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM set_config(
    'toll_audit_state.statement_depth',
    (concat('0', current_setting('toll_audit_state.statement_depth', TRUE))::integer + 1)::text,
    FALSE
  );
  PERFORM set_config(
    concat('toll_audit_state.touched_', current_setting('toll_audit_state.statement_depth', TRUE)),
    '',
    FALSE
  );
  PERFORM set_config(
    concat('toll_audit_state.total_', current_setting('toll_audit_state.statement_depth', TRUE)),
    '',
    FALSE
  );
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER toll_audit_before_statement
BEFORE INSERT OR UPDATE OF fee ON tolls
FOR EACH STATEMENT
EXECUTE FUNCTION toll_audit_before_statement_function();

CREATE OR REPLACE FUNCTION toll_audit_before_row_function()
RETURNS trigger
LANGUAGE plpgsql
AS $$
BEGIN
  NEW.fee := CASE WHEN NEW.fee IS NOT NULL THEN greatest(NEW.fee, 1) END;
  RETURN NEW;
END;
$$;

CREATE OR REPLACE TRIGGER toll_audit_before_row
BEFORE INSERT OR UPDATE OF fee ON tolls
FOR EACH ROW
EXECUTE FUNCTION toll_audit_before_row_function();

CREATE OR REPLACE FUNCTION toll_audit_after_row_function()
RETURNS trigger
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM plport.store_pages(
    toll_audit_state.touched_store(),
    plport.map_put(
      toll_audit_state.touched_store(),
      plport.map_count(toll_audit_state.touched_store()) + 1,
      NEW.id::text
    )
  );
  PERFORM toll_audit_state.set_total_value(toll_audit_state.total() + NEW.fee);
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER toll_audit_after_row
AFTER INSERT OR UPDATE OF fee ON tolls
FOR EACH ROW
EXECUTE FUNCTION toll_audit_after_row_function();

CREATE OR REPLACE FUNCTION toll_audit_after_statement_function()
RETURNS trigger
LANGUAGE plpgsql
AS $$
BEGIN
  CALL toll_audit_state.write(CASE WHEN TG_OP = 'INSERT' THEN 'added' ELSE 'changed' END);
  PERFORM set_config(
    'toll_audit_state.statement_depth',
    (concat('0', current_setting('toll_audit_state.statement_depth', TRUE))::integer - 1)::text,
    FALSE
  );
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER toll_audit_after_statement
AFTER INSERT OR UPDATE OF fee ON tolls
FOR EACH STATEMENT
EXECUTE FUNCTION toll_audit_after_statement_function();

INSERT INTO tolls SELECT level, level - 1 FROM generate_series(1, 3) AS level;
UPDATE tolls SET fee = 5 WHERE id = 1;
UPDATE tolls SET id = id + 10;

ALTER TABLE tolls
  DISABLE TRIGGER toll_audit_before_statement,
  DISABLE TRIGGER toll_audit_before_row,
  DISABLE TRIGGER toll_audit_after_row,
  DISABLE TRIGGER toll_audit_after_statement;

UPDATE tolls SET fee = 0;

SET client_min_messages = warning;
DROP FUNCTION toll_audit_before_statement_function CASCADE;
DROP FUNCTION toll_audit_before_row_function CASCADE;
DROP FUNCTION toll_audit_after_row_function CASCADE;
DROP FUNCTION toll_audit_after_statement_function CASCADE;
RESET client_min_messages;
SELECT line FROM toll_log ORDER BY line;
SELECT sum(fee) FROM tolls;
