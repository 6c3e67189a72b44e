// A minifier may not turn a declared function into an arrow, which is shorter. So the build does, where both act alike.
import ts from 'typescript';

/** Whether code uses what an arrow lacks. */
const needsOwnScope = (node) =>
  node.kind === ts.SyntaxKind.ThisKeyword ||
  ts.isMetaProperty(node) ||
  (ts.isIdentifier(node) && node.text === 'arguments') ||
  ts.forEachChild(node, needsOwnScope);

/** The names that are used as a constant arrow cannot be: as a constructor, or to assign to. */
function namesToKeep(node, names = new Set()) {
  const isBase = ts.isNewExpression(node) || ts.isExpressionWithTypeArguments(node);
  if (isBase || (ts.isPropertyAccessExpression(node) && node.name.text === 'prototype'))
    names.add(node.expression.text);
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) names.add(node.left.text);
  ts.forEachChild(node, (child) => void namesToKeep(child, names));
  return names;
}

/** The function declarations of a block that no earlier statement can reach, so that they need no hoisting. */
function unhoisted({ statements }) {
  const declarations = statements.filter(ts.isFunctionDeclaration);
  const byName = new Map(declarations.map((node) => [node.name?.text, node]));
  const reached = new Set();
  function follow(node) {
    const used = ts.isIdentifier(node) && byName.get(node.text);
    if (used && !reached.has(used)) {
      reached.add(used);
      follow(used);
    }
    ts.forEachChild(node, follow);
  }
  return statements.filter((node) => (ts.isFunctionDeclaration(node) ? !reached.has(node) : follow(node)));
}

/** Writes function declarations as constant arrows, each in its place. */
export function withArrowFunctions(source) {
  const file = ts.createSourceFile('chunk.js', source, ts.ScriptTarget.Latest, true);
  const kept = namesToKeep(file);
  const edits = [];
  function visit(block) {
    for (const node of ts.isBlock(block) || ts.isSourceFile(block) ? unhoisted(block) : []) {
      const { name, body, end } = node;
      if (node.modifiers || node.asteriskToken || kept.has(name.text) || needsOwnScope(node)) continue;
      edits.push([node.getStart(), name.end, `const ${name.text} = `], [body.pos, body.pos, ' =>'], [end, end, ';']);
    }
    ts.forEachChild(block, visit);
  }
  visit(file);

  let [result, done] = ['', 0];
  for (const [start, end, text] of edits.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    result += source.slice(done, start) + text;
    done = end;
  }
  return result + source.slice(done);
}

export const arrowFunctions = () => ({
  name: 'arrow-functions',
  renderChunk: (source, _, { format }) => (format === 'es' ? withArrowFunctions(source) : null),
});
