import { dirname, resolve } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { SourceFile, Span } from '../../diagnostics/span.js';
import { maskDerived, maskPasswords } from '../../input/passwords.js';
import { groupBy } from '../../syntax/group-by.js';
import type { Item } from '../order/dependencies.js';
import type { Printed } from '../printed.js';
import { callOf } from './calls.js';
import { Inventory, type Source, type Entry } from './inventory.js';
import { Listings } from './listings.js';
import type { Survey, SurveyedFile, SurveyedObject } from './model.js';
import { fileName } from './places.js';
import { targetsOf } from './targets.js';

interface SurveyInput {
  sources: (Pick<Source, 'file' | 'dialect' | 'units'> & {
    /** From the folder that holds them all. */
    relativePath: string;
    /** With the values of its script variables put in. */
    expanded: SourceFile;
    output: string;
  })[];
  /** By the name of each converted file. */
  outputs: Map<string, Printed>;
  prelude: string;
  items: Item[];
  diagnostics: Diagnostic[];
  testSpans: Span[];
}

const CREATED_EXTENSION = /^CREATE EXTENSION IF NOT EXISTS (\w+)/gm;

function changedLines(text: string, masked: string, lines: string[]): Map<number, string> {
  const original = masked === text ? [] : text.split('\n');
  return new Map(
    original.flatMap((line, index) => (line === lines[index] ? [] : [[index + 1, lines[index] ?? '']])),
  );
}

export function surveyOf({
  sources: given,
  outputs,
  prelude,
  items,
  diagnostics,
  testSpans,
}: SurveyInput): Survey {
  const [first] = given;
  const root =
    first?.relativePath.split(/[\\/]/).reduce((path) => dirname(path), resolve(first.file.path)) ?? resolve();
  const flagged = groupBy(
    diagnostics.filter(({ severity, sourceLine }) => severity !== 'note' && sourceLine !== ''),
    ({ file }) => file,
  );
  const sources = given.map((source) => ({
    ...source,
    name: fileName(root, source.file.path),
    flaggedLines: new Set(flagged.get(source.file.path)?.map(({ line }) => line)),
  }));
  const byPath = new Map(sources.map((source) => [source.file.path, source]));
  const inventory = new Inventory(sources);
  const listings = new Listings(inventory);

  const files = new Map<string, SurveyedFile>();
  for (const { file, expanded, name, output, flaggedLines } of sources) {
    const stretches = inventory.stretches.get(file.path) ?? [];
    const found = new Set<string>();
    const masked = maskPasswords(file.text, found);
    if (expanded !== file) maskPasswords(expanded.text, found);
    const lines = masked.split('\n');
    listings.addSource({ name, lines }, stretches, flaggedLines);
    files.set(name, {
      output,
      boundaries: stretches.map(({ entry, line, column }) => ({ id: entry.id, line, column })),
      passwords: [...found],
      maskedLines: changedLines(file.text, masked, lines),
    });
  }
  const sourceOf = new Map(sources.map(({ name, output }) => [output, files.get(name)]));
  const order = new Set([...sourceOf.keys(), ...outputs.keys()]);
  for (const output of order) {
    const printed = outputs.get(output);
    if (!printed) continue;
    // A file of tests is made from several.
    const passwords =
      sourceOf.get(output)?.passwords ?? [...files.values()].flatMap((each) => each.passwords);
    const lines = maskDerived(printed.text, passwords).split('\n');
    listings.addOutput({ name: output, lines }, printed.statements, (path) => byPath.get(path));
  }

  const { uses, routines } = targetsOf(items, inventory);
  const testsByFile = groupBy(testSpans, ({ file }) => file.path);
  const isTest = ({ definition }: Entry): boolean =>
    definition !== undefined &&
    (testsByFile.get(definition.span.file.path) ?? []).some(
      ({ start, end }) => start <= definition.span.start && definition.span.start < end,
    );
  const objects = inventory.entries.map((entry): SurveyedObject => {
    const { definition, keys, ...facts } = entry;
    const target = routines.get(entry);
    const call =
      definition?.routine && target && !inventory.isPrivate(definition)
        ? callOf(definition, definition.routine, target)
        : undefined;
    const used = Array.from(uses.get(entry) ?? [], ({ id }) => id).sort();
    return {
      ...facts,
      keys: [...keys],
      uses: used,
      call,
      isTest: isTest(entry) || undefined,
      ...listings.of(entry),
    };
  });
  const dialects = [...new Set(sources.map(({ dialect }) => dialect))];
  const extensions = Array.from(prelude.matchAll(CREATED_EXTENSION), ([, name = '']) => name);
  return { root, dialects, extensions, files, objects };
}
