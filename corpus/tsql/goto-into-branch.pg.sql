-- line 1: note PL3400
CREATE OR REPLACE FUNCTION route(p_way integer)
RETURNS TABLE (column1 citext)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
#variable_conflict use_column
DECLARE
  v_path citext := '';
BEGIN
  <<past_inside_2>>
  BEGIN
    <<past_inside>>
    BEGIN
      <<inside>>
      BEGIN
        IF p_way = 1 THEN
          EXIT inside;
        END IF;
        IF p_way = 2 THEN
          v_path := left(v_path || 'a', 20);
          IF p_way > 0 THEN
            v_path := left(v_path || 'b', 20);
            EXIT inside;
          ELSE
            v_path := left(v_path || 'x', 20);
          END IF;
          EXIT past_inside;
        ELSE
          v_path := left(v_path || 'e', 20);
          IF p_way = 3 THEN
            EXIT inside;
          END IF;
          v_path := left(v_path || 'f', 20);
        END IF;
        EXIT past_inside_2;
      END inside;
      v_path := left(v_path || 'c', 20);
    END past_inside;
    v_path := left(v_path || 'd', 20);
  END past_inside_2;
  RETURN QUERY SELECT (v_path || '.')::citext;
END;
$$;

SELECT * FROM route(1);
SELECT * FROM route(2);
SELECT * FROM route(3);
SELECT * FROM route(4);
