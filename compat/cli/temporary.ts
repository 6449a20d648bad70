import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface TemporaryFolder {
  path: string;
  remove(): void;
}

/** A new, empty folder, which is removed at exit if not before. */
export function temporaryFolder(parent = tmpdir(), prefix = 'pixi-stage3d-'): TemporaryFolder {
  const path = realpathSync(mkdtempSync(join(parent, prefix)));
  function remove(): void {
    process.off('exit', remove);
    rmSync(path, { recursive: true, force: true });
  }
  process.on('exit', remove);
  return { path, remove };
}
