import { chmodSync } from 'node:fs';
import { isAbsolute } from 'node:path';

const file = 'dist/cli.js';

export default ({ plugins }) => [
  {
    input: 'compat/cli/main.ts',
    external: (id, importer) => !!importer && /^[\w@]/.test(id) && !isAbsolute(id),
    plugins: [...plugins(), { name: 'executable', writeBundle: () => chmodSync(file, 0o755) }],
    output: { file, format: 'es', banner: '#!/usr/bin/env node', inlineDynamicImports: true },
  },
];
