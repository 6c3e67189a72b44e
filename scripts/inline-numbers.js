// Vite keeps a named number as a variable, which costs an application weight. So the build writes the value in.
import ts from 'typescript';

const isNumber = (node) =>
  ts.isNumericLiteral(node) ||
  (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken && ts.isNumericLiteral(node.operand));

/** Whether a node's `name` may stand for something other than the module's constant, from there on. */
const bindsName = (node) =>
  ts.isVariableDeclaration(node) ||
  ts.isParameter(node) ||
  ts.isBindingElement(node) ||
  ts.isFunctionLike(node) ||
  ts.isClassLike(node);

/** Replaces each use of a module's `const NAME = 1` with the number, and keeps the name beside it as a comment. */
export function withNumbersInlined(source) {
  const file = ts.createSourceFile('chunk.js', source, ts.ScriptTarget.Latest, true);
  const constants = new Map(
    file.statements
      .filter((statement) => ts.isVariableStatement(statement) && statement.declarationList.flags & ts.NodeFlags.Const)
      .flatMap(({ declarationList }) => declarationList.declarations)
      .filter(({ name, initializer }) => ts.isIdentifier(name) && isNumber(initializer))
      .map((declaration) => [declaration.name.text, declaration]),
  );
  const uses = [];
  function visit(node) {
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, visit);
    const { parent, text } = node;
    if (!constants.has(text) || [parent.propertyName, parent.label].includes(node)) return;
    if (parent.name !== node) uses.push(node);
    else if (bindsName(parent) && parent !== constants.get(text)) constants.delete(text);
  }
  visit(file);

  let [result, done] = ['', 0];
  for (const use of uses.filter(({ text }) => constants.has(text))) {
    const value = constants.get(use.text).initializer.getText();
    const needsBrackets = value.startsWith('-') || ts.isPropertyAccessExpression(use.parent);
    result += `${source.slice(done, use.getStart())}${needsBrackets ? `(${value})` : value} /* ${use.text} */`;
    done = use.end;
  }
  return result + source.slice(done);
}

export const inlineNumbers = () => ({
  name: 'inline-numbers',
  renderChunk: (source, _, { format }) => (format === 'es' ? withNumbersInlined(source) : null),
});
