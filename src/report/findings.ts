/** Gives each diagnostic, of the conversion and of the verification, to the object that it is about. */
import { fileFailed, movedToOtherFile } from '../diagnostics/catalogue/project.js';
import * as verifying from '../diagnostics/catalogue/verify.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { maskDerived } from '../input/passwords.js';
import { diagnoseFile } from '../input/problems.js';
import type { Survey, SurveyedObject } from '../project/survey/model.js';
import { boundaryAt, fileName, keyOf, scriptOf } from '../project/survey/places.js';
import { groupBy } from '../syntax/group-by.js';
import type { Blocker, FileLine, Verification, VerifiedObject, VerifyDiagnostic } from '../verify/model.js';
import { BLOCKER_KINDS } from '../verify/verdicts.js';
import { subjectOf } from './messages.js';
import type { Finding } from './model.js';

/** A finding before it has a cause. */
export interface Placed extends Omit<Finding, 'cause'> {
  advice: string;
  effortMinutes: number;
  isFromVerify?: boolean;
  /** What it fails for want of, and the id of that if it is an object of the input. */
  blocker?: Pick<Blocker, 'kind' | 'name' | 'cause'> & { id?: string };
}

const LONGEST_SOURCE_LINE = 200;
const BLOCKER_CODES = Object.values(BLOCKER_KINDS).map(({ code }) => code);

export class Findings {
  readonly all: Placed[] = [];
  /** Those of the survey, and a script for each file that has a finding and no object. */
  readonly objects: Map<string, SurveyedObject>;
  private readonly byKey: Map<string, { object: SurveyedObject }[]>;
  private readonly names = new Map<string, string>();

  constructor(private readonly survey: Survey) {
    this.objects = new Map(survey.objects.map((object) => [object.id, object]));
    this.byKey = groupBy(
      survey.objects.flatMap((object) => object.keys.map((key) => ({ key, object }))),
      ({ key }) => key,
    );
  }

  private nameOf(path: string): string {
    const name = this.names.get(path) ?? fileName(this.survey.root, path);
    this.names.set(path, name);
    return name;
  }

  at({ file, line }: FileLine, column?: number): string | undefined {
    return boundaryAt(this.survey.files.get(this.nameOf(file))?.boundaries ?? [], line, column)?.id;
  }

  private named({ kind, name }: { kind: string; name: string }): string | undefined {
    const namesakes = this.byKey.get(keyOf(name)) ?? [];
    return (namesakes.find(({ object }) => object.kind === kind) ?? namesakes[0])?.object.id;
  }

  private script(file: string): string {
    const facts = scriptOf(file);
    const listing = { source: [], converted: [], anchors: [], omittedLines: 0 };
    if (!this.objects.has(facts.id))
      this.objects.set(facts.id, { ...facts, line: 1, lines: 0, keys: [], uses: [], listing });
    return facts.id;
  }

  private add(diagnostic: Diagnostic, object: string, more: Partial<Placed> = {}): void {
    const { code, severity, effortMinutes, line, column } = diagnostic;
    const file = more.file ?? this.nameOf(diagnostic.file);
    const { passwords = [], maskedLines } = this.survey.files.get(file) ?? {};
    const masked = (text: string): string => maskDerived(text, passwords);
    const sourceLine = diagnostic.sourceLine && (maskedLines?.get(line) ?? masked(diagnostic.sourceLine));
    const start = sourceLine.length > LONGEST_SOURCE_LINE ? Math.max(0, column - LONGEST_SOURCE_LINE / 2) : 0;
    this.all.push({
      code,
      severity,
      message: masked(diagnostic.message),
      advice: diagnostic.advice,
      effortMinutes,
      object,
      file,
      line,
      column,
      sourceLine: sourceLine.slice(start, start + LONGEST_SOURCE_LINE).trim() || undefined,
      ...more,
    });
  }

