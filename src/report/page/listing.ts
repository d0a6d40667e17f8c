/** Source and result side by side, in rows that start where a statement starts on both sides. */
import { SEVERITIES } from '../../diagnostics/diagnostic.js';
import { groupBy } from '../../syntax/group-by.js';
import type { Excerpt, Listing } from '../../project/survey/model.js';
import type { Finding } from '../model.js';
import { counted } from '../wording.js';
import { element, remark, type Content } from './elements.js';
import { highlighted } from './highlight.js';

function placeOf({ file, line }: { file: string; line: number }): string {
  return `${line} ${file}`;
}

function gravest(findings: Finding[]): string {
  return SEVERITIES.find((wanted) => findings.some(({ severity }) => severity === wanted)) ?? '';
}

/** The content of each line. `below` gives what stands under a line that has findings. */
function linesOf(
  excerpts: Excerpt[],
  marks: Map<string, Finding[]>,
  below?: (finding: Finding) => Content,
): Content[] {
  return excerpts.flatMap(({ file, line: first, text }, turn) =>
    highlighted(text).map((content, index): Content => {
      const findings = marks.get(placeOf({ file, line: first + index })) ?? [];
      const number = String(first + index);
      return [
        index === 0 && turn > 0 && element('div', 'gap', `${file}:${first}`),
        element(
          'div',
          { class: `line ${gravest(findings)}`, 'data-line': number },
          element('code', '', content),
        ),
        below && findings.map(below),
      ];
    }),
  );
}

export function sideBySide(
  { source, converted, anchors, omittedLines }: Listing,
  findings: Finding[],
  drawFinding: (finding: Finding) => Content,
): Content {
  const left = linesOf(source, groupBy(findings, placeOf), drawFinding);
  const right = linesOf(
    converted,
    groupBy(findings, (finding) => (finding.converted ? placeOf(finding.converted) : '')),
  );
  if (right.length === 0) right.push(remark('Nothing is written for this object.'));
  const starts = [[0, 0], ...anchors, [left.length, right.length]];
  const rows = starts.slice(1).map(([leftEnd, rightEnd], index) => {
    const [leftStart, rightStart] = starts[index] ?? [];
    return [
      element('div', 'source', left.slice(leftStart, leftEnd)),
      element('div', 'result', right.slice(rightStart, rightEnd)),
    ];
  });
  const heading = (title: string, [first]: Excerpt[]): HTMLElement =>
    element('h3', '', `${title} `, element('span', 'remark', first?.file));
  return [
    element('div', 'listing', heading('Source', source), heading('PostgreSQL', converted), rows),
    omittedLines > 0 &&
      remark(
        `${counted(omittedLines, 'line')} of the two sides are left out for their bulk. The files have them.`,
      ),
  ];
}
