-- Oracle's number for an error. U0nnn is the application error -20nnn, and UXnnn a declared exception.
CREATE OR REPLACE FUNCTION plport.sqlcode(state text) RETURNS integer
LANGUAGE sql IMMUTABLE
RETURN CASE
  WHEN state LIKE 'U0%' THEN -20000 - right(state, 3)::integer
  WHEN state LIKE 'UX%' THEN 1
  ELSE coalesce(
    '{"P0002": 100, "P0003": -1422, "23505": -1, "22012": -1476, "22P02": -1722, "22001": -6502, "22003": -6502, "22000": -6502, "23502": -1400,
      "23503": -2291, "23514": -2290, "21000": -1427, "20000": -6592, "34000": -1001, "22004": -1001, "42P03": -6511, "42P01": -942,
      "55P03": -54, "40P01": -60, "2202E": -6533, "22007": -1858, "22008": -1847, "42P07": -955}'::json ->> state,
    '-600'
  )::integer
END;
