-- NLS_SESSION_PARAMETERS and its like: the settings that converted code follows.
CREATE OR REPLACE VIEW plport.all_nls_parameters AS
SELECT parameter, coalesce(nullif(current_setting('plport.' || lower(parameter), TRUE), ''), value) AS value
FROM (
  VALUES
    ('NLS_LANGUAGE', 'AMERICAN'),
    ('NLS_TERRITORY', 'AMERICA'),
    ('NLS_CURRENCY', '$'),
    ('NLS_ISO_CURRENCY', 'AMERICA'),
    ('NLS_NUMERIC_CHARACTERS', '.,'),
    ('NLS_CALENDAR', 'GREGORIAN'),
    ('NLS_DATE_FORMAT', 'DD-MON-RR'),
    ('NLS_DATE_LANGUAGE', 'AMERICAN'),
    ('NLS_SORT', 'BINARY'),
    ('NLS_COMP', 'BINARY'),
    ('NLS_TIMESTAMP_FORMAT', 'DD-MON-RR HH.MI.SSXFF AM'),
    ('NLS_TIMESTAMP_TZ_FORMAT', 'DD-MON-RR HH.MI.SSXFF AM TZR'),
    ('NLS_LENGTH_SEMANTICS', 'CHAR'),
    ('NLS_CHARACTERSET', 'AL32UTF8'),
    ('NLS_NCHAR_CHARACTERSET', 'UTF8')
) AS parameters (parameter, value);
