-- The place of the nth occurrence, searching backwards from a negative start; or 0.
CREATE OR REPLACE FUNCTION plport.instr(value text, sought text, start numeric DEFAULT 1, nth numeric DEFAULT 1) RETURNS integer
LANGUAGE sql IMMUTABLE STRICT
RETURN CASE WHEN start = 1 AND nth = 1 THEN strpos(value, sought) ELSE coalesce(
  (
    SELECT place
    FROM generate_series(1, length(value)) AS place
    WHERE substr(value, place, length(sought)) = sought
      AND CASE WHEN start >= 1 THEN place >= trunc(start) WHEN start <= -1 THEN place <= length(value) + trunc(start) + 1 END
    ORDER BY place * sign(start)
    OFFSET trunc(nth) - 1 LIMIT 1
  ),
  0
) END;
