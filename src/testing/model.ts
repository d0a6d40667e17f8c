/** The result of running the tests of a folder: plain data. */
import type { FileLine } from '../verify/model.js';

/** `failed`: an assertion did not hold. `error`: the test could not run to its end, or was not fully converted. */
export type TestStatus = 'passed' | 'failed' | 'error' | 'skipped';

export interface TestProblem {
  /** It may have several lines. */
  message: string;
  /** The statements that were running, the innermost first: in the source, or where that is not known, as converted. */
  places: FileLine[];
}

export interface TestResult {
  /** The test class or the package; for a file that was written by hand, its name. */
  suite: string;
  name: string;
  status: TestStatus;
  place: FileLine;
  seconds: number;
  /** Why it was skipped. */
  reason?: string;
  problems: TestProblem[];
  /** For one that did not pass: the warnings and errors of the conversion on the code that it ran. */
  warnings: (FileLine & { code: string })[];
  /** Where the routines that it ran are defined in the source. */
  ran: FileLine[];
}

export interface TestRun {
  results: TestResult[];
  /** How many statements of `deploy.sql` failed. */
  deploymentFailures: number;
  /** False where the server does not let the role count calls, so that `ran` is empty. */
  knowsWhatRan: boolean;
}
