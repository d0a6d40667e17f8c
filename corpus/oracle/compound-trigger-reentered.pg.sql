-- A statement that a section runs has state of its own, and leaves the outer statement's alone.
CREATE TABLE parts (
  id integer CHECK (id::numeric(3) = id),
  depth integer CHECK (depth::numeric(1) = depth)
);

CREATE SCHEMA IF NOT EXISTS split_parts_state;

CREATE OR REPLACE FUNCTION split_parts_state.whole_store()
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF current_setting(
    concat('split_parts_state.whole_', current_setting('split_parts_state.statement_depth', TRUE)),
    TRUE
  ) IS DISTINCT FROM 'ready' THEN
    PERFORM set_config(
      concat(
        'split_parts_state.whole_',
        current_setting('split_parts_state.statement_depth', TRUE)
      ),
      'ready',
      FALSE
    );
    PERFORM plport.store_map(
      concat(
        'split_parts_state.whole_',
        current_setting('split_parts_state.statement_depth', TRUE)
      ),
      '{}'
    );
  END IF;
  RETURN concat(
    'split_parts_state.whole_',
    current_setting('split_parts_state.statement_depth', TRUE)
  );
END;
$$;

CREATE OR REPLACE FUNCTION split_parts_state.whole()
RETURNS numeric[]
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN plport.map_items(plport.stored_map(split_parts_state.whole_store()))::numeric[];
END;
$$;

CREATE OR REPLACE FUNCTION split_parts_state.set_whole_value(new_value numeric[])
RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM plport.store_map(split_parts_state.whole_store(), plport.map_of(new_value::text[]));
END;
$$;

CREATE OR REPLACE FUNCTION split_parts_before_statement_function()
RETURNS trigger
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM set_config(
    'split_parts_state.statement_depth',
    (concat('0', current_setting('split_parts_state.statement_depth', TRUE))::integer + 1)::text,
    FALSE
  );
  PERFORM set_config(
    concat('split_parts_state.whole_', current_setting('split_parts_state.statement_depth', TRUE)),
    '',
    FALSE
  );
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER split_parts_before_statement
BEFORE INSERT ON parts
FOR EACH STATEMENT
EXECUTE FUNCTION split_parts_before_statement_function();

CREATE OR REPLACE FUNCTION split_parts_after_row_function()
RETURNS trigger
LANGUAGE plpgsql
AS $$
BEGIN
  IF NEW.depth = 0 THEN
    PERFORM plport.store_pages(
      split_parts_state.whole_store(),
      plport.map_append(split_parts_state.whole_store(), NULL)
    );
    PERFORM plport.store_pages(
      split_parts_state.whole_store(),
      plport.map_put(
        split_parts_state.whole_store(),
        plport.map_index(plport.map_last(split_parts_state.whole_store())),
        NEW.id::text
      )
    );
  END IF;
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER split_parts_after_row
AFTER INSERT ON parts
FOR EACH ROW
EXECUTE FUNCTION split_parts_after_row_function();

CREATE OR REPLACE FUNCTION split_parts_after_statement_function()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_whole numeric;
BEGIN
  FOR i IN 1 .. plport.map_count(split_parts_state.whole_store()) LOOP
    v_whole := plport.map_get(
      split_parts_state.whole_store(),
      plport.subscript(i, plport.map_extent(split_parts_state.whole_store()))
    )::numeric;
    INSERT INTO parts VALUES (v_whole * 10, 1);
  END LOOP;
  PERFORM set_config(
    'split_parts_state.statement_depth',
    (concat('0', current_setting('split_parts_state.statement_depth', TRUE))::integer - 1)::text,
    FALSE
  );
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER split_parts_after_statement
AFTER INSERT ON parts
FOR EACH STATEMENT
EXECUTE FUNCTION split_parts_after_statement_function();

INSERT INTO parts SELECT level, 0 FROM generate_series(1, 2) AS level;
INSERT INTO parts VALUES (3, 0);
SELECT id FROM parts WHERE depth = 1 ORDER BY id;
