// `import 'pixi-stage3d/atf'` loads the ATF and LZMA decoders with the program, not on first need.

import './atf-decoders.js';
