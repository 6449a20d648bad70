package lime.utils;

import js.lib.Float64Array as Native;

@:build(pixistage3d.npm.TypedArrays.build("Float64Array", (_ : Float)))
@:forward
abstract Float64Array(Native) from Native to Native {}
