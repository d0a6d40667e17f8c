/** Reads what pgTAP prints. */
import type { TestStatus } from './model.js';

export interface TapProblem {
  message: string;
  /** The routines that were running, each with the line of its body. */
  frames: { routine: string; line: number }[];
}

export interface TapResult {
  description: string;
  status: TestStatus;
  reason?: string;
  problems: TapProblem[];
}

const RESULT = /^(not )?ok (\d+)(?: - (.*?))?(?: # (SKIP|TODO)\b ?(.*))?$/;

/** `plport.run_test` heads each problem with `Failure:` or `Error:`. Other tests have pgTAP's own words. */
function addComment(result: TapResult, text: string): void {
  const last = result.problems.at(-1);
  const [, routine, line] = /^At: (.*)\(.*\) line (\d+)$/.exec(text) ?? [];
  const [, heading, message = ''] = /^(Failure|Error): (.*)/.exec(text) ?? [];
  if (routine) last?.frames.push({ routine, line: Number(line) });
  else if (heading) {
    result.problems.push({ message, frames: [] });
    if (heading === 'Error') result.status = 'error';
  } else if (last && text.startsWith('  ')) last.message += `\n${text.slice(2)}`;
  else if (text.startsWith(' ')) result.problems.push({ message: text, frames: [] });
}

export function readTap(text: string): TapResult[] {
  const results: TapResult[] = [];
  for (const line of text.split('\n')) {
    const [, negation, number, description = `test ${number ?? ''}`, directive, reason] =
      RESULT.exec(line) ?? [];
    const last = results.at(-1);
    if (number)
      results.push({
        description: description.replaceAll('\\#', '#'),
        status: directive ? 'skipped' : negation ? 'failed' : 'passed',
        reason,
        problems: [],
      });
    else if (last && last.status !== 'passed' && last.status !== 'skipped' && line.startsWith('# '))
      addComment(last, line.slice(2));
  }
  return results;
}
