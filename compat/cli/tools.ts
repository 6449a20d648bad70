import { spawn } from 'node:child_process';
import { MissingToolError } from './errors.js';

export interface Tool {
  /** What the user knows it as, such as 'Java'. */
  name: string;
  command: string;
  /** The one command that installs it. `linux` serves for any system that is not listed. */
  install: { linux: string; darwin?: string; win32?: string };
}

export interface ToolResult {
  /** False when the tool exited with an error or was killed. */
  succeeded: boolean;
  stdout: string;
  stderr: string;
}

/** Runs a tool to its end. No shell takes part, so each argument arrives as it is. */
export function runTool(
  tool: Tool,
  args: string[],
  options: { cwd?: string; env?: NodeJS.ProcessEnv } = {},
): Promise<ToolResult> {
  return new Promise((resolve, reject) => {
    const child = spawn(tool.command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
    const output = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].setEncoding('utf8').on('data', (text: string) => (output[stream] += text));
    }

    const stop = (): void => void child.kill();
    process.once('exit', stop);
    child.on('error', (error: NodeJS.ErrnoException) => {
      reject(error.code === 'ENOENT' ? missingTool(tool) : error);
    });
    child.on('close', (code) => {
      process.off('exit', stop);
      resolve({ succeeded: code === 0, ...output });
    });
  });
}

export function missingTool({ name, install }: Tool): MissingToolError {
  const commands: Partial<Record<NodeJS.Platform, string>> = install;
  return new MissingToolError(name, commands[process.platform] ?? install.linux);
}
