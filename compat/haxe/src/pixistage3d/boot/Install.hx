package pixistage3d.boot;

#if js
import haxe.macro.Compiler;
import js.Syntax;

/** Installs the overlay once every class exists, and before any of the game has run. **/
@:keep
@:noCompletion
class Install {
	static function __init__():Void {
		// Lime's threads run the whole program again in a worker, which has no stage.
		if (js.Browser.supported) install();
	}

	static function install():Void {
		// Lime wraps the program in a function, which would keep an embedded Pixi from the page.
		Syntax.code("window.PIXI = window.PIXI || PIXI");

		var classes = {
			display: {
				#if lime
				Application: openfl.display.Application,
				#end
				BitmapData: openfl.display.BitmapData,
				Stage3D: openfl.display.Stage3D
			},
			display3D: {
				Context3D: openfl.display3D.Context3D,
				IndexBuffer3D: openfl.display3D.IndexBuffer3D,
				Program3D: openfl.display3D.Program3D,
				VertexBuffer3D: openfl.display3D.VertexBuffer3D,
				textures: {
					CubeTexture: openfl.display3D.textures.CubeTexture,
					RectangleTexture: openfl.display3D.textures.RectangleTexture,
					Texture: openfl.display3D.textures.Texture,
					TextureBase: openfl.display3D.textures.TextureBase,
					VideoTexture: openfl.display3D.textures.VideoTexture
				}
			},
			errors: {
				ArgumentError: openfl.errors.ArgumentError,
				EOFError: openfl.errors.EOFError,
				Error: openfl.errors.Error,
				IllegalOperationError: openfl.errors.IllegalOperationError,
				IOError: openfl.errors.IOError,
				RangeError: openfl.errors.RangeError,
				TypeError: openfl.errors.TypeError
			},
			events: {
				ErrorEvent: openfl.events.ErrorEvent,
				Event: openfl.events.Event,
				EventDispatcher: openfl.events.EventDispatcher
			},
			version: Compiler.getDefine("openfl")
		};
		var options = {strict: #if pixi_stage3d_strict true #else false #end};
		Syntax.code("PixiStage3DOpenFL.installStage3D({0}, {1})", classes, options);
	}
}
#end