  /** A failure on a whole file is one of each object that it has left without code. */
  private ownersOf(diagnostic: Diagnostic): string[] {
    const file = this.nameOf(diagnostic.file);
    const script = this.objects.get(scriptOf(file).id)?.id;
    if (diagnostic.code === fileFailed.code) {
      const ids = new Set(this.survey.files.get(file)?.boundaries.map(({ id }) => id));
      const lost = [...ids].filter((id) => this.objects.get(id)?.listing.converted.length === 0);
      return lost.length > 0 ? lost : [this.script(file)];
    }
    const isAboutFile = diagnostic.sourceLine === '' && diagnostic.line === 1;
    return [(isAboutFile && script) || (this.at(diagnostic, diagnostic.column) ?? this.script(file))];
  }

  addConversion(diagnostics: Diagnostic[]): void {
    for (const diagnostic of diagnostics) {
      let shown = diagnostic;
      if (diagnostic.code === movedToOtherFile.code) {
        const subject = subjectOf(diagnostic);
        const path = diagnostic.message.slice(diagnoseFile(movedToOtherFile, '', subject, '').message.length);
        shown = diagnoseFile(movedToOtherFile, diagnostic.file, subject, this.nameOf(path));
      }
      for (const id of this.ownersOf(diagnostic)) this.add(shown, id);
    }
  }

  /** `folder` is the one that was verified. Its files stand in where a statement, written by hand, has no source. */
  addVerification({ objects, blockers, diagnostics }: Verification, folder: string): void {
    const sourceOf = new Map(Array.from(this.survey.files, ([name, { output }]) => [output, name]));
    const fallback = (path: string): string => {
      const output = fileName(folder, path);
      return this.script(sourceOf.get(output) ?? output);
    };
    const ownerOf = (object: VerifiedObject): string | undefined =>
      object.kind === 'script'
        ? undefined
        : ((object.source && this.at(object.source)) ?? this.named(object));
    const unconverted = new Set(this.all.flatMap((each) => (each.severity === 'error' ? each.object : [])));
    const add = (diagnostic: VerifyDiagnostic, object: string, blocker?: Placed['blocker']): void => {
      const { converted } = diagnostic;
      const isInSource = this.survey.files.has(this.nameOf(diagnostic.file));
      this.add(diagnostic, object, {
        isFromVerify: true,
        blocker,
        ...(!isInSource && { file: fileName(folder, diagnostic.file) }),
        converted: converted && { file: fileName(folder, converted.file), line: converted.line },
      });
    };

    const holders = new Map(objects.flatMap((object) => object.diagnostics.map((each) => [each, object])));
    for (const diagnostic of diagnostics) {
      if (BLOCKER_CODES.includes(diagnostic.code)) continue;
      const holder = holders.get(diagnostic);
      const source = sourceOf.get(fileName(folder, diagnostic.file));
      const object =
        (holder && ownerOf(holder)) ??
        this.at(diagnostic, diagnostic.column) ??
        (holder ? undefined : this.survey.files.get(source ?? '')?.boundaries[0]?.id) ??
        fallback(diagnostic.file);
      // The conversion has said so already, with the reason.
      if (diagnostic.code !== verifying.stillNotConverted.code || !unconverted.has(object))
        add(diagnostic, object);
    }

    const byId = new Map(objects.map((object) => [object.id, object]));
    for (const { kind, name, cause: found, blocks, places } of blockers) {
      const defined = this.named({ kind, name });
      // Verify sees only the output, where an object that was not converted may have left no name.
      const cause = defined !== undefined && unconverted.has(defined) ? 'failed' : found;
      const blocker = { kind, name, cause, id: cause === 'failed' ? defined : undefined };
      const blocked = new Map<string, FileLine>();
      for (const place of places.toReversed()) {
        const id = this.at(place);
        if (id) blocked.set(id, place);
      }
      for (const object of blocks.flatMap((id) => byId.get(id) ?? [])) {
        const id = ownerOf(object) ?? (blocked.size === 0 ? fallback(object.converted.file) : undefined);
        if (id && !blocked.has(id)) blocked.set(id, object.source ?? object.converted);
      }
      for (const [id, { file, line }] of blocked) {
        const worded = diagnoseFile(BLOCKER_KINDS[cause], file, `the ${kind} ${name}`, 'this statement');
        add({ ...worded, line }, id, blocker);
      }
    }
  }
}
