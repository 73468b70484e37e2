// Finds every message in the source, and every fault in how one is written.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { proseIn } from './prose.js';
import { inOrder, pluralFaults, readEnglish } from './syntax.js';

/** These call their function at once, so it runs when they do. */
const CALLS_AT_ONCE = /^(map|flatMap|filter|forEach|reduce|from)$/;

function runsOnLoad(node) {
  for (let at = node.parent; at; at = at.parent) {
    if (ts.isPropertyDeclaration(at) && !(ts.getCombinedModifierFlags(at) & ts.ModifierFlags.Static))
      return false;
    if (!ts.isFunctionLike(at)) continue;
    if (!ts.isCallExpression(at.parent) || !CALLS_AT_ONCE.test(at.parent.expression.name?.text)) return false;
  }
  return true;
}

function valueFaults(wanted, values) {
  if (values && (!ts.isObjectLiteralExpression(values) || values.properties.some(ts.isSpreadAssignment))) {
    return ['the values must be written out at the call'];
  }
  const given = inOrder(values?.properties.map(({ name }) => name.text) ?? []);
  return given === inOrder(wanted) ? [] : [`the message takes ${inOrder(wanted)}, but is given ${given}`];
}

function callFaults(call, isRich) {
  const [message, values] = call.arguments;
  if (!message || !ts.isStringLiteralLike(message)) return ['the message must be one string literal'];
  const faults = runsOnLoad(call) ? ['translated while the module loads, before the language is known'] : [];
  try {
    const read = readEnglish(message.text, isRich);
    return [...faults, ...valueFaults(read.values, values), ...pluralFaults(read, 'en')];
  } catch (error) {
    return [...faults, `bad ICU syntax (${error.message})`];
  }
}

/** `messages` maps each English message to `{ files, isRich }`. A problem is `{ file, line, text }`. */
export function collect(root) {
  const messages = new Map();
  const problems = [];
  // The command line stays English.
  const names = readdirSync(join(root, 'src'), { recursive: true }).filter(
    (name) => /\.tsx?$/.test(name) && !/^cli[\\/]/.test(name),
  );
  for (const name of names.sort()) {
    const path = join(root, 'src', name);
    const file = relative(root, path).replaceAll('\\', '/');
    const source = ts.createSourceFile(file, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
    const report = (node, text) =>
      problems.push({ file, line: source.getLineAndCharacterOfPosition(node.getStart()).line + 1, text });
    const visit = (node) => {
      if (ts.isCallExpression(node) && /^(t|rich)$/.test(node.expression.text)) {
        const isRich = node.expression.text === 'rich';
        const [message, ...rest] = node.arguments;
        const faults = callFaults(node, isRich);
        for (const fault of faults) report(node, fault);
        if (
          message &&
          ts.isStringLiteralLike(message) &&
          !faults.some((fault) => fault.startsWith('bad ICU'))
        ) {
          if (!messages.has(message.text)) messages.set(message.text, { files: new Set(), isRich });
          messages.get(message.text).files.add(file);
        }
        return rest.forEach(visit);
      }
      const prose = proseIn(node, source);
      if (prose) report(node, `prose outside t(): ${prose.slice(0, 90)}`);
      ts.forEachChild(node, visit);
    };
    visit(source);
  }
  return { messages, problems };
}
