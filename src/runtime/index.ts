/** Works out which helpers and extensions converted code uses. */
import { RUNTIME_SCHEMA } from '../postgres/build.js';
import type * as pg from '../postgres/tree/index.js';
import { helperText } from './library.js';
import { addMentions, addMentionsOfText } from './mentions.js';

export interface Runtime {
  extensions: string[];
  /** Each definition follows those that it refers to. */
  helpers: string[];
}

const EXTENSION_MARKS: [string, RegExp][] = [
  ['citext', /^(?:public\.)?citext(?:\[\])?$/],
  ['pgcrypto', /^(?:digest|hmac|crypt|gen_salt|gen_random_bytes|(?:en|de)crypt(?:_iv)?|pgp_\w+)\($/],
  ['dblink', /^dblink(?:_\w+)?\($/],
];

/** The extension that a mention needs. */
export function extensionOf(mention: string): string | undefined {
  return EXTENSION_MARKS.find(([, mark]) => mark.test(mention))?.[0];
}

/** `handWritten` is further PostgreSQL that is deployed with the statements. */
export function runtimeFor(statements: readonly pg.Statement[], handWritten: string[]): Runtime {
  const mentions = new Set<string>();
  addMentions(statements, mentions);
  for (const text of handWritten) addMentionsOfText(text, mentions);
  const helpers: string[] = [];
  const seen = new Set<string>();
  const include = (used: Set<string>): void => {
    for (const mention of [...used].sort()) {
      if (seen.has(mention)) continue;
      seen.add(mention);
      const text =
        mention.startsWith(`${RUNTIME_SCHEMA}.`) && helperText(mention.slice(RUNTIME_SCHEMA.length + 1));
      if (!text) continue;
      const own = new Set<string>();
      addMentionsOfText(text, own);
      include(own);
      helpers.push(text);
    }
  };
  include(mentions);
  const needed = new Set(Array.from(seen, extensionOf));
  return { extensions: EXTENSION_MARKS.map(([name]) => name).filter((name) => needed.has(name)), helpers };
}
