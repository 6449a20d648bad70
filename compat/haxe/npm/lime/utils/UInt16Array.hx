package lime.utils;

import js.lib.Uint16Array as Native;

@:build(pixistage3d.npm.TypedArrays.build("Uint16Array", (_ : Int)))
@:forward
abstract UInt16Array(Native) from Native to Native {}
