import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Exported {
  /** The identifier of the design. Its bench is `NAME_tb`. */
  name: string;
  text: string;
}

function runAll(folder: string, commands: string[][]) {
  let output = '';
  for (const [command, ...words] of commands) {
    const { status, stdout, stderr, error } = spawnSync(command, words, {
      cwd: folder,
      encoding: 'utf8',
      timeout: 60_000,
      maxBuffer: 2 ** 26,
    });
    if (error) throw error;
    output += stdout + stderr;
    if (status) return { status, output };
  }
  return { status: 0, output };
}

/** Each runs many benches in one process, since starting the tools takes longer than a bench does. */
const COMMANDS = {
  verilog(folder: string, designs: Exported[]) {
    const text = designs.map((design) => design.text).join('');
    // The first bench to finish would end them all.
    const shared = text.replaceAll('$finish;', '').replaceAll('$finish_and_return(1)', '');
    writeFileSync(join(folder, 'all.v'), designs.length > 1 ? shared : text);
    return [
      ['iverilog', '-g2001', '-Wall', '-o', 'all.vvp', 'all.v'],
      ['vvp', '-n', 'all.vvp'],
    ];
  },
  vhdl(folder: string, designs: Exported[]) {
    const benches = designs.map(({ name }, at) => `b${at} : entity work.${name}_tb;`).join('\n');
    const top = `entity batch is end; architecture a of batch is begin\n${benches}\nend;`;
    writeFileSync(join(folder, 'all.vhd'), designs.map(({ text }) => text).join('') + top);
    return [['ghdl', '-c', '--std=93', 'all.vhd', '-r', 'batch']];
  },
};

/** Runs designs with their benches in Icarus Verilog or GHDL, and tells which of them passed. */
export function runBenches(scratch: string, language: keyof typeof COMMANDS, designs: Exported[]) {
  const folder = mkdtempSync(join(scratch, language));
  const { status, output } = runAll(folder, COMMANDS[language](folder, designs));
  const passed = [...output.matchAll(/PASS (\w+)/g)].map(([, name]) => name);
  const remarks = output.split('\n').filter((line) => line && !line.includes('PASS '));
  return { status, passed, remarks };
}
