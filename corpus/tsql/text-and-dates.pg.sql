SET client_encoding = 'UTF8';

SELECT
  length(rtrim('ab  ')),
  strpos(lower('abc'), lower('B')),
  7 + 1,
  7 / 2,
  2,
  coalesce(NULL::citext, 'lo');
SELECT
  plport.datediff('month', TIMESTAMP '2024-01-31', TIMESTAMP '2024-02-01')::integer,
  to_char(TIMESTAMP '2024-01-31' + INTERVAL '1 month', 'DD/MM/YYYY'),
  plport.datepart('weekday', TIMESTAMP '2024-01-07');
SELECT
  CASE WHEN 'Ab'::citext = 'aB' THEN 'same' END,
  CASE
    WHEN 'k9'
      ~* '^[a-mÀÁÂÃÄÅÇÈÉÊËÌÍÎÏàáâãäåçèéêëìíîïĀāĂăĄąĆćĈĉĊċČčĎďĒēĔĕĖėĘęĚěĜĝĞğĠġĢģĤĥĨĩĪīĬĭĮįİĴĵĶķĹĺĻļĽľ][0-9] *$'
      THEN 'fits'
  END,
  plport.try_cast('x', 'integer')::integer;
