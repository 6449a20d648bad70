import { ByteArray as Bytes } from './ByteArray.js';
import { registerClassAlias as registerAlias } from './codecs/amf/classAliases.js';
import { withCodecs } from './codecs/index.js';

export { getClassByAlias } from './codecs/amf/classAliases.js';
export { BitmapData } from './BitmapData.js';
export { CompressionAlgorithm } from './CompressionAlgorithm.js';
export { Endian } from './Endian.js';
export { Matrix } from './Matrix.js';
export { Matrix3D } from './Matrix3D.js';
export { ObjectEncoding } from './ObjectEncoding.js';
export { Orientation3D } from './Orientation3D.js';
export { PerspectiveMatrix3D } from './PerspectiveMatrix3D.js';
export { Point } from './Point.js';
export { Rectangle } from './Rectangle.js';
export { Vector3D } from './Vector3D.js';

/** Flash's growable array of bytes, read and written like a file or as `bytes[i]`. */
export const ByteArray = /* @__PURE__ */ withCodecs(Bytes);
export type ByteArray = Bytes;

/** Names a class, so that `ByteArray.readObject` gives back instances of it, not plain objects. */
export const registerClassAlias = /* @__PURE__ */ withCodecs(registerAlias);
