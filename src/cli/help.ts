import { COMMAND_GROUPS, usageOf } from '../script/commands';

const USAGE = `Puts many pictures into a captioned table in a Word document.

Usage
  wpi -s <script> [options]                      Run a script
  wpi serve [--port N] [--trust]                 Serve the pane on this computer
  wpi sideload [--remove] [--url URL]            Register the add-in with Word on Windows or Mac
  wpi site <https-url> [--out DIR]               Write a static site and manifest for hosting

Options
  -s, --script <script>   The script. Its paths are relative to its own folder
  -v, --verbose           Show each command as it runs
      --files DIR         Look under DIR for files that are not where the script says
      --encoding NAME     How the script is read, such as windows-1250. The default is auto
      --check             Report every error and warning, and run nothing
  -h, --help              Show this text
      --version           Show the version

Exit status: 0 done, 1 failed or the script has an error, 2 wrong arguments, 130 interrupted.
`;

export function helpText(): string {
  const groups = COMMAND_GROUPS.map(({ title, commands }) => {
    const lines = commands.map((command) => `  ${usageOf(command)}\n      ${command.summary()}\n`);
    return `\nScript commands: ${title().toLowerCase()}\n${lines.join('')}`;
  });
  return USAGE + groups.join('');
}
