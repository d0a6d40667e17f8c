-- Text as a date by the default mask: that of ALTER SESSION, or else DD-MON-RR. The forms that PostgreSQL reads are taken too.
CREATE OR REPLACE FUNCTION plport.default_date(value text) RETURNS timestamp
LANGUAGE sql STABLE
RETURN CASE
  WHEN current_setting('plport.nls_date_format', TRUE) <> '' AND value !~ '^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d'
    THEN plport.text_date(value, current_setting('plport.nls_date_format', TRUE))
  WHEN value ~* '^\s*\d\d?\W?[a-z]+\W?\d+\s*$' THEN plport.text_date(value, 'DD-MON-RR')
  WHEN value ~* '^\d\d?-[a-z]+-\d+ \d\d?\.' THEN plport.text_date(value, 'DD-MON-RR HH.MI.SS' || CASE WHEN value ~ '\.\d+\.\d+\.' THEN '.FF AM' ELSE ' AM' END)
  WHEN value ~ '^\s*\d{4}' THEN value::timestamp
  ELSE plport.month_first_date(value)
END;
