package lime.graphics;

import lime.utils.UInt8Array;

/** The part of Lime's Image that programs use to get at pixels. Colours are 0xRRGGBBAA. **/
@:jsRequire("lime/graphics/Image", "default")
extern class Image {
	var width:Int;
	var height:Int;
	var data(get, never):UInt8Array;
	var premultiplied(get, set):Bool;

	function new(?buffer:Dynamic, offsetX:Int = 0, offsetY:Int = 0, width:Int = -1, height:Int = -1, ?color:Int);
	function clone():Image;
	function getPixel32(x:Int, y:Int):Int;
	function setPixel32(x:Int, y:Int, color:Int):Void;
	function resize(width:Int, height:Int):Void;

	private function get_data():UInt8Array;
	private function get_premultiplied():Bool;
	private function set_premultiplied(value:Bool):Bool;
}
