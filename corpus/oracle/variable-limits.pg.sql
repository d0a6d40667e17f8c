DO $$
DECLARE
  small integer := 99;
  share integer := 100;
  steps integer := 0;
  sure numeric NOT NULL := 1;
  gone numeric;
  sure_2 varchar(5) := 'other';
BEGIN
  FOR attempt IN 1 .. 7 LOOP
    BEGIN
      CASE attempt
        WHEN 1 THEN
          small := (small + 1)::numeric(2);
        WHEN 2 THEN
          share := plport.within_range(share + 1, 0, 100);
        WHEN 3 THEN
          steps := plport.within_range(steps - 1, 0, 2147483647);
        WHEN 4 THEN
          sure := gone;
        WHEN 5 THEN
          SELECT 99.5::numeric(2) INTO STRICT small;
        WHEN 6 THEN
          gone := 'ten';
        ELSE
          small := 7.5;
      END CASE;
      RAISE NOTICE '%', concat(small, ' ', plport.number_text(sure), ' ', sure_2);
    EXCEPTION
      WHEN numeric_value_out_of_range OR string_data_right_truncation OR null_value_not_allowed OR invalid_text_representation THEN
        RAISE NOTICE '%', concat(attempt, ' refused');
    END;
  END LOOP;
END;
$$;
