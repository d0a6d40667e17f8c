/** The tests that the input holds, whichever framework they are for. */
import type { Span } from '../../diagnostics/span.js';

/** The definition of a procedure without parameters; nothing where the input lacks it. */
export type Step = Span | undefined;

export interface TestCase {
  kind: 'test';
  /** As its author wrote it. */
  name: string;
  span: Span;
  routine: Step;
  before: Step[];
  after: Step[];
  /** It must end in one of these errors of Oracle. */
  throws?: number[];
  /** Why it is not run; it may be empty. */
  skip?: string;
  keepsChanges?: boolean;
  /** What else it is known by: first its description, then its path and its tags. */
  labels: string[];
}

/** What its hooks change lasts for its tests. */
export interface TestGroup {
  kind: 'group';
  title?: string;
  beforeAll: Step[];
  afterAll: Step[];
  items: (TestCase | TestGroup)[];
}

/** A test class of tSQLt, or a suite of utPLSQL. */
export interface Suite {
  /** Lower-cased: the name of its schema or package. */
  key: string;
  name: string;
  root: TestGroup;
  /** The other suites whose hooks it runs. */
  parents: string[];
}

export function testsIn({ items }: TestGroup): TestCase[] {
  return items.flatMap((item) => (item.kind === 'test' ? item : testsIn(item)));
}
