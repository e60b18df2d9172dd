import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const SOURCE = 'apps/library/src';

function declarationsOf(file, removeComments) {
  const { outputText, diagnostics } = ts.transpileDeclaration(readFileSync(join(SOURCE, file), 'utf8'), {
    fileName: file,
    reportDiagnostics: true,
    compilerOptions: { removeComments, newLine: ts.NewLineKind.LineFeed },
  });
  const [fault] = diagnostics;
  if (fault) throw new Error(`${file}: ${ts.flattenDiagnosticMessageText(fault.messageText, '\n')}`);
  return outputText;
}

/** The library's types as one file. Each public file is read alone, so a type from anywhere else is refused. */
export function libraryDeclarations({ removeComments = false } = {}) {
  const index = readFileSync(join(SOURCE, 'index.ts'), 'utf8');
  const files = [...index.matchAll(/^export \* from '(.*)';$/gm)].map(([, file]) => file);
  const withoutImports = (file) =>
    declarationsOf(file, removeComments).replace(/^import .* from '(.*)';\n/gm, (_line, from) => {
      if (!files.includes(from)) throw new Error(`${file} makes a type of ${from} public.`);
      return '';
    });
  return files.map(withoutImports).join('');
}
