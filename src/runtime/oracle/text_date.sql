-- TO_DATE and TO_TIMESTAMP, element by element. A missing year or month is the current one. Without FX, any sign matches
-- any other, a sign may be left out after a full number, the time may be missing, and MM, MON and MONTH take a month's name.
CREATE OR REPLACE FUNCTION plport.text_date(value text, mask text) RETURNS timestamp
LANGUAGE plpgsql STABLE STRICT AS $$
DECLARE
  months CONSTANT text[] := '{JANUARY,FEBRUARY,MARCH,APRIL,MAY,JUNE,JULY,AUGUST,SEPTEMBER,OCTOBER,NOVEMBER,DECEMBER}';
  this_year CONSTANT integer := extract(year FROM current_date);
  elements CONSTANT text[] := ARRAY(
    SELECT (regexp_matches(
      upper(mask),
      '"[^"]*"|F[MX]|FF\d?|S?YYYY|Y,YYY|Y{1,3}|RRRR|RR|RM|MONTH|MON|MM|DAY|DY|DDD|DD|HH24|HH12|HH|MI|SSSSS|SS|[AP]\.?M\.?|A\.?D\.?|B\.?C\.?|I[WY]*|WW|.',
      'g'
    ))[1]
  );
  rest text := upper(value);
  element text;
  taken text;
  number integer;
  width integer;
  is_exact boolean := FALSE;
  is_filled boolean := TRUE;
  year integer;
  month integer;
  day integer;
  year_day integer;
  weekday text;
  hour integer := 0;
  is_of_half_day boolean := FALSE;
  is_afternoon boolean;
  is_before_christ boolean := FALSE;
  seconds numeric := 0;
  result date;
