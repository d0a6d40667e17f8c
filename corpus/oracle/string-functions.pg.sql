SET client_encoding = 'UTF8';

SET client_min_messages = warning;
CREATE EXTENSION IF NOT EXISTS pgcrypto;
CREATE SCHEMA IF NOT EXISTS plport;

-- ASCIISTR: a backslash and each character beyond ASCII as its units of UTF-16.
CREATE OR REPLACE FUNCTION plport.ascii_escaped(value text) RETURNS text
LANGUAGE sql IMMUTABLE STRICT
RETURN (
  SELECT string_agg(CASE
    WHEN code < 128 AND letter <> '\' THEN letter
    WHEN code < 65536 THEN '\' || lpad(upper(to_hex(code)), 4, '0')
    ELSE upper('\' || to_hex(55232 + code / 1024) || '\' || to_hex(56320 + code % 1024))
  END, '' ORDER BY place)
  FROM string_to_table(value, NULL) WITH ORDINALITY AS letters (letter, place), ascii(letter) AS code
);

-- One character for each byte, so that bytes can be searched as text is. Text cannot hold the character 0.
CREATE OR REPLACE FUNCTION plport.byte_characters(value bytea) RETURNS text
LANGUAGE sql IMMUTABLE STRICT
RETURN (SELECT string_agg(chr(get_byte(value, place) + 256), '' ORDER BY place) FROM generate_series(0, length(value) - 1) AS place);

-- Position 0 is 1, a negative one counts from the end, and a length below 1 gives NULL.
CREATE OR REPLACE FUNCTION plport.oracle_substr(value text, start numeric, size numeric DEFAULT 1e9) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN CASE WHEN size >= 1 AND trunc(start) >= -length(value) THEN
  nullif(substr(value, CASE WHEN start <= -1 THEN length(value) + trunc(start) + 1 ELSE greatest(trunc(start), 1) END::integer, greatest(trunc(size), 0)::integer), '')
END;

-- SUBSTRB. The bytes of a character that is cut become blanks.
CREATE OR REPLACE FUNCTION plport.byte_substr(value text, start numeric, size numeric DEFAULT 1e9) RETURNS text
LANGUAGE sql IMMUTABLE STRICT
RETURN CASE WHEN octet_length(value) = length(value) THEN plport.oracle_substr(value, start, size) ELSE (
  SELECT string_agg(CASE WHEN kept = octet_length(letter) THEN letter ELSE repeat(' ', kept::integer) END, '' ORDER BY ending)
  FROM (SELECT letter, sum(octet_length(letter)) OVER (ORDER BY place) AS ending FROM string_to_table(value, NULL) WITH ORDINALITY AS letters (letter, place)) AS placed,
    LATERAL (SELECT CASE WHEN start <= -1 THEN octet_length(value) + trunc(start) ELSE greatest(trunc(start), 1) - 1 END AS skipped) AS opening,
    LATERAL (SELECT least(ending, skipped + trunc(size)) - greatest(ending - octet_length(letter), skipped) AS kept) AS overlap
  WHERE kept > 0 AND skipped >= 0
) END;

-- ASCII: beyond 127, the number holds the character's bytes in UTF-8.
CREATE OR REPLACE FUNCTION plport.character_code(value text) RETURNS bigint
LANGUAGE sql IMMUTABLE
RETURN CASE WHEN ascii(value) < 128 THEN ascii(value) ELSE ('x' || lpad(encode(convert_to(left(value, 1), 'UTF8'), 'hex'), 16, '0'))::bit(64)::bigint END;

-- CHR: the number holds the character's bytes in UTF-8. One that is no such code is taken for a code point.
CREATE OR REPLACE FUNCTION plport.coded_character(code numeric) RETURNS text
LANGUAGE sql STABLE
RETURN CASE WHEN code < 49792 THEN chr(trunc(code)::integer) ELSE convert_from(decode(to_hex(trunc(code)::bigint), 'hex'), 'UTF8') END;

-- HEXTORAW. An odd number of digits has a zero put before it.
CREATE OR REPLACE FUNCTION plport.hex_bytes(digits text) RETURNS bytea
LANGUAGE sql IMMUTABLE RETURN decode(repeat('0', length(digits) % 2) || digits, 'hex');

-- INITCAP, for which a word is any run of letters and digits. PostgreSQL's own has other words under ICU.
CREATE OR REPLACE FUNCTION plport.initcap(value text) RETURNS text
LANGUAGE sql IMMUTABLE STRICT
RETURN (
  SELECT string_agg(upper(left(piece[1], 1)) || lower(substr(piece[1], 2)), '' ORDER BY place)
  FROM regexp_matches(value, '[[:alnum:]]+|[^[:alnum:]]+', 'g') WITH ORDINALITY AS pieces (piece, place)
);

-- The place of the nth occurrence, searching backwards from a negative start; or 0.
CREATE OR REPLACE FUNCTION plport.nth_place(value text, sought text, start integer, nth integer) RETURNS integer
LANGUAGE plpgsql IMMUTABLE STRICT AS $$
DECLARE
  place integer := start - 1;
  step integer;
BEGIN
  IF nth < 1 THEN
    RAISE invalid_parameter_value USING MESSAGE = format('argument %L is out of range', nth);
  ELSIF start = 0 THEN
    RETURN 0;
  ELSIF start < 0 THEN
    place := plport.nth_place(reverse(value), reverse(sought), greatest(-start - length(sought) + 1, 1), nth);
    RETURN CASE place WHEN 0 THEN 0 ELSE length(value) - place - length(sought) + 2 END;
  END IF;
  FOR found_count IN 1 .. nth LOOP
    step := strpos(substr(value, place + 1), sought);
    IF step = 0 THEN
      RETURN 0;
    END IF;
    place := place + step;
  END LOOP;
  RETURN place;
END;
$$;

-- INSTR. The commonest use needs no call.
CREATE OR REPLACE FUNCTION plport.instr(value text, sought text, start numeric DEFAULT 1, nth numeric DEFAULT 1) RETURNS integer
LANGUAGE sql IMMUTABLE
RETURN CASE
  WHEN start = 1 AND nth = 1 THEN strpos(value, sought)
  ELSE plport.nth_place(value, sought, trunc(start)::integer, trunc(nth)::integer)
END;

-- The first letter and three digits. H and W do not part two letters of one sound; the first non-letter ends the word.
CREATE OR REPLACE FUNCTION plport.soundex(value text) RETURNS text
LANGUAGE sql IMMUTABLE STRICT
RETURN (
  SELECT rpad(left(word, 1) || replace(substr(regexp_replace(sounds, '(.)\1+', '\1', 'g'), 2), '0', ''), 4, '0')
  FROM substring(upper(value) FROM '^[A-Z]*') AS word,
    translate(left(word, 1) || translate(substr(word, 2), 'HW', ''), 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', '01230120022455012623010202') AS sounds
);

-- TO_MULTI_BYTE and TO_SINGLE_BYTE: between ASCII and its full-width forms.
CREATE OR REPLACE FUNCTION plport.with_width(value text, widens boolean) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN (
  SELECT CASE WHEN widens THEN translate(value, narrow, wide) ELSE translate(value, wide, narrow) END
  FROM (
    SELECT string_agg(chr(code), '') AS narrow, string_agg(chr(CASE code WHEN 32 THEN 12288 ELSE code + 65248 END), '') AS wide
    FROM generate_series(32, 126) AS code
  ) AS forms
);

GRANT USAGE ON SCHEMA plport TO PUBLIC;
RESET client_min_messages;

SELECT
  plport.oracle_substr('hello', -3, 2),
  plport.oracle_substr('hello', 0, 1),
  nullif(substr('hello', 9), ''),
  plport.instr('banana', 'an', -1),
  plport.instr('banana', 'a', 1, 3),
  length(NULL);
SELECT
  nullif(lpad('7', trunc(3.9::numeric)::integer, '0'), ''),
  nullif(rpad('abc', 2), ''),
  nullif(ltrim('xxa', 'x'), ''),
  nullif(rtrim('  '), ''),
  nullif(ltrim('0070', '0'), ''),
  nullif(replace('aba', 'a', ''), ''),
  nullif(translate('abc', 'ab', 'x'), '');
SELECT
  plport.initcap('the END'),
  upper('a'),
  concat('a', NULL),
  reverse('abc'),
  plport.soundex('Robert'),
  chr(65),
  plport.character_code('é'),
  plport.coded_character(50089),
  chr(233);
SELECT
  octet_length('héj'),
  plport.byte_substr('héj', 2, 2),
  concat(plport.byte_substr('héj', 1, 2), '.'),
  plport.instr(
    plport.byte_characters(convert_to('héj', 'UTF8')),
    plport.byte_characters(convert_to('j', 'UTF8'))
  ),
  length('héj');
SELECT
  unistr('\00E9'),
  plport.ascii_escaped('é\'),
  length(normalize('é', NFD)),
  length(normalize(unistr('e\0301'), NFC)),
  plport.with_width('Ａ１', FALSE);
SELECT
  upper(encode(convert_to('AB', 'UTF8'), 'hex')),
  upper(encode(plport.hex_bytes('F'), 'hex')),
  nullif(
    substr(upper(encode(decode(md5(coalesce(convert_to('abc', 'UTF8'), '')), 'hex'), 'hex')), 1, 8),
    ''
  ),
  nullif(
    substr(upper(encode(digest(coalesce(convert_to('abc', 'UTF8'), ''), 'sha1'), 'hex')), 1, 8),
    ''
  );
SELECT plport.with_width('a 1', TRUE);
