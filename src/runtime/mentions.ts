/** What code names that the runtime may have to provide: `plport.helper`, `function(` or a type. */
import { RUNTIME_SCHEMA } from '../postgres/build.js';
import { is, isIdentifier, stringValue, tokenize } from '../postgres/read/tokens.js';
import type * as pg from '../postgres/tree/index.js';
import { isTreeField } from '../syntax/walk.js';

/** A plain string may be dynamic SQL or mere text, so it counts for a helper and never for an extension. */
export function addMentionsOfText(text: string, mentions: Set<string>, onlyHelpers = false): void {
  const tokens = tokenize(text);
  for (const [index, token] of tokens.entries()) {
    const [next, member] = [tokens[index + 1], tokens[index + 2]];
    if (token.kind === 'string' && /plport|^\$/i.test(token.value))
      addMentionsOfText(stringValue(token), mentions, onlyHelpers || !token.value.startsWith('$'));
    if (!isIdentifier(token)) continue;
    if (token.value === RUNTIME_SCHEMA && is(next, '.'))
      mentions.add(`${RUNTIME_SCHEMA}.${member?.value ?? ''}`);
    else if (!onlyHelpers) mentions.add(is(next, '(') ? `${token.value}(` : token.value);
  }
}

export function addMentions(node: object, mentions: Set<string>): void {
  if (Array.isArray(node)) {
    for (const item of node as unknown[]) if (typeof item === 'object' && item) addMentions(item, mentions);
    return;
  }
  const fields = node as Record<string, unknown>;
  const { kind } = fields;
  if (kind === 'column' || kind === 'variable' || kind === 'number') return;
  if (kind === undefined) {
    if (fields['schema'] === RUNTIME_SCHEMA) mentions.add(`${RUNTIME_SCHEMA}.${String(fields['name'])}`);
  } else if (kind === 'verbatim' && (node as pg.Verbatim).standsFor.every((each) => each.kind !== 'insert'))
    addMentionsOfText(String(fields['text']), mentions);
  else if (kind === 'builtinType') mentions.add(String(fields['name']));
  else if (kind === 'call' && fields['builtin']) mentions.add(`${(fields['name'] as pg.ObjectName).name}(`);
  else if (kind === 'string')
    return (node as pg.StringLiteral).mentions?.forEach((each) => mentions.add(each));
  for (const key in fields) {
    const child = fields[key];
    if (typeof child === 'object' && child && isTreeField(key)) addMentions(child, mentions);
  }
}
