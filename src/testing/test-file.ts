/** Runs one file of pgTAP, statement by statement. */
import { basename } from 'node:path';
import { is, stringValue, tokenize, type Token } from '../postgres/read/tokens.js';
import type { Database } from '../verify/database.js';
import type { Definition } from '../verify/definitions.js';
import { Deployment } from '../verify/deploy.js';
import type { Statement, TestScript } from '../verify/folder.js';
import type { TestResult } from './model.js';
import { CALL_COUNTS, type CallCount, type Routines } from './routines.js';
import { readTap, type TapResult } from './tap.js';

export interface Surroundings {
  database: Database;
  isShared: boolean;
  routines: Routines;
  isWanted: (names: string[]) => boolean;
  countsCalls: boolean;
  /** What has run before a new start need not run again, unless later tests rest on what it changed. */
  finished: Map<Statement, TestResult[]>;
  onResult: () => void;
}

/** The name of a converted test and its labels; nothing for any other statement. */
export function namesOfTest({ text }: Statement): string[] | undefined {
  if (!/^SELECT\s+plport\.run_test\(/i.test(text)) return undefined;
  const tokens = tokenize(text);
  const labels = tokens.findIndex((token) => is(token, 'labels'));
  const strings = (list: Token[]): string[] => list.filter(({ kind }) => kind === 'string').map(stringValue);
  return [...strings(tokens).slice(0, 1), ...(labels < 0 ? [] : strings(tokens.slice(labels)))];
}

export class TestFileRun {
  private readonly deployment: Deployment;
  /** The statements that did not load, which may be why a test fails. */
  private readonly faults: TestResult['problems'] = [];

  constructor(
    private readonly script: TestScript,
    private readonly around: Surroundings,
  ) {
    this.deployment = new Deployment(around.database, around.isShared);
  }

  private result(
    statement: Statement,
    { description, status, reason, problems }: TapResult,
    ran: Definition[],
    seconds: number,
  ): TestResult {
    const { routines } = this.around;
    const cut = namesOfTest(statement) ? description.indexOf('.') : -1;
    const failing = problems.flatMap(({ frames }) => frames.flatMap((frame) => routines.at(frame) ?? []));
    const isBad = status === 'failed' || status === 'error';
    return {
      suite: cut < 0 ? basename(this.script.name, '.sql') : description.slice(0, cut),
      name: description.slice(cut + 1),
      status,
      reason,
      place: routines.placeAt({ statement, line: statement.line }),
      seconds,
      problems: [
        ...problems.map(({ message, frames }) => ({
          message,
          places: frames.flatMap((frame) => routines.placeOf(frame)),
        })),
        ...(status === 'error' && problems.some(({ message }) => message.endsWith('does not exist'))
          ? this.faults
          : []),
      ],
      warnings: isBad ? routines.warningsOn([...ran, ...failing]) : [],
      ran: ran.flatMap((each) => routines.places.source(each) ?? []),
    };
  }

  private erring(statement: Statement, message: string): TestResult[] {
    const description = namesOfTest(statement)?.[0] ?? `line ${statement.line}`;
    return [
      this.result(statement, { description, status: 'error', problems: [{ message, frames: [] }] }, [], 0),
    ];
  }

  private callCounts(): Promise<CallCount[]> {
    return this.around.countsCalls
      ? this.around.database.select<CallCount>(CALL_COUNTS)
      : Promise.resolve([]);
  }

  private async query(statement: Statement): Promise<TestResult[]> {
    if (this.deployment.refuses(statement))
      return this.erring(statement, 'it needs rights outside the scratch database, so it was not run');
    const [before, start] = [await this.callCounts(), performance.now()];
    const { rows, error } = await this.deployment.execute(statement.text, true);
    if (error) return this.erring(statement, error.message);
    const [seconds, printed] = [(performance.now() - start) / 1000, rows.flat().join('\n')];
    // A file that was written by hand may run fewer tests than it has planned.
    if (/^# Looks like you planned/m.test(printed) && !this.script.statements.some(namesOfTest))
      return this.erring(statement, printed.slice(2));
    const found = readTap(printed);
    const ran = found.length > 0 ? this.around.routines.calledBetween(before, await this.callCounts()) : [];
    return found.map((each) => this.result(statement, each, ran, seconds / found.length));
  }

  /** The results that a statement gives. A definition that fails shows in the tests that miss it. */
  private async step(statement: Statement): Promise<TestResult[]> {
    if (statement.kind === 'sql' && /^select\b/i.test(statement.text)) return this.query(statement);
    const failures = (await this.deployment.load(statement)).flatMap(({ problem, line }) =>
      problem.kind === 'unchecked'
        ? []
        : { line, message: problem.kind === 'rejected' ? problem.error.message : problem.reason },
    );
    if (/^create\b/i.test(statement.text))
      this.faults.push(
        ...failures.map(({ line, message }) => ({
          message: `not loaded: ${message}`,
          places: [this.around.routines.placeAt({ statement, line })],
        })),
      );
    return /^create\b/i.test(statement.text)
      ? []
      : failures.flatMap(({ message }) => this.erring(statement, message));
  }

  async run(): Promise<TestResult[]> {
    const { database, finished, isWanted, onResult } = this.around;
    const { name, statements } = this.script;
    const isConverted = statements.some(namesOfTest);
    const results: TestResult[] = [];
    let broken: string | undefined;
    // So a file that opens no transaction of its own leaves nothing to the next.
    await this.deployment.execute('BEGIN');
    for (const [index, statement] of statements.entries()) {
      const names = namesOfTest(statement);
      if (names && !isWanted(names)) continue;
      const known = names && !statement.text.includes('keeps_changes') ? finished.get(statement) : undefined;
      const own =
        known ??
        (names && broken !== undefined
          ? this.erring(statement, `a hook failed: ${broken}`)
          : await database.task(
              `${name} ${index}`,
              () => this.step(statement),
              (why) => {
                if (names || !isConverted) return this.erring(statement, why);
                broken = why;
                return [];
              },
            ));
      if (names && !finished.has(statement)) onResult();
      finished.set(statement, own);
      results.push(...own.filter((each) => isConverted || isWanted([`${each.suite}.${each.name}`])));
    }
    await database.run('ROLLBACK; RESET ALL; DEALLOCATE ALL');
    return results;
  }
}
