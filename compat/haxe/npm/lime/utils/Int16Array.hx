package lime.utils;

import js.lib.Int16Array as Native;

@:build(pixistage3d.npm.TypedArrays.build("Int16Array", (_ : Int)))
@:forward
abstract Int16Array(Native) from Native to Native {}
