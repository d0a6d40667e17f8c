// Generates the parsers from grammars/. Needs Java; users do not, because the result is committed.
// Usage: node scripts/generate.js [tsql|oracle] [--check]
import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const grammarNames = { tsql: 'Tsql', oracle: 'Oracle' };
const root = dirname(dirname(fileURLToPath(import.meta.url)));

function generatorJar() {
  const home = dirname(createRequire(import.meta.url).resolve('antlr4ts-cli/package.json'));
  const jar = readdirSync(join(home, 'target')).find((name) => name.endsWith('-complete.jar'));
  return join(home, 'target', jar);
}

/**
 * Token types as numbers let V8 make a jump table of a switch. No error strategy in use does anything in `sync`, which
 * is called before every decision. Children are found by their tags.
 */
function quickened(code) {
  const constants = new Map(
    Array.from(code.matchAll(/static readonly (\w+) = (\d+);/g), ([, name, value]) => [name, value]),
  );
  // As `ruleTag` of lean-context.ts gives it.
  const tagOf = (rule) => -2 - constants.get(`RULE_${rule[0].toLowerCase()}${rule.slice(1)}`);
  const finder = (optional) => (optional ? 'childTagged' : 'requiredChild');
  return code
    .replace(
      '{ ParserRuleContext } from "antlr4ts/ParserRuleContext"',
      '{ LeanContext as ParserRuleContext } from "../../shared/lean-context.js"',
    )
    .replace(/\.getRuleContexts\((\w+)Context\)/g, (_, rule) => `.childrenTagged(${tagOf(rule)})`)
    .replace(
      /\.(?:(tryGet)|get)RuleContext\((\w+), (\w+)Context\)/g,
      (_, optional, index, rule) => `.${finder(optional)}(${tagOf(rule)}, ${index})`,
    )
    .replaceAll('.getTokens(', '.childrenTagged(')
    .replace(/\.(?:(tryGet)|get)Token\(/g, (_, optional) => `.${finder(optional)}(`)
    .replace(
      '{ Parser } from "antlr4ts/Parser"',
      '{ LeanParser as Parser } from "../../shared/lean-parser.js"',
    )
    .replace(/^\t+this\._errHandler\.sync\(this\);\n/gm, '')
    .replace(/\b[A-Z]\w+Parser\.(\w+)/g, (whole, name) => constants.get(name) ?? whole);
}

/** Node resolves no import without its extension, and the generator's own code is not strict TypeScript. */
function asModule(code, grammarFile) {
  const body = quickened(code.replaceAll('\r\n', '\n'))
    .replace(/^\/\/ Generated from .*\n+/, '')
    .replace(/ from "(antlr4ts\/[^"]+|\.\/[^".]+)";/g, ' from "$1.js";');
  return `// Generated from grammars/${grammarFile} by scripts/generate.js. Do not edit.\n// @ts-nocheck\n${body}`;
}

/** The text of each generated module, by its file name. */
function generate(dialect) {
  const names = ['Lexer', 'Parser'].map((part) => grammarNames[dialect] + part);
  const scratch = mkdtempSync(join(tmpdir(), 'plport-grammar-'));
  try {
    const java = ['-XX:TieredStopAtLevel=1', '-jar', generatorJar()];
    const options = ['-Werror', '-encoding', 'UTF-8', '-no-listener', '-no-visitor', '-lib', scratch];
    const { error, status } = spawnSync(
      'java',
      [...java, ...options, '-o', scratch, ...names.map((name) => `${name}.g4`)],
      { cwd: join(root, 'grammars'), stdio: ['ignore', 'ignore', 'inherit'] },
    );
    if (error) throw new Error(`Cannot run Java, which the parser generator needs: ${error.message}`);
    if (status !== 0) throw new Error(`The ${dialect} grammar has errors.`);
    return new Map(
      names.map((name) => [
        `${name}.ts`,
        asModule(readFileSync(join(scratch, `${name}.ts`), 'utf8'), `${name}.g4`),
      ]),
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function main() {
  const { values, positionals } = parseArgs({
    options: { check: { type: 'boolean' } },
    allowPositionals: true,
  });
  for (const dialect of positionals.length > 0 ? positionals : Object.keys(grammarNames)) {
    if (!Object.hasOwn(grammarNames, dialect))
      throw new Error(`Unknown dialect "${dialect}": use tsql or oracle.`);
    const folder = join(root, 'src', 'parse', 'generated', dialect);
    for (const [name, code] of generate(dialect)) {
      const path = join(folder, name);
      if (existsSync(path) && readFileSync(path, 'utf8') === code) continue;
      if (values.check) throw new Error(`${name} is stale: run "node scripts/generate.js ${dialect}".`);
      mkdirSync(folder, { recursive: true });
      writeFileSync(path, code);
    }
  }
}

try {
  main();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
