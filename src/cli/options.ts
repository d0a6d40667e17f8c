import { Option, type Command } from 'commander';
import { DIALECTS } from '../input/dialect.js';

export interface DisplayOptions {
  verbose?: boolean;
}

/** The options of every command that converts. */
export function withConversionOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--from <dialect>', 'the dialect of the input (default: detected)').choices(DIALECTS),
    )
    .option('--schema <path...>', 'files or folders to read for their definitions, without converting them')
    .option('--case-sensitive', 'convert T-SQL text to varchar, which compares by case, instead of citext')
    .option('--encoding <name>', 'the encoding of input that has no byte-order mark (default: detected)')
    .option('-v, --verbose', 'also print notes');
}
