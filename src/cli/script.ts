import { Option, type Command } from 'commander';
import { PARTS, script, type Part } from '../script/index.js';
import { reportFindings } from './findings.js';
import type { DisplayOptions } from './options.js';
import { refuseToReplaceInput, writeOutput } from './output.js';

type Options = DisplayOptions & { part: Part; output?: string };

const HELP = `
Parts:
  all        what deploy.sql runs
  pre-data   the tables, ready for rows to be copied in, in any order and with no trigger firing
  post-data  the rest: keys, indexes and triggers, with sequences set past the rows
  code       helpers, routines, views and triggers again, over a database in use

Examples:
  plport script postgres/ -o V1__database.sql
  plport script postgres/ --part code | psql -d shop -v ON_ERROR_STOP=1`;

async function run(folder: string, options: Options): Promise<void> {
  const { sql, diagnostics, inputs } = await script(folder, options.part);
  const { output = '-' } = options;
  await refuseToReplaceInput(output, inputs);
  await writeOutput(output, sql);
  reportFindings(diagnostics, options);
}

export function addScript(program: Command): void {
  program
    .command('script')
    .description('print a converted folder as plain SQL, for a migration tool or a driver')
    .argument('<folder>', 'a folder that plport convert wrote')
    .addOption(new Option('--part <part>', 'what to print').choices(Object.keys(PARTS)).default('all'))
    .option('-o, --output <file>', 'write here instead of to standard output')
    .option('-v, --verbose', 'also print notes')
    .option('-q, --quiet', 'print errors only')
    .addHelpText('after', HELP)
    .action(run);
}
