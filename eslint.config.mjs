import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports run one way: each folder of src may import only the folders named here. */
const MAY_IMPORT = {
  flash: [],
  blend: [],
  agal: ['flash'],
  atf: ['flash'],
  device: ['agal', 'atf', 'blend', 'flash'],
  gpu: ['device', 'agal', 'atf', 'blend', 'flash'],
  pixi: ['gpu', 'device', 'agal', 'atf', 'blend', 'flash'],
  display3D: ['pixi', 'device', 'agal', 'atf', 'blend', 'flash'],
  testing: ['display3D', 'device', 'agal', 'blend', 'flash'],
};

function layer([folder, allowed]) {
  const others = [...Object.keys(MAY_IMPORT), 'compat'].filter(
    (other) => other !== folder && !allowed.includes(other),
  );
  const patterns = [{ regex: `\\.\\./(${others.join('|')})/`, message: 'Imports run one way.' }];
  const pixi = { name: 'pixi.js', allowTypeImports: true, message: 'Only src/pixi imports Pixi.' };
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns, paths: ['pixi', 'testing'].includes(folder) ? [] : [pixi] },
      ],
    },
  };
}

export default [
  { ignores: ['dist/', '.cache/'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  ...typescript.configs.recommended.map((config) => ({ ...config, files: ['**/*.ts'] })),
  {
    files: ['**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  ...Object.entries(MAY_IMPORT).map(layer),
];
