// An esbuild plugin. What is imported from a CommonJS package is otherwise read through a getter at each use.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const namespace = 'constant-imports';

export function constantImports(name) {
  return {
    name: namespace,
    setup(build) {
      build.onResolve({ filter: new RegExp(`^${name}(/|$)`) }, ({ path, kind }) =>
        kind === 'import-statement' ? { path, namespace } : undefined,
      );
      build.onLoad({ filter: /./, namespace }, ({ path }) => ({
        contents: `export const { ${Object.keys(require(path))} } = require('${path}');`,
        resolveDir: '.',
      }));
    },
  };
}
