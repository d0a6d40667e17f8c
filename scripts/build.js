// Bundles the command and the library. One bundle loads faster than hundreds of modules, and
// splitting keeps each dialect's parser out of a run that does not use it.
import { readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { constantImports } from './constant-imports.js';
import { quickForms } from './quick-forms.js';

// ANTLR's runtime is over a hundred CommonJS modules, which take longer to load than a small script does to convert.
const BUNDLED = 'antlr4ts';
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: {
    cli: 'src/cli/main.ts',
    index: 'src/index.ts',
    worker: 'src/worker.ts',
    'pglite-worker': 'src/verify/engine/pglite-worker.ts',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  plugins: [quickForms, constantImports(BUNDLED)],
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: ['plport', ...Object.keys(dependencies).filter((name) => name !== BUNDLED)],
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  minifyWhitespace: !process.env.PLPORT_DEBUG,
  logLevel: 'warning',
});
// The script and the style that each HTML report holds.
await build({
  entryPoints: [
    { in: 'src/report/page/main.ts', out: 'report-page' },
    { in: 'src/report/page/page.css', out: 'report-page' },
  ],
  outdir: 'dist',
  bundle: true,
  minify: true,
  target: 'es2023',
  logLevel: 'warning',
});
