// Fails if a file of src/ imports itself by any route. Imports of types and imports on demand count too.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';

const root = resolve(process.argv[2] ?? 'src');
const files = new Set(
  readdirSync(root, { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => join(root, name)),
);

function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => resolve(dirname(file), fileName))
    .flatMap((path) => [path, `${path}.ts`, `${path}.tsx`, join(path, 'index.ts')])
    .filter((path) => files.has(path));
}

const circles = [];
const visited = new Set();

function visit(file, route) {
  if (route.includes(file)) circles.push([...route.slice(route.indexOf(file)), file]);
  if (visited.has(file)) return;
  visited.add(file);
  for (const imported of new Set(importsOf(file))) visit(imported, [...route, file]);
}

for (const file of files) visit(file, []);
for (const circle of circles) {
  console.error(`Import circle: ${circle.map((file) => relative(root, file)).join(' -> ')}`);
}
process.exitCode = circles.length > 0 ? 1 : 0;
