// Bundles the command and the library. One bundle loads faster than hundreds of modules, and
// splitting keeps each dialect's parser out of a run that does not use it.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: { cli: 'src/cli/main.ts', index: 'src/index.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
  plugins: [
    {
      name: 'absent-dialect',
      setup(bundler) {
        bundler.onResolve({ filter: /(tsql|oracle)\/index\.js$/ }, ({ path, resolveDir }) =>
          existsSync(join(resolveDir, path.replace(/js$/, 'ts'))) ? undefined : { external: true },
        );
      },
    },
  ],
});
