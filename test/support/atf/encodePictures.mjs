// Writes pictures.json. Run it after changing what writer.js puts in a file.
// It needs JxrEncApp, which Debian has in libjxr-tools.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { keyOf } from './pictures.js';
import { FORMATS, GRADIENT, SHAPES, writeAtf } from './writer.js';

/** Each pixel format's samples and bits, as a TIFF file gives them, and the encoder's arguments. */
const INPUTS = {
  gray: [1, 8, '-c 2'],
  rgb: [3, 8, '-c 9'],
  rgb555: [3, 5, '-c 29'],
  rgb565: [3, 6, '-c 30'],
  bgr: [3, 8, '-c 0'],
  bgra: [4, 8, '-c 22 -a 3'],
  lossyBgr: [3, 8, '-c 0 -q 8 -d 1'],
};

/** A little-endian TIFF file of one strip. */
function tiff({ width, height, pixels }, samples, bits) {
  const header = Buffer.alloc(256);
  const tags = Object.entries({
    256: width,
    257: height,
    258: bits,
    259: 1, // no compression
    262: samples > 1 ? 2 : 1, // colour or grey
    273: header.length,
    277: samples,
    278: height,
    279: pixels.length,
    ...(samples === 4 && { 338: 2 }), // straight alpha
  });
  header.write('II*\0\x08');
  header.writeUInt16LE(tags.length, 8);
  tags.forEach(([tag, value], i) => {
    header.writeUInt16LE(Number(tag), 10 + 12 * i);
    header.writeUInt16LE(3, 12 + 12 * i);
    header.writeUInt32LE(1, 14 + 12 * i);
    header.writeUInt16LE(value, 18 + 12 * i);
  });
  return Buffer.concat([header, Buffer.from(pixels)]);
}

const folder = mkdtempSync(join(tmpdir(), 'atf-'));
const pictures = {};

function encode(picture) {
  const key = keyOf(picture);
  if (!pictures[key]) {
    const [samples, bits, options] = INPUTS[picture.format];
    const [input, output] = [join(folder, 'in.tif'), join(folder, 'out.jxr')];
    writeFileSync(input, tiff(picture, samples, bits));
    execFileSync('JxrEncApp', ['-i', input, '-o', output, '-f', ...options.split(' ')]);
    pictures[key] = readFileSync(output, 'base64');
  }
  return Buffer.from(pictures[key], 'base64');
}

try {
  encode(GRADIENT);
  for (const format of Object.keys(FORMATS)) {
    for (const shape of Object.values(SHAPES)) writeAtf({ format, ...shape, mips: true, encode });
  }
} finally {
  rmSync(folder, { recursive: true });
}
writeFileSync(new URL('pictures.json', import.meta.url), `${JSON.stringify(pictures, null, 2)}\n`);
