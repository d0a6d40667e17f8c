/** The statements that are known by their first words, and that the grammar has no rule for. */
import { type Token } from 'antlr4ts';
import type { OtherStatement } from '../../syntax/index.js';
import { OracleLexer as T } from '../generated/oracle/OracleLexer.js';
import { tokenText } from '../shared/lexeme.js';
import { identifierOf, required, spanOf, wordsOf } from '../shared/nodes.js';

const MODIFIERS = new Set(
  'or replace no force noforce editionable noneditionable editioning global private temporary materialized unique bitmap public'.split(
    ' ',
  ),
);

/** For each verb, the objects with which the grammar reads it. */
const STRUCTURED: Record<string, string[]> = {
  create: ['table', 'index', 'view', 'synonym', 'sequence'],
  alter: ['table', 'sequence', 'trigger'],
  drop: [
    'table',
    'index',
    'view',
    'synonym',
    'sequence',
    'type',
    'package',
    'procedure',
    'function',
    'trigger',
  ],
  analyze: [],
  audit: [],
  noaudit: [],
  purge: [],
  flashback: [],
  explain: [],
  set: [],
};

export function otherStatement(tokens: Token[]): OtherStatement | undefined {
  const verb = wordsOf(required(tokens[0]));
  if (!Object.hasOwn(STRUCTURED, verb)) return undefined;
  const words = tokens
    .slice(1, -1)
    .map((token) => (token.type === T.STRING ? tokenText(token) : identifierOf(token).name));
  const [object = '', ...rest] = words.slice(words.findIndex((word) => !MODIFIERS.has(word)));
  const isUnstructured =
    rest.includes('compile') ||
    rest.join(' ').includes(' drop unused columns') ||
    (object === 'view' && rest[0] === 'log' && rest[1] === 'on');
  if (STRUCTURED[verb]?.includes(object) && !isUnstructured) return undefined;
  return {
    kind: 'other',
    span: spanOf(required(tokens[0]), tokens.at(-2)),
    keywords: `${verb} ${object}`,
    rest,
  };
}
