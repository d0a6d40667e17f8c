import { withoutDetails } from '../catalogue/index.js';
import type { DiagnosticKind } from '../diagnostic.js';
import { APPLICATION_GUIDES } from './application.js';
import { CODE_GUIDES } from './code.js';
import { CONTROL_FLOW_GUIDES } from './control-flow.js';
import type { Example, Guide } from './guide.js';
import { INPUT_GUIDES } from './input.js';
import { NAME_GUIDES } from './names.js';
import { ORACLE_DIFFERENCE_GUIDES } from './oracle-differences.js';
import { ORACLE_GUIDES } from './oracle.js';
import { OUTPUT_GUIDES } from './output.js';
import { PLAIN_GUIDES } from './plain.js';
import { RIGHTS_GUIDES } from './rights.js';
import { SCHEMA_GUIDES } from './schema.js';
import { SCRIPT_GUIDES } from './script.js';
import { SHARED_DIFFERENCE_GUIDES } from './shared-differences.js';
import { TEST_GUIDES } from './tests.js';
import { TSQL_DIFFERENCE_GUIDES } from './tsql-differences.js';
import { VERIFY_GUIDES } from './verify.js';

/** By code. */
export const GUIDES: Record<string, Guide> = {
  ...INPUT_GUIDES,
  ...OUTPUT_GUIDES,
  ...NAME_GUIDES,
  ...CONTROL_FLOW_GUIDES,
  ...CODE_GUIDES,
  ...SCHEMA_GUIDES,
  ...ORACLE_GUIDES,
  ...RIGHTS_GUIDES,
  ...VERIFY_GUIDES,
  ...SCRIPT_GUIDES,
  ...APPLICATION_GUIDES,
  ...SHARED_DIFFERENCE_GUIDES,
  ...TSQL_DIFFERENCE_GUIDES,
  ...ORACLE_DIFFERENCE_GUIDES,
  ...PLAIN_GUIDES,
  ...TEST_GUIDES,
};

export interface ShownExample {
  situation?: string;
  before: { label: string; text: string };
  after: { label: string; text: string };
}

const DIALECT_NAMES = { tsql: 'T-SQL', oracle: 'Oracle' };

/** What a reader sees of an example. */
export function shownExample(example: Example): ShownExample {
  const pair = (before: [string, string], after: [string, string]): ShownExample => ({
    situation:
      example.situation ??
      ('settings' in example ? `With the settings ${JSON.stringify(example.settings)}.` : undefined),
    before: { label: before[0], text: before[1].trim() },
    after: { label: after[0], text: after[1].trim() },
  });
  if ('command' in example) return pair(['Before', example.command], ['After', example.remedy]);
  const before: [string, string] = [`Before, in ${DIALECT_NAMES[example.from]}`, example.before];
  if ('mended' in example) return pair(before, ['After, in the source', example.mended]);
  if ('becomes' in example) return pair(before, ['After, as plport writes it', example.becomes]);
  return pair(before, ['After, written by hand in PostgreSQL', example.postgres]);
}

export function titleOf(code: string): string {
  return GUIDES[code]?.title ?? code;
}

/** A kind of diagnostic for reading on its own. It has no message where each occurrence has words of its own. */
export function explanationOf({ code, message, advice }: DiagnosticKind): {
  title: string;
  message?: string;
  advice: string;
  examples: ShownExample[];
} {
  const isOneHole = (template: string): boolean => /^\{\d\}$/.test(template);
  return {
    title: titleOf(code),
    message: isOneHole(message) ? undefined : withoutDetails(message),
    advice: isOneHole(advice) ? 'Follow the advice that comes with each occurrence.' : withoutDetails(advice),
    examples: GUIDES[code]?.examples.map(shownExample) ?? [],
  };
}
