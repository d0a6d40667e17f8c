SET client_encoding = 'UTF8';

SELECT
  plport.oracle_substr('hello', -3, 2),
  nullif(substr('hello', 1, 1), ''),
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
