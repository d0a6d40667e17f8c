// Each file of the corpus gives the same SQL however it was saved.
import { readdirSync, readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { translate } from '../dist/index.js';
import { changingCode, withoutQuotedSource } from './source-text.js';

const encoded = (encoding, addBOM) => (text) => iconv.encode(text, encoding, { addBOM });

const SAME_TEXT = {
  'UTF-8 with a mark': encoded('utf8', true),
  'UTF-16LE': encoded('utf16le', false),
  'UTF-16BE': encoded('utf16be', false),
  'UTF-16LE with a mark and CRLF': (text) => encoded('utf16le', true)(text.replaceAll('\n', '\r\n')),
  'UTF-16BE with a mark': encoded('utf16be', true),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'a final Ctrl-Z': (text) => Buffer.from(`${text}\x1a`),
};

const SAME_CODE = {
  'no-break spaces': (text, from) => changingCode(text, from, (code) => code.replaceAll(' ', '\u00a0')),
  'lower-case keywords': (text, from) =>
    changingCode(text, from, (code) => code.replace(/\b[A-Z][A-Z_\d]+\b/g, (word) => word.toLowerCase())),
};

describe.each(['tsql', 'oracle'])('%s', (from) => {
  const names = readdirSync(`corpus/${from}`).filter((name) => name.endsWith('.out'));

  test.each(names.map((name) => name.replace(/out$/, 'sql')))('%s', async (name) => {
    const text = readFileSync(`corpus/${from}/${name}`, 'utf8');
    const sqlOf = async (source, encoding) => (await translate(source, { from, encoding })).sql;
    const clean = await sqlOf(text);
    for (const [way, save] of Object.entries(SAME_TEXT)) expect(await sqlOf(save(text)), way).toBe(clean);
    for (const [way, save] of Object.entries(SAME_CODE))
      expect(withoutQuotedSource(await sqlOf(save(text, from))), way).toBe(withoutQuotedSource(clean));
    expect(await sqlOf(iconv.encode(text, 'gb18030'), 'gb18030'), 'a named encoding').toBe(clean);
    const western = iconv.encode(text, 'windows-1252');
    if (iconv.decode(western, 'windows-1252') === text)
      expect(await sqlOf(western), 'Windows-1252').toBe(clean);
  });
});

test('says so where the encoding is a guess', async () => {
  const { sql, diagnostics } = await translate(iconv.encode("PRINT 'Côte'", 'windows-1252'), {
    from: 'tsql',
  });
  expect(sql).toContain('Côte');
  expect(diagnostics.map(({ code }) => code)).toEqual(['PL1003']);
});

test.each([
  ['windows-1251', 'Склад пуст'],
  ['windows-1251', 'Москва'],
  ['shift_jis', '在庫がありません。もう一度お試しください'],
  ['windows-1252', 'Größe déjà'],
])('finds %s from the words of a file', async (encoding, text) => {
  const { sql } = await translate(iconv.encode(`PRINT N'${text}'`, encoding), { from: 'tsql' });
  expect(sql).toContain(text);
});
