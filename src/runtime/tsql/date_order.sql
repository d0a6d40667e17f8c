-- The order of a date's fields as SET DATEFORMAT left it. Under dmy, datetime and smalldatetime read 2020-03-04 as 3 April.
CREATE OR REPLACE FUNCTION plport.date_order(of_datetime boolean DEFAULT false) RETURNS text
LANGUAGE sql STABLE
RETURN CASE
  WHEN of_datetime AND current_setting('plport.date_format', true) = 'dmy' THEN 'ydm'
  ELSE coalesce(nullif(current_setting('plport.date_format', true), ''), 'mdy')
END;
