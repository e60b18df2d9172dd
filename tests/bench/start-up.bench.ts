import { execFileSync } from 'node:child_process';
import { SINTEZ, startProcess } from '../support/process.ts';
import { scratchFolder } from '../support/scratch.ts';
import { medianTime, type Figure } from './figure.ts';

export default async function startUp(): Promise<Figure[]> {
  const table = () => execFileSync(process.execPath, [SINTEZ, 'table', '-'], { input: 'f = x1 x2 + x3' });
  const command = await medianTime(15, table);
  const bare = await medianTime(15, () => execFileSync(process.execPath, ['-e', '0']));

  const folder = scratchFolder();
  const server = await startProcess({ SINTEZ_DATA: folder.path }, ['scripts/start.mjs']);
  try {
    await server.stop();
    const restart = await medianTime(1, server.start);
    return [
      { name: 'sintez table', value: command, unit: 'ms', limit: 150 },
      { name: 'Node.js with nothing to run', value: bare, unit: 'ms' },
      {
        name: 'A second start, build checks included, until healthy',
        value: restart / 1000,
        unit: 's',
        limit: 10,
      },
    ];
  } finally {
    await server.stop();
    folder.remove();
  }
}
