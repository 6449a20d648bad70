package lime.utils;

import js.lib.Uint32Array as Native;

@:build(pixistage3d.npm.TypedArrays.build("Uint32Array", (_ : Int)))
@:forward
abstract UInt32Array(Native) from Native to Native {}
