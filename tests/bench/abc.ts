import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gates whose area is their number of inputs, so that ABC's area is the Quine cost. */
const LIBRARY = [
  'GATE zero 0 y=CONST0;',
  'GATE one 0 y=CONST1;',
  'GATE buf 0 y=a; PIN * NONINV 1 999 1 0 1 0',
  'GATE not 1 y=!a; PIN * INV 1 999 1 0 1 0',
  ...[2, 3, 4, 5, 6].flatMap((size) =>
    Object.entries({ and: '*', or: '+' }).map(
      ([name, sign]) =>
        `GATE ${name}${size} ${size} y=${[...'abcdef'.slice(0, size)].join(sign)}; PIN * NONINV 1 999 1 0 1 0`,
    ),
  ),
].join('\n');

/** `&deepsyn` calls this script by name, and Debian's package leaves out the file that defines it. */
const COMPRESS = (
  'balance; resub -K 6; rewrite; resub -K 6 -N 2; refactor; resub -K 8; balance; resub -K 8 -N 2; rewrite; ' +
  'resub -K 10; rewrite -z; resub -K 10 -N 2; balance; resub -K 12; refactor -z; resub -K 12 -N 2; rewrite -z; balance'
)
  .split('; ')
  .map((step) => `${step} -l`)
  .join('; ');

export function hasAbc(): boolean {
  const isThere = !spawnSync('berkeley-abc', ['-c', 'quit']).error;
  if (!isThere) console.log('  berkeley-abc is not installed, so there is nothing to compare with.');
  return isThere;
}

/**
 * The single-phase Quine cost that ABC reaches for a file by `script`, which starts from an AND-inverter graph.
 * It is Infinity if the script outlasts `timeout` milliseconds.
 */
export function abcCost(file: { name: string; text: string }, script: string, timeout?: number): number {
  const folder = mkdtempSync(join(tmpdir(), 'sintez-abc-'));
  try {
    writeFileSync(join(folder, 'gates.genlib'), `${LIBRARY}\n`);
    writeFileSync(join(folder, 'abc.rc'), `alias compress2rs "${COMPRESS}"\n`);
    writeFileSync(join(folder, file.name), file.text);
    const commands = `read_library gates.genlib; read ${file.name}; strash; ${script}; dch; amap -m -F 20; print_stats`;
    const output = execFileSync('berkeley-abc', ['-c', commands], { cwd: folder, encoding: 'utf8', timeout });
    const area = /area =\s*([\d.]+)/.exec(output);
    if (!area) throw new Error(output);
    return Number(area[1]);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ETIMEDOUT') return Infinity;
    throw error;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const deepSynthesis = (seconds: number) => `&get; &deepsyn -T ${seconds}; &put`;
