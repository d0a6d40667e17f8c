-- line 4: note PL3400
-- line 5: warning PL2210
-- line 6: warning PL2210
-- line 14: warning PL2210
CREATE TABLE sale (
  id integer,
  region citext CHECK (length(region) <= 10),
  amount integer,
  paid boolean
);

INSERT INTO sale
VALUES (1, 'East', 5, TRUE), (2, 'West', 7, TRUE), (3, NULL, 9, TRUE), (4, 'East', 1, FALSE);

CREATE OR REPLACE PROCEDURE first_sale(
  p_filter citext,
  p_sort citext,
  p_direction citext,
  INOUT p_results refcursor[] DEFAULT '{}'
)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_result refcursor;
BEGIN
  p_filter := left(p_filter, 100);
  p_sort := left(p_sort, 128);
  p_direction := left(p_direction, 4);
  OPEN v_result FOR
    EXECUTE coalesce(
      plport.nulls_lowest(
        'SELECT coalesce(region, ''-'')
FROM sale
WHERE paid = TRUE '
          || plport.sql_fragment(p_filter)
          || '
ORDER BY '
          || plport.sql_fragment(plport.quotename(p_sort))
          || ' '
          || plport.sql_fragment(p_direction)
          || ' NULLS FIRST
LIMIT 1'
      ),
      'SELECT WHERE false'
    );
  p_results := p_results || v_result;
END;
$$;

BEGIN;

DO $$
DECLARE
  p_results refcursor[];
  v_handed_over text;
BEGIN
  CALL first_sale(' AND [Amount] < 9', 'Amount', 'DESC', p_results => p_results);
  v_handed_over := set_config('plport.result_sets', p_results::text, TRUE);
END;
$$;

SELECT plport.result_fetches()
\gexec

COMMIT;
BEGIN;

DO $$
DECLARE
  p_results refcursor[];
  v_handed_over text;
BEGIN
  CALL first_sale('', 'id', 'DESC', p_results => p_results);
  v_handed_over := set_config('plport.result_sets', p_results::text, TRUE);
END;
$$;

SELECT plport.result_fetches()
\gexec

COMMIT;

-- A text with a NULL in it is NULL, and does nothing.
CREATE OR REPLACE PROCEDURE remove_sales(p_where citext)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  p_where := left(p_where, 100);
  EXECUTE coalesce('DELETE FROM sale ' || plport.sql_fragment(p_where), 'SELECT WHERE false');
END;
$$;

CALL remove_sales(NULL);
CALL remove_sales('WHERE id = 3');
SELECT count(*)::integer FROM sale;

DO $$
DECLARE
  v_id integer;
  v_rowcount integer := 0;
  v_text_part text;
BEGIN
  v_id := (SELECT min(id) FROM sale);
  v_text_part := v_id;
  v_id := 2;
  EXECUTE coalesce(
    'UPDATE sale
SET paid = FALSE
WHERE sale.ctid IN (SELECT sale.ctid FROM sale WHERE id = '
      || v_text_part
      || ' LIMIT 5)',
    'SELECT WHERE false'
  );
  GET DIAGNOSTICS v_rowcount = ROW_COUNT;
  RAISE NOTICE '%', v_rowcount;
END;
$$;

BEGIN;

DO $$
DECLARE
  v_regions citext;
  p_results refcursor[];
  v_result refcursor;
  v_handed_over text;
BEGIN
  v_regions := plport.stuff(
    (
      SELECT xmlagg(plport.xml_escape(column1))::text
      FROM (
        SELECT DISTINCT (',' || plport.quotename(region))::citext FROM sale ORDER BY 1 NULLS FIRST
      ) AS serialized (column1)
    ),
    1,
    1,
    ''
  );
  OPEN v_result FOR
    EXECUTE coalesce(
      'SELECT *
FROM (
  SELECT paid, '
        || plport.pivot_columns(
          'sum(CASE WHEN plport.unpadded(region) = %1$L THEN amount END)::integer',
          v_regions
        )
        || '
  FROM (SELECT paid::integer + 0 AS paid, region, amount FROM sale) AS s
  GROUP BY paid
) AS p
ORDER BY paid NULLS FIRST',
      'SELECT WHERE false'
    );
  p_results := p_results || v_result;
  v_handed_over := set_config('plport.result_sets', p_results::text, TRUE);
END;
$$;

SELECT plport.result_fetches()
\gexec

COMMIT;
