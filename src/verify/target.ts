/** Holds the code to the oldest PostgreSQL that it must run on, though the embedded one is newer. */
import { ADDED_FUNCTIONS } from '../postgres/generated/added-functions.js';
import { countLineBreaks } from '../postgres/read/script.js';
import { stringValue, tokenize } from '../postgres/read/tokens.js';
import type { Engine, Reply } from './engine/engine.js';
import { rejected, type Finding } from './findings.js';
import type { Statement } from './folder.js';

const UNDEFINED_FUNCTION = '42883';

/** Syntax that a version added, as it looks in lower case with blanks between its tokens. */
const ADDED_SYNTAX: [version: number, name: string, pattern: RegExp][] = [
  [16, 'IS JSON', /\bis (?:not )?json\b/],
  [16, 'JSON_ARRAY and its like', /(?<!\. )\bjson_(?:array|arrayagg|objectagg) \(/],
  [17, 'JSON_TABLE and its like', /(?<!\. )\bjson_(?:table|value|query|exists|scalar|serialize) \(/],
  [17, 'NOT MATCHED BY', /\bnot matched by (?:source|target)\b/],
  [17, 'MERGE with RETURNING', /\bmerge into [^;]* returning\b/],
  [17, 'AT LOCAL', /\bat local\b/],
  [17, 'SET EXPRESSION', /\bset expression as\b/],
  [18, 'a virtual column', /\) virtual\b/],
  [18, 'WITHOUT OVERLAPS', /\bwithout overlaps\b/],
  [18, 'NOT ENFORCED', /\bnot enforced\b/],
  [19, 'IGNORE NULLS', /\) (?:ignore|respect) nulls\b/],
  [19, 'GROUP BY ALL', /\bgroup by all\b/],
];
const MAY_BE_ADDED = /json|matched|returning|at\s+local|expression|virtual|overlaps|enforced|nulls|by\s+all/i;

/** The tokens of a text and of the bodies in it, each with its offset. Strings and quoted names say nothing. */
function wordsOf(text: string, offset = 0): { word: string; start: number }[] {
  return tokenize(text).flatMap((token) => {
    const start = offset + token.start;
    if (token.kind === 'string' && token.value.startsWith('$'))
      return wordsOf(stringValue(token), start + token.value.indexOf('$', 1) + 1);
    return { word: token.kind === 'string' || token.kind === 'name' ? '?' : token.value, start };
  });
}

export function newerSyntaxIn(statement: Statement, target: number): Finding[] {
  const { text, line } = statement;
  const words = MAY_BE_ADDED.test(text) ? wordsOf(text) : [];
  const spaced = words.map(({ word }) => word).join(' ');
  return ADDED_SYNTAX.flatMap(([version, name, pattern]) => {
    const at = version > target ? spaced.search(pattern) : -1;
    if (at < 0) return [];
    const { start = 0 } = words[spaced.slice(0, at).split(' ').length - 1] ?? {};
    const problem = rejected(`${name} is not in PostgreSQL ${target}, the target`);
    return { statement, line: line + countLineBreaks(text, 0, start), problem };
  });
}

/** The engine without the functions that are newer than the target. It must be one that nobody else uses. */
export function withoutNewerFunctions(engine: Engine, target: number): Engine {
  const signatures = Object.entries(ADDED_FUNCTIONS).flatMap(([version, list]) =>
    Number(version) > target ? list.trim().split(/\s*[;\n]\s*/) : [],
  );
  const names = new Set(signatures.map((signature) => signature.split('(')[0]));
  const explained = (reply: Reply): Reply => {
    const [, call, name] =
      /^function ((?:pg_catalog\.)?(\w+)\(.*\)) does not exist/.exec(reply.error?.message ?? '') ?? [];
    return reply.error?.code === UNDEFINED_FUNCTION && names.has(name)
      ? {
          ...reply,
          error: {
            ...reply.error,
            message: `the function ${call} is not in PostgreSQL ${target}, the target`,
          },
        }
      : reply;
  };
  return {
    ...engine,
    async open() {
      const session = await engine.open();
      // Operators, casts and the catalogue's views refer to a function by its number, and so keep working.
      await session.send({
        sql: `UPDATE pg_proc SET proname = 'newer_' || oid
          WHERE proname || '(' || replace(oidvectortypes(proargtypes), ', ', ',') || ')' = ANY (string_to_array($$${signatures.join(';')}$$, ';'))`,
      });
      return { close: () => session.close(), send: (request) => session.send(request).then(explained) };
    },
  };
}
