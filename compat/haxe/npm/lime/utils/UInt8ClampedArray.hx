package lime.utils;

import js.lib.Uint8ClampedArray as Native;

@:build(pixistage3d.npm.TypedArrays.build("Uint8ClampedArray", (_ : Int)))
@:forward
abstract UInt8ClampedArray(Native) from Native to Native {}
