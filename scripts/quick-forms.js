// An esbuild plugin that respells two forms which the source is full of, and which V8 runs at a tenth of the speed of
// their equivalents: an object spread that adds a field, and flatMap.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

const HELPER = 'quickFlatMap';
// The copy at its end drops the room to grow, which would be much of the memory that trees take.
const HELPER_CODE = `
export function ${HELPER}(items, change) {
  const result = [];
  for (let index = 0; index < items.length; index++) {
    const made = change(items[index], index, items);
    if (!Array.isArray(made)) result.push(made);
    else for (let at = 0; at < made.length; at++) result.push(made[at]);
  }
  return result.slice();
}`;

function isAssignedTo(node) {
  return ts.isBinaryExpression(node.parent) && node.parent.left === node;
}

/** `{ a, ...b, c }` as `Object.assign({ a }, b, { c })`. */
function assigned({ properties }, textOf) {
  const parts = [[]];
  for (const property of properties) {
    if (ts.isSpreadAssignment(property)) parts.push(textOf(property.expression));
    else if (Array.isArray(parts.at(-1))) parts.at(-1).push(textOf(property));
    else parts.push([textOf(property)]);
  }
  return `Object.assign(${parts.map((part) => (Array.isArray(part) ? `{${part}}` : part))})`;
}

function respelled(path) {
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const textOf = (node) => {
    if (
      ts.isObjectLiteralExpression(node) &&
      node.properties.some(ts.isSpreadAssignment) &&
      !isAssignedTo(node)
    )
      return assigned(node, textOf);
    if (ts.isCallExpression(node) && !ts.isOptionalChain(node) && node.expression.name?.text === 'flatMap')
      return `${HELPER}(${[node.expression.expression, ...node.arguments].map(textOf)})`;
    let [text, end] = ['', node.getStart()];
    ts.forEachChild(node, (child) => {
      text += file.text.slice(end, child.getStart()) + textOf(child);
      end = child.end;
    });
    return text + file.text.slice(end, node.end);
  };
  // What stands before the first statement may be the command's #! line.
  return `${file.text.slice(0, file.getStart())}import { ${HELPER} } from '${HELPER}';\n${textOf(file)}`;
}

export const quickForms = {
  name: 'quick-forms',
  setup(build) {
    build.onResolve({ filter: new RegExp(`^${HELPER}$`) }, () => ({ path: HELPER, namespace: HELPER }));
    build.onLoad({ filter: /./, namespace: HELPER }, () => ({ contents: HELPER_CODE }));
    build.onLoad({ filter: /\.ts$/ }, ({ path }) =>
      /[\\/]generated[\\/]/.test(path) ? undefined : { contents: respelled(path), loader: 'ts' },
    );
  },
};
