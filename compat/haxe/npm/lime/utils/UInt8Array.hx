package lime.utils;

import js.lib.Uint8Array as Native;

@:build(pixistage3d.npm.TypedArrays.build("Uint8Array", (_ : Int)))
@:forward
abstract UInt8Array(Native) from Native to Native {}