BEGIN
  FOR place IN 1..cardinality(elements) LOOP
    element := elements[place];
    IF element IN ('FX', 'FM') THEN
      is_exact := is_exact <> (element = 'FX');
      is_filled := is_filled <> (element = 'FM');
      CONTINUE;
    END IF;
    IF NOT is_exact THEN
      rest := ltrim(rest);
    END IF;

    IF element LIKE '"%' THEN
      taken := CASE WHEN is_exact THEN btrim(element, '"') ELSE btrim(element, '" ') END;
      IF NOT starts_with(rest, taken) AND rest <> '' THEN
        RETURN plport.date_error(1861);
      END IF;
    ELSIF element !~ '^[[:alnum:]]' OR element = 'X' THEN
      taken := CASE WHEN element <> ' ' OR is_exact OR elements[place + 1] ~ '^[[:alnum:]]' THEN substring(rest FROM '^[^[:alnum:]]') END;
      -- A minus sign may belong to the year.
      IF elements[place + 1] = 'SYYYY' AND element = ' ' THEN
        taken := NULL;
      END IF;
      IF (is_exact AND taken IS DISTINCT FROM replace(element, 'X', '.')) OR (taken IS NULL AND element <> ' ' AND rest ~ '^\d+[-/]' AND left(right(value, length(rest) + 1), 1) ~ '\d') THEN
        RETURN plport.date_error(1861);
      END IF;
    ELSIF rest = '' THEN
      IF is_exact OR element !~ '^(HH|MI|SS|FF|[AP]\.?M)' THEN
        RETURN plport.date_error(1840);
      END IF;
      taken := '';
    ELSIF element IN ('MON', 'MONTH') OR (element = 'MM' AND NOT is_exact AND rest ~ '^[A-Z]') THEN
      IF month IS NOT NULL THEN
        RETURN plport.date_error(1810);
      END IF;
      month := (SELECT each FROM generate_subscripts(months, 1) AS each WHERE left(months[each], 3) = left(rest, 3));
      IF month IS NULL THEN
        RETURN plport.date_error(CASE element WHEN 'MM' THEN 1858 ELSE 1843 END);
      END IF;
      taken := CASE WHEN starts_with(rest, months[month]) THEN months[month] ELSE left(rest, 3) END;
    ELSIF element = 'RM' THEN
      taken := substring(rest FROM '^[IVX]+');
      month := array_position('{I,II,III,IV,V,VI,VII,VIII,IX,X,XI,XII}', taken);
      IF month IS NULL THEN
        RETURN plport.date_error(1843);
      END IF;
    ELSIF element IN ('DAY', 'DY') THEN
      taken := substring(rest FROM '^(?:(?:MON|FRI|SUN)(?:DAY)?|TUE(?:SDAY)?|WED(?:NESDAY)?|THU(?:RSDAY)?|SAT(?:URDAY)?)');
      IF taken IS NULL THEN
        RETURN plport.date_error(1846);
      END IF;
      weekday := left(taken, 3);
    ELSIF element ~ '^[AP]\.?M' THEN
      taken := substring(rest FROM '^[AP]\.?M\.?');
      IF taken IS NULL THEN
        RETURN plport.date_error(1855);
      END IF;
      is_afternoon := taken LIKE 'P%';
    ELSIF element ~ '^(A\.?D|B\.?C)' THEN
      taken := substring(rest FROM '^(?:A\.?D|B\.?C)\.?');
      IF taken IS NULL THEN
        RETURN plport.date_error(1856);
      END IF;
      is_before_christ := taken LIKE 'B%';
    ELSIF element LIKE 'FF%' THEN
      taken := substring(rest FROM '^\d{0,' || coalesce(nullif(substr(element, 3), ''), '9') || '}');
      seconds := seconds + ('0.' || left(taken, 6) || '0')::numeric;
    ELSIF element ~ '^(I|W|Q)' THEN
      RETURN plport.date_error(1820);
    ELSIF element !~ '^(S?Y|R|M|D|H|SS|J)' OR element IN ('R', 'M', 'H') THEN
      RETURN plport.date_error(1821);
    ELSE
      width := CASE WHEN element LIKE 'HH%' THEN 2 WHEN element = 'J' THEN 7 WHEN element = 'SYYYY' THEN 4 ELSE length(element) END;
      -- Two digits of a year may be four, unless another number follows at once.
      IF element IN ('YY', 'RR') AND NOT is_exact AND coalesce(elements[place + 1], ' ') !~ '^[[:alnum:]]' AND (rest ~ '^\d{3,4}(\D|$)' OR place = cardinality(elements)) THEN
        width := 4;
      END IF;
      taken := substring(rest FROM CASE element WHEN 'SYYYY' THEN '^[-+]?' ELSE '^' END || CASE element WHEN 'Y,YYY' THEN '\d,?\d{0,3}' ELSE '\d{1,' || width || '}' END);
      IF taken IS NULL THEN
        RETURN plport.date_error(CASE WHEN element ~ 'YYYY' THEN 1841 ELSE 1858 END);
      ELSIF is_exact AND is_filled AND length(taken) < width THEN
        RETURN plport.date_error(1862);
      END IF;
      number := replace(taken, ',', '');
      CASE
        WHEN element ~ 'Y|R' THEN
          year := CASE
            WHEN length(taken) > length(element) OR element ~ 'YYYY|,' OR (element = 'RRRR' AND length(taken) > 2) THEN number
            WHEN element LIKE 'R%' THEN (this_year + 50) / 100 * 100 - 50 + (number + 50) % 100
            ELSE this_year - this_year % (10 ^ length(element))::integer + number
          END;
          IF year = 0 OR year < -4712 THEN
            RETURN plport.date_error(1841);
          END IF;
        WHEN element = 'MM' THEN
          IF month IS NOT NULL OR number NOT BETWEEN 1 AND 12 THEN
            RETURN plport.date_error(CASE WHEN month IS NULL THEN 1843 ELSE 1810 END);
          END IF;
          month := number;
        WHEN element = 'DD' THEN
          IF number NOT BETWEEN 1 AND 31 THEN
            RETURN plport.date_error(1847);
          END IF;
          day := number;
        WHEN element = 'DDD' THEN year_day := number;
        WHEN element = 'D' THEN weekday := ('{SUN,MON,TUE,WED,THU,FRI,SAT}'::text[])[number];
        WHEN element = 'J' THEN
          IF number NOT BETWEEN 1 AND 5373484 THEN
            RETURN plport.date_error(1854);
          END IF;
          result := DATE '2000-01-01' + (number - 2451545);
        WHEN element LIKE 'HH%' THEN
          is_of_half_day := element <> 'HH24';
          IF number > 23 OR (is_of_half_day AND number NOT BETWEEN 1 AND 12) THEN
            RETURN plport.date_error(CASE WHEN is_of_half_day THEN 1849 ELSE 1850 END);
          END IF;
          hour := number;
        ELSE
          IF number > (CASE element WHEN 'SSSSS' THEN 86399 ELSE 59 END) THEN
            RETURN plport.date_error(CASE element WHEN 'MI' THEN 1851 WHEN 'SS' THEN 1852 ELSE 1853 END);
          END IF;
          seconds := seconds + number * CASE element WHEN 'MI' THEN 60 ELSE 1 END;
      END CASE;
    END IF;
    rest := substr(rest, coalesce(length(taken), 0) + 1);
  END LOOP;
  IF rtrim(rest) <> '' THEN
    RETURN plport.date_error(1830);
  END IF;

  year := coalesce(year, this_year) * CASE WHEN is_before_christ THEN -1 ELSE 1 END;
  IF year_day IS NOT NULL THEN
    result := make_date(year, 1, 1) + (year_day - 1);
    IF extract(year FROM result) <> year THEN
      RETURN plport.date_error(1848);
    END IF;
  ELSIF result IS NULL THEN
    result := make_date(year, coalesce(month, extract(month FROM current_date)::integer), 1) + (coalesce(day, 1) - 1);
    IF extract(day FROM result) <> coalesce(day, 1) THEN
      RETURN plport.date_error(1839);
    END IF;
  END IF;
  IF day IS NOT NULL AND weekday <> to_char(result, 'DY') THEN
    RETURN plport.date_error(1835);
  END IF;
  IF is_of_half_day AND is_afternoon IS NOT NULL THEN
    hour := hour % 12 + CASE WHEN is_afternoon THEN 12 ELSE 0 END;
  END IF;
  RETURN result + make_interval(hours => hour, secs => seconds);
END;
$$;
