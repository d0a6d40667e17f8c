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
        EXIT inside WHEN p_way = 1;
        IF p_way = 2 THEN
          v_path := v_path || 'a';
          IF p_way > 0 THEN
            v_path := v_path || 'b';
            EXIT inside;
          ELSE
            v_path := v_path || 'x';
          END IF;
          EXIT past_inside;
        ELSE
          v_path := v_path || 'e';
          EXIT inside WHEN p_way = 3;
          v_path := v_path || 'f';
        END IF;
        EXIT past_inside_2;
      END inside;
      v_path := v_path || 'c';
    END past_inside;
    v_path := v_path || 'd';
  END past_inside_2;
  RETURN QUERY SELECT (v_path || '.')::citext;
END;
$$;

SELECT * FROM route(1);
SELECT * FROM route(2);
SELECT * FROM route(3);
SELECT * FROM route(4);
