import type { Command } from 'commander';
import { convert, type ConvertOptions } from '../project/convert.js';
import { counted, reportFindings } from './findings.js';
import { withConversionOptions, type DisplayOptions } from './options.js';

const HELP = `
Examples:
  plport convert database/ --out postgres/
  plport convert tables.sql billing.pks billing.pkb --from oracle --out postgres/
  plport convert procedures/ --out postgres/ --schema tables/

Then build the database with: psql -d DATABASE -f postgres/deploy.sql`;

async function run(paths: string[], options: ConvertOptions & DisplayOptions): Promise<void> {
  const { files, deployScript, diagnostics } = await convert(paths, options);
  reportFindings(
    diagnostics,
    options,
    `Converted ${counted(files.length, 'file')}; psql runs ${deployScript}.`,
  );
}

export function addConvert(program: Command): void {
  const command = program
    .command('convert')
    .description('convert files and folders into a folder with a deploy.sql')
    .argument('<path...>', 'files, in running order, and folders to search')
    .requiredOption('--out <folder>', 'the folder to write')
    .option('--force', 'replace files there that plport did not write, or that were edited since');
  withConversionOptions(command).addHelpText('after', HELP).action(run);
}
