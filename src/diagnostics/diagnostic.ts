import { lineText, positionOf, userSpan, type Span } from './span.js';

/** `error`: not converted. `warning`: converted, may behave differently. `note`: changed, same behaviour. */
export const SEVERITIES = ['error', 'warning', 'note'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** An entry of the catalogue. `{0}`, `{1}`... in the message and the advice stand for the details of one report. */
export interface DiagnosticKind {
  code: string;
  /** A code that also stands for this one in a configuration. */
  family?: string;
  severity: Severity;
  message: string;
  advice: string;
  /** A rough estimate of the work that one occurrence costs a person. */
  effortMinutes: number;
}

/** One finding, at one place in the input. */
export interface Diagnostic {
  code: string;
  severity: Severity;
  message: string;
  advice: string;
  effortMinutes: number;
  file: string;
  /** Counted from 1, as is the column. */
  line: number;
  column: number;
  sourceLine: string;
}

export function diagnose(kind: DiagnosticKind, span: Span, ...details: string[]): Diagnostic {
  const place = userSpan(span);
  const { line, column } = positionOf(place);
  const fill = (template: string): string =>
    template.includes('{')
      ? template.replace(/\{(\d)\}/g, (hole: string, index: string) => details[Number(index)] ?? hole)
      : template;
  return {
    code: kind.code,
    severity: kind.severity,
    effortMinutes: kind.effortMinutes,
    message: fill(kind.message),
    advice: fill(kind.advice),
    file: place.file.path,
    line,
    column,
    sourceLine: lineText(place.file, line),
  };
}
