import { Option, type Command } from 'commander';
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { archiveFinding } from '../input/archives.js';
import { Reader } from '../input/files.js';
import { causeOf, PlportError } from '../input/problems.js';
import { BIND_STYLES, bindList } from '../project/binds.js';
import { nothingToConvert } from '../project/pipeline.js';
import { settingsOf } from '../project/settings.js';
import { translate, type TranslateOptions, type Translation } from '../project/translate.js';
import { reportFindings } from './findings.js';
import { withConversionOptions, type DisplayOptions } from './options.js';
import { refuseToReplaceInput, writeOutput } from './output.js';

type Options = TranslateOptions & DisplayOptions & { output?: string; runtime?: string };

const RUNTIME_OBJECT =
  /^CREATE (?:EXTENSION IF NOT EXISTS|(?:OR REPLACE )?(?:FUNCTION|PROCEDURE|AGGREGATE|VIEW)) ([\w.]+)/gm;

const HELP = `
Examples:
  plport translate get_orders.sql
  plport translate get_orders.sql --schema tables.sql -o get_orders.pg.sql
    echo "SELECT SYSDATE FROM dual;" | plport translate --from oracle
  echo "SELECT * FROM Orders WHERE Id = @id" | plport translate --schema database/ --binds dollar`;

async function readInput(path: string | undefined): Promise<Uint8Array> {
  if (path === undefined && process.stdin.isTTY)
    throw new PlportError('name a file, or - to type the script here');
  const archive = path === undefined ? undefined : archiveFinding(path);
  if (archive) throw nothingToConvert([archive]);
  try {
    return await (path === undefined || path === '-' ? buffer(process.stdin) : readFile(path));
  } catch (error) {
    const cause = causeOf(error);
    throw new PlportError(
      `${path ?? '-'}: ${cause}${cause.endsWith('is a folder') ? ': use plport convert' : ''}`,
    );
  }
}

async function filesOf(paths: string[]): Promise<Iterable<string>> {
  const reader = new Reader({});
  await reader.readAll(paths);
  return reader.found.keys();
}

/** What the application must know of a converted statement. */
function statementNotes({ binds = [], runtime = '' }: Translation, options: Options): string[] {
  const needs = Array.from(runtime.matchAll(RUNTIME_OBJECT), ([, name]) => name);
  const remedy = options.runtime
    ? `${options.runtime} makes them`
    : '--runtime FILE writes a script that makes them';
  return [
    ...((options.binds ?? 'keep') !== 'keep' && binds.length > 0
      ? [`Bind in this order: ${bindList(binds)}.`]
      : []),
    ...(needs.length > 0 ? [`The database needs ${[...new Set(needs)].join(', ')}: ${remedy}.`] : []),
  ];
}

async function run(paths: string[], options: Options): Promise<void> {
  const [path, other] = paths;
  if (other !== undefined)
    throw new PlportError(
      `translate takes one file. For several, run: plport convert ${paths.join(' ')} --out FOLDER`,
    );
  const { output = '-', runtime } = options;
  const { schema: definitions = [], overrides } = await settingsOf(options);
  const schema = overrides === undefined ? definitions : [...definitions, overrides];
  const file = path === '-' ? undefined : path;
  const source = await readInput(path);
  for (const each of [output, runtime ?? '-'].filter((name) => name !== '-'))
    await refuseToReplaceInput(each, await filesOf(file === undefined ? schema : [file, ...schema]));
  if (runtime === output) throw new PlportError('--runtime needs a file of its own');
  const translation = await translate(source, { ...options, fileName: file ?? '<stdin>' });
  await writeOutput(output, translation.binds ? `${translation.sql}\n` : translation.sql);
  if (runtime !== undefined) await writeOutput(runtime, translation.runtime ?? '');
  reportFindings(translation.diagnostics, options);
  if (!options.quiet)
    for (const note of statementNotes(translation, options)) process.stderr.write(`${note}\n`);
}

export function addTranslate(program: Command): void {
  const command = program
    .command('translate')
    .description("convert one file into one self-contained script, or an application's statement")
    .usage('[options] [file]')
    .argument('[file...]', 'the script or the statement to convert; - or none for standard input')
    .option('-o, --output <file>', 'write here instead of to standard output')
    .addOption(
      new Option('--binds <style>', "read an application's statement, and spell its markers so").choices(
        BIND_STYLES,
      ),
    )
    .option('--runtime <file>', "write the helpers that an application's statement needs here");
  withConversionOptions(command).addHelpText('after', HELP).action(run);
}
