package pixistage3d;

#if macro
import haxe.io.Path;
import haxe.macro.Compiler;
import haxe.macro.Context;
import sys.FileSystem;
import sys.io.File;

/** What `-lib pixi-stage3d` does to a build. **/
@:noCompletion
class Build {
	static inline var DECODERS = "atf-decoders.js";

	/** Puts Pixi and the overlay into a build for the browser, and leaves any other alone. **/
	public static function addOverlay():Void {
		if (!Context.defined("js") || Context.defined("nodejs") || Context.defined("display")) return;

		Compiler.include("pixistage3d.boot");
		// The overlay calls into these, where dead code elimination cannot see it.
		for (name in ["openfl.display.Stage3D", "openfl.events.Event", "openfl.events.ErrorEvent"]) {
			Compiler.addGlobalMetadata(name, "@:keep", false);
		}
		if (!Context.defined("pixi-stage3d-external")) embedScripts();
	}

	static function embedScripts():Void {
		var thisFile = FileSystem.fullPath(Context.resolvePath("pixistage3d/Build.hx"));
		var ownFolder = Path.normalize(Path.directory(thisFile) + "/../../../..");
		var pixi = find("node_modules/pixi.js/dist/pixi.min.js", [Sys.getCwd(), ownFolder]);
		if (pixi == null) fail("Pixi was not found. Install it with: npm install pixi.js");
		var overlay = ownFolder + "/dist/pixi-stage3d-openfl.js";
		if (!FileSystem.exists(overlay)) {
			fail('$overlay is missing. Give "haxelib dev" the folder node_modules/pixi-stage3d/compat/haxe.');
		}

		Compiler.includeFile(pixi);
		Compiler.includeFile(overlay);
		Context.onAfterGenerate(() -> {
			var beside = Path.join([Path.directory(Compiler.getOutput()), DECODERS]);
			File.copy('$ownFolder/dist/$DECODERS', beside);
		});
	}

	/** Looks for `path` in each of the folders and in those above it, as Node does. **/
	static function find(path:String, folders:Array<String>):Null<String> {
		for (start in folders) {
			var names = Path.normalize(start).split("/");
			while (names.length > 0) {
				var file = names.join("/") + "/" + path;
				if (FileSystem.exists(file)) return file;
				names.pop();
			}
		}
		return null;
	}

	static function fail(message:String):Void {
		Context.fatalError('pixi-stage3d: $message', Context.currentPos());
	}
}
#end
