package lime.utils;

import js.lib.Int32Array as Native;

@:build(pixistage3d.npm.TypedArrays.build("Int32Array", (_ : Int)))
@:forward
abstract Int32Array(Native) from Native to Native {}
