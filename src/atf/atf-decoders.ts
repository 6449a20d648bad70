// The entry of dist/atf-decoders.js, which ../flash/decoders.ts loads on first need.

import { CODECS } from '../flash/codecs/index.js';
import { DECODERS_KEY } from '../flash/decodersKey.js';
import { toBlocks, toRgba } from './decoders/images.js';
import * as lzma from './decoders/lzma.js';

Reflect.set(globalThis, Symbol.for(DECODERS_KEY), { toBlocks, toRgba, lzma, codecs: CODECS });
