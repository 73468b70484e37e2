// Guesses whether a string in the source is meant for a reader.
import ts from 'typescript';

/** A string after a comment that starts like this, and gives the reason, is left alone. */
const EXCUSE = /(\/\/|\/\*+) Not translated: \S/;
/** Attributes and properties whose value is shown or spoken, be it only one word. */
const SHOWN =
  /^(aria-(label|description|valuetext|roledescription)|alt|hint|label|placeholder|summary|title)$/;
/** Attributes that hold code. */
const CODE = /^(accept|allow|className|d|rel|sandbox|storeAs|style|transform|viewBox|aria-keyshortcuts)$/;
/** Calls whose strings are styles, patterns or queries. A plain `Error` is a fault in the program, for its authors. */
const NOT_FOR_READERS =
  /^(makeStyles|makeResetStyles|RegExp|(Type|Range)?Error|useMediaQuery|matchMedia|querySelector(All)?|closest|isOn|matches|load|theme|includes|startsWith|endsWith)$/;
/** Names are the same in every language. */
const NAMES = /Word Picture Inserter|Times New Roman|Segoe UI|Adobe RGB|Display P3/g;

const nameOf = (node) => (ts.isPropertyAccessExpression(node) ? node.name.text : node?.text) ?? '';

function textOf(node) {
  if (ts.isJsxText(node) || ts.isStringLiteralLike(node)) return node.text;
  if (!ts.isTemplateExpression(node)) return undefined;
  return node.head.text + node.templateSpans.map(({ literal }) => `{}${literal.text}`).join('');
}

/** A key, or a value that is only compared. */
function isNeverShown({ parent, pos }, source) {
  if (ts.isBinaryExpression(parent)) return /^[!=]==$/.test(parent.operatorToken.getText(source));
  return ts.isCaseClause(parent) || (ts.isPropertyAssignment(parent) && parent.name.pos === pos);
}

function isExcused(node, source) {
  if (isNeverShown(node, source)) return true;
  for (let at = node; !ts.isSourceFile(at); at = at.parent) {
    if (EXCUSE.test(source.text.slice(at.pos, at.getStart(source)))) return true;
    if (ts.isImportDeclaration(at) || ts.isTypeNode(at) || ts.isTaggedTemplateExpression(at)) return true;
    if (ts.isJsxAttribute(at) && CODE.test(at.name.getText(source))) return true;
    if (ts.isBinaryExpression(at) && /^[=!]==$/.test(at.operatorToken.getText(source))) return true;
    const isCall = ts.isCallExpression(at) || ts.isNewExpression(at);
    const isArgument = isCall && node.pos >= at.expression.end;
    if (isArgument && NOT_FOR_READERS.test(nameOf(at.expression))) return true;
  }
  return false;
}

/** Whether the string lands, through any conditions, in an element or in something like a label. */
function isShown(node, source) {
  let { parent } = node;
  const passesOn = (at) =>
    ts.isConditionalExpression(at) ||
    ts.isParenthesizedExpression(at) ||
    (ts.isBinaryExpression(at) && /^(&&|\|\||\?\?)$/.test(at.operatorToken.getText(source))) ||
    ts.isJsxExpression(at);
  while (passesOn(parent)) parent = parent.parent;
  if (ts.isJsxElement(parent) || ts.isJsxFragment(parent)) return true;
  if (ts.isJsxAttribute(parent)) return SHOWN.test(parent.name.getText(source));
  return (
    ts.isPropertyAssignment(parent) && SHOWN.test(parent.name.getText(source)) && /^[A-Z]/.test(textOf(node))
  );
}

function readsAsWords(text, isInPane) {
  if (/<\/?[a-z]+:|xmlns|^\s*<|[;{]\s*[a-z-]+: ?[^ ]+;|\d(px|fr)\b/.test(text)) return false;
  const twoWords = /(^|[\s("“])[A-Za-z][a-z']*,? [A-Za-z]?[a-z]{2,}($|[\s.,:;?!…)])/;
  const wordAndValue = /(^|\s)[A-Za-z][a-z]+:? "?\{\}|\{\}"?[,.:]? [a-z]{2,}($|[\s.,])/;
  // In the pane, a capitalised word is nearly always a label.
  return twoWords.test(text) || wordAndValue.test(text) || (isInPane && /^[A-Z][a-z]+[.…:]?$/.test(text));
}

const KEYS =
  /^(Enter|Escape|Tab|Home|End|Delete|Backspace|Space|Shift|Control|Alt|Meta|Files|Key|Dead|Process|(Ctrl|Alt)\+.+)$/;

/** In the folder of the script language, a few words in lower case are keywords, which stay English. */
function isScriptLine(text, { fileName }) {
  return /(^|[\\/])src[\\/]script[\\/]/.test(fileName) && /^[a-z{}]+( [a-z{}]+){1,3}$/.test(text);
}

/** The text of `node` if it looks like prose. */
export function proseIn(node, source) {
  const text = textOf(node)?.trim().replace(/\s+/g, ' ');
  const rest = text?.replace(NAMES, '');
  if (!rest || !/[A-Za-z]{2}/.test(rest) || KEYS.test(rest) || isScriptLine(rest, source)) return undefined;
  const isInPane = /(^|[\\/])pane[\\/]/.test(source.fileName);
  const isProse = isShown(node, source) || readsAsWords(rest, isInPane);
  return isProse && !isExcused(node, source) ? text : undefined;
}
