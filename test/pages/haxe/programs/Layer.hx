import haxe.Json;
import openfl.display.Sprite;
import openfl.events.Event;
import openfl.events.MouseEvent;

/** A red 3D layer that leaves 20 pixels of the stage free, under a blue square. **/
@:keep
class Layer extends Sprite {
	public function new() {
		super();
		graphics.beginFill(0x0000ff);
		graphics.drawRect(0, 0, 20, 20);
		stage.addEventListener(MouseEvent.CLICK, (event:MouseEvent) -> report("click", [event.stageX, event.stageY]));
		stage.stage3Ds[0].addEventListener(Event.CONTEXT3D_CREATE, _ -> {
			report("driver", stage.stage3Ds[0].context3D.driverInfo);
			addEventListener(Event.ENTER_FRAME, render);
			#if pixi_stage3d
			pixistage3d.Pixi.renderer(stage).then(renderer -> report("pixi", [renderer.name, renderer.resolution]));
			#end
		});
		stage.stage3Ds[0].requestContext3D();
	}

	function report(label:String, value:Dynamic):Void {
		trace(label + " " + Json.stringify(value));
	}

	function render(event:Event):Void {
		var context = stage.stage3Ds[0].context3D;
		context.configureBackBuffer(stage.stageWidth - 20, stage.stageHeight - 20, 0, true, true);
		context.clear(1, 0, 0);
		context.present();
	}
}
