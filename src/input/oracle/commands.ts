/** SQL*Plus's own commands and variables. */

/** Each command with the shortest form that SQL*Plus takes for it. */
const COMMANDS =
  `acc:accept bre:break bti:btitle cl:clear col:column comp:compute conn:connect def:define desc:describe
  disc:disconnect exec:execute exit:exit ho:host pau:pause pri:print pro:prompt quit:quit rem:remark set:set sho:show
  spo:spool sta:start timi:timing tti:ttitle undef:undefine var:variable whenever:whenever`
    .split(/\s+/)
    .map((pair) => pair.split(':') as [string, string]);

/** A hyphen at the end of a line carries a command on to the next. */
export const CONTINUATION = /(?<!-)-[^\S\n]*\n/g;

const SQL_SETTINGS = /^\s*(transaction|role|constraints?)\b/i;

/** The command that a line starts with, and its text; nothing for SQL. */
export function commandOf(lines: string): { command: string; text: string } | undefined {
  const line = lines.replace(CONTINUATION, ' ');
  const [, mark, word, rest = ''] =
    /^(?:(@@?|!|\$(?!\w))|([a-z]+)(?=[\s;]|$|(?<=^rem)\W))(.*)/i.exec(line) ?? [];
  if (mark) return { command: mark.startsWith('@') ? 'include' : 'host', text: rest.trim() };
  const typed = word?.toLowerCase() ?? '';
  const command = COMMANDS.find(
    ([shortest, full]) => typed.startsWith(shortest) && full.startsWith(typed),
  )?.[1];
  if (!command || (command === 'set' && SQL_SETTINGS.test(rest))) return undefined;
  return { command: command === 'start' ? 'include' : command, text: rest.trim() };
}
