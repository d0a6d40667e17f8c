import { InvalidArgumentError, Option, type Command } from 'commander';
import { existsSync } from 'node:fs';
import { DIALECTS } from '../input/dialect.js';
import { DEFAULT_LINE_WIDTH } from '../postgres/print/settings.js';
import { OLDEST_TARGET, RIGHTS } from '../project/settings.js';

export interface DisplayOptions {
  verbose?: boolean;
  quiet?: boolean;
}

const CONFIG_NAME = 'plport.config.json';

function addDefinition(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('Write it as NAME=VALUE.');
  return { ...earlier, [text.slice(0, at)]: text.slice(at + 1) };
}

/** The options of every command that converts. */
export function withConversionOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--from <dialect>', 'the dialect of the input (default: detected)').choices(DIALECTS),
    )
    .option('--schema <path...>', 'files or folders to read for their definitions, without converting them')
    .option(
      '--exclude <glob>',
      'files or folders to leave out; may be repeated',
      (glob: string, earlier: string[] = []) => [...earlier, glob],
    )
    .option(
      '--define <name=value>',
      'the value of a sqlcmd or SQL*Plus variable; may be repeated',
      addDefinition,
    )
    .option('--overrides <folder>', 'your own PostgreSQL, in files named after the objects that they replace')
    .option('--case-sensitive', 'convert T-SQL text to varchar, which compares by case, instead of citext')
    .option('--no-case-sensitive', 'convert it to citext, whatever the configuration says')
    .option('--plain', "leave out the emulation of SQL Server's rare edge cases, for cleaner code")
    .option('--no-plain', 'emulate them, whatever the configuration says')
    .option('--encoding <name>', 'the encoding of input that has no byte-order mark (default: detected)')
    .option(
      '--target <version>',
      `the oldest PostgreSQL that the output must run on (default: ${OLDEST_TARGET})`,
      Number,
    )
    .option(
      '--line-width <columns>',
      `the width at which lines are broken (default: ${DEFAULT_LINE_WIDTH})`,
      Number,
    )
    .addOption(
      new Option(
        '--rights <whose>',
        "whose rights routines have (default: the owner's if the input has grants)",
      ).choices(RIGHTS),
    )
    .addOption(
      new Option('--config <file>', 'the configuration; the other options win over it').default(
        existsSync(CONFIG_NAME) ? CONFIG_NAME : undefined,
      ),
    )
    .option('-v, --verbose', 'also print notes')
    .option('-q, --quiet', 'print errors only');
}
