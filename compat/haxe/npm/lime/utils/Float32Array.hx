package lime.utils;

import js.lib.Float32Array as Native;

@:build(pixistage3d.npm.TypedArrays.build("Float32Array", (_ : Float)))
@:forward
abstract Float32Array(Native) from Native to Native {}
