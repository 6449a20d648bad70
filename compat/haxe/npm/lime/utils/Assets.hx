package lime.utils;

import lime.graphics.Image;

@:jsRequire("lime/utils/Assets", "default")
extern class Assets {
	static var cache:{version:Int};

	static function getImage(id:String, useCache:Bool = true):Image;
	static function getPath(id:String):String;
	static function getText(id:String):String;
}
