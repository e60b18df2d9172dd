import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { NodeCompiler } from '@myriaddreamin/typst-ts-node-compiler';
import { plainSvg } from '../figures/plain-svg.ts';
import { fontFiles, TEXT_FONT } from '../fonts.ts';
import type { Layout } from '../layout/layout.ts';
import { typstSource } from './typst-source.ts';

export function writePdf(layout: Layout): Uint8Array {
  const fonts = fontFiles();
  // Typst can read only below its workspace. The figures are put there in memory, not on the disk.
  const workspace = dirname(fonts[0]!);
  const compiler = NodeCompiler.create({
    workspace,
    fontArgs: [{ fontBlobs: fonts.map((file) => readFileSync(file)) }],
  });
  let figures = 0;
  const mainFileContent = typstSource(layout, ({ drawing }) => {
    const name = `figure-${++figures}.svg`;
    compiler.mapShadow(join(workspace, name), Buffer.from(plainSvg(drawing, TEXT_FONT).svg));
    return `/${name}`;
  });
  try {
    const compiled = compiler.compile({ mainFileContent });
    const document = compiled.result;
    if (!document) throw new Error(`Typst failed: ${JSON.stringify(compiled.takeError()?.shortDiagnostics)}`);
    return compiler.pdf(document);
  } finally {
    // The cache belongs to the process, and would grow with every report.
    compiler.evictCache(0);
  }
}
