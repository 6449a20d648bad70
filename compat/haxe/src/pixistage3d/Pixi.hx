package pixistage3d;

#if js
import js.lib.Promise;
import openfl.display.Stage;

/** The way to Pixi, for a game that is moving over to it. The rest of Pixi is the global `PIXI`. **/
class Pixi {
	/** The `WebGLRenderer` that draws the stage's 3D layers. **/
	public static function renderer(stage:Stage):Promise<Dynamic> {
		return js.Syntax.code("PixiStage3DOpenFL.pixiRenderer({0})", stage);
	}
}
#end
