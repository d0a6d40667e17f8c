/** Masks the passwords in code. It reads text and not a tree, since they also stand in comments and strings. */
const MASK = '********';
const SHORTEST_SOUGHT = 4;

/** Between two words, in code or in a statement that was commented out. */
const GAP = String.raw`(?:\s|--)*`;
const IN_STRING_IN_STRING = String.raw`''(?![\s'])[^'\n]+(?:''''[^'\n]*)*''`;
// A quote that a concatenation follows ends a string. One that is never closed is that of a cut excerpt.
const IN_STRING = String.raw`'(?!''?(?:[\s,;)+|]|$)|\s+[+|]|\+@|\|\|)[^'\n]*(?:''[^'\n]*)*(?:'|$)`;
const STRING = String.raw`[NE]?(?:${IN_STRING_IN_STRING}|${IN_STRING})`;
const QUOTED_OR_BARE = String.raw`"[^"\n]*"?|${STRING}|[^\s;'"]+`;
const IDENTIFIED_BY = String.raw`\bidentified${GAP}by\b(?:${GAP}values\b)?${GAP}`;
const NAME = String.raw`(?:password|passwd|pwd|secret)\w*["\]]?`;
const TYPE = String.raw`(?:[ \t]+(?:constant[ \t]+)?\w+(?:[ \t]*\([\w ]*\))?)?`;

/** Each has two groups: what leads up to the password, and the password. */
const PATTERNS = [
  String.raw`(${IDENTIFIED_BY}(?:${QUOTED_OR_BARE})\s+replace\s+)(${QUOTED_OR_BARE})`,
  String.raw`(${IDENTIFIED_BY})(${QUOTED_OR_BARE})`,
  String.raw`(${NAME}${TYPE}${GAP}(?::=|=>|=|default\b)${GAP})(${STRING}|0x[\da-f]+)`,
  String.raw`(\bpassword\s+)(${STRING})`,
  // In a connection string.
  String.raw`([;'](?: ?password| ?pwd)=)([^;'"\s@][^;'"\n]*)`,
  String.raw`(\bsp_(?:addlogin|addapprole|setapprole)\]?\s+(?:${STRING}|[\w\[\]]+)\s*,\s*)(${STRING})`,
  String.raw`(\bsp_password\]?\s+(?:${STRING}|null)\s*,\s*)(${STRING})`,
  String.raw`(\bsp_password\]?\s+)(${STRING})`,
  String.raw`(\bconn(?:ect)?[ \t]+[^\s/]+/)("[^"\n]*"|[^\s@;]+)`,
  String.raw`(:connect\b[^\n]{0,200}?\s-P[ \t]*)("[^"\n]*"|\S+)`,
  String.raw`((?::setvar|\bdef(?:ine)?)[ \t]+\w{0,40}?(?:pass|pwd|secret)\w*(?:[ \t]*=[ \t]*|[ \t]+))(${QUOTED_OR_BARE})`,
].map((pattern) => new RegExp(pattern, 'gim'));

/** Most texts have none of the words that the patterns look for. */
const SIGN = /pass|pwd|secret|identified|conn(?:ect)?\b|sp_(?:add|set)/i;

const QUOTES = /^([NE]?'+|")?(.*?)('+|")?$/i;

/** Lines keep their numbers. Each password is added to `found`. */
export function maskPasswords(text: string, found?: Set<string>): string {
  if (!SIGN.test(text)) return text;
  return PATTERNS.reduce(
    (masked, pattern) =>
      masked.replace(pattern, (whole: string, lead: string, value: string) => {
        const [, opening = '', password = '', closing = ''] = QUOTES.exec(value) ?? [];
        if (password === '') return whole;
        found?.add(password);
        return lead + opening + MASK + closing;
      }),
    text,
  );
}

/** Also masks passwords that are known from the source, where they are quoted without the words that marked them. */
export function maskDerived(text: string, passwords: Iterable<string>): string {
  let masked = maskPasswords(text);
  for (const password of passwords) {
    // Messages quote in double quotes. A short string in single ones is likelier to be something else.
    for (const quote of password.length < SHORTEST_SOUGHT ? '"' : `'"`)
      masked = masked.replaceAll(quote + password + quote, quote + MASK + quote);
  }
  return masked;
}
