package lime.utils;

import js.lib.Int8Array as Native;

@:build(pixistage3d.npm.TypedArrays.build("Int8Array", (_ : Int)))
@:forward
abstract Int8Array(Native) from Native to Native {}
