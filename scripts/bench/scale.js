// The command line on a job and on ten times that job. The pictures are tiny, so that decoding hides nothing.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { ROOT } from '../lib/commands.js';

const MOST_PICTURES = 2000;
const PRINT_CPU_TIME = `data:text/javascript,process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  console.log(Math.round((user + system) / 1000));
})`;

const each = (count, lines) => Array.from({ length: count }, (_, index) => lines(index)).flat();
const select = (index) => `selection tiny/${index}.png`;

/** Each has its smaller size, the script to measure, and a script that first makes `before.docx`. */
const JOBS = {
  sends: {
    size: 100,
    script: (size) => each(size, (index) => [`text Room ${index}`, select(index), 'send', 'clear']),
  },
  document: {
    size: 200,
    before: (size) => [...each(size, select), 'send', ...each(10 * size, (index) => `text Finding ${index}`)],
    script: () => ['open doc before.docx', ...each(6, select), 'send'],
  },
  list: { size: 200, script: (size) => [...each(size, select), 'send'] },
  sheet: {
    size: 200,
    sheet: (size) => ['File,Caption', ...each(size, (index) => `${index}.png,Finding ${index}`)],
    script: (size) => ['caption file sheet.csv', ...each(size, select), 'send'],
  },
  log: {
    size: 100,
    script: (size) => ['layout log', 'field File = {name}', 'field Note', ...each(size, select), 'send'],
  },
  table: {
    size: 100,
    before: (size) => [...each(size, select), 'send'],
    script: () => ['open doc before.docx', 'goto table 1', 'edit table', 'move 1 to 9', 'send'],
  },
};

function cpuTimeOf(lines, saveAs, folder) {
  writeFileSync(join(folder, 'job.txt'), ['geometry 3x2', ...lines, `save as doc ${saveAs}`].join('\n'));
  const command = ['--import', PRINT_CPU_TIME, join(ROOT, 'dist/cli/wpi.js'), '-s', 'job.txt'];
  const output = execFileSync(process.execPath, command, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
  return Number(output.trim().split('\n').at(-1));
}

export async function scale({ scratch }) {
  mkdirSync(join(scratch, 'tiny'), { recursive: true });
  for (let index = 0; index < MOST_PICTURES; index++) {
    const create = {
      width: 40,
      height: 30,
      channels: 3,
      background: { r: index % 256, g: index >> 8, b: 99 },
    };
    await sharp({ create }).toFile(join(scratch, `tiny/${index}.png`));
  }
  const measure = ({ before, sheet, script }, size) => {
    if (before) cpuTimeOf(before(size), 'before.docx', scratch);
    if (sheet) writeFileSync(join(scratch, 'sheet.csv'), sheet(size).join('\n'));
    return cpuTimeOf(script(size), 'after.docx', scratch);
  };
  const tenTimes = Object.entries(JOBS).map(([name, job]) => [
    name,
    { size: job.size, cpuMs: measure(job, job.size), tenTimesCpuMs: measure(job, 10 * job.size) },
  ]);
  return { tenTimes: Object.fromEntries(tenTimes) };
}
