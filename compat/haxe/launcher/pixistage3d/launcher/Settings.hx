package pixistage3d.launcher;

typedef Asset = {id:String, url:String};
typedef FontAsset = Asset & {names:Array<String>, ascender:Int, descender:Int, unitsPerEM:Int};

/** What the command writes to lib/settings.js. **/
@:native("pixiStage3DSettings")
extern class Settings {
	static final width:Int;
	static final height:Int;
	static final color:Int;
	static final frameRate:Int;

	static final images:Array<Asset>;
	static final texts:Array<Asset>;
	static final binaries:Array<Asset>;
	static final sounds:Array<{id:String, urls:Array<String>}>;
	static final fonts:Array<FontAsset>;
}
