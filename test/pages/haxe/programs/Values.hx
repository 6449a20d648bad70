import haxe.Json;
import lime.utils.Float32Array;
import lime.utils.UInt8Array;
import openfl.Vector;
import openfl.display.BitmapData;
import openfl.display.Sprite;
import openfl.display3D.Context3D;
import openfl.display3D.Context3DProfile;
import openfl.display3D.textures.RectangleTexture;
import openfl.display3D.textures.Texture;
import openfl.display3D.textures.TextureBase;
import openfl.errors.ArgumentError;
import openfl.errors.Error;
import openfl.errors.RangeError;
import openfl.events.Event;
import openfl.events.EventDispatcher;
import openfl.geom.Matrix3D;
import openfl.geom.Rectangle;
import openfl.utils.AGALMiniAssembler;
import openfl.utils.ByteArray;

/** Hands OpenFL's and Lime's values to the context, and asks of its objects what engines ask. **/
class Values extends Sprite {
	var context:Context3D;

	public function new() {
		super();
		stage.stage3Ds[0].addEventListener(Event.CONTEXT3D_CREATE, _ -> {
			context = stage.stage3Ds[0].context3D;
			report("driver", context.driverInfo);
			draw();
			reflect();
			fail();
		});
		stage.stage3Ds[0].requestContext3D();
	}

	function report(label:String, value:Dynamic):Void {
		trace(label + " " + Json.stringify(value));
	}

	/** Four stripes, 32 wide: from a BitmapData, a ByteArray, a typed array and a drawn shape. **/
	function draw():Void {
		context.configureBackBuffer(128, 64, 0);
		context.enableErrorChecking = true;
		var textures = [for (_ in 0...4) context.createTexture(1, 1, BGRA, false)];
		textures[0].uploadFromBitmapData(new BitmapData(1, 1, true, 0x80ff0000));
		var bgra = new ByteArray();
		for (byte in [255, 128, 0, 255]) bgra.writeByte(byte);
		textures[1].uploadFromByteArray(bgra, 0);
		textures[2].uploadFromTypedArray(new UInt8Array([0, 255, 0, 255]));
		var shape = new Sprite();
		shape.graphics.beginFill(0xffcc00);
		shape.graphics.drawRect(-4, -4, 8, 8);
		var drawn = new BitmapData(1, 1);
		drawn.draw(shape);
		textures[3].uploadFromBitmapData(drawn);

		var corners = context.createVertexBuffer(4, 2);
		corners.uploadFromTypedArray(new Float32Array([0.0, -1, 0.5, -1, 0.5, 1, 0, 1]));
		context.setVertexBufferAt(0, corners, 0, FLOAT_2);
		var quad = context.createIndexBuffer(6);
		quad.uploadFromVector(Vector.ofArray(([0, 1, 2, 0, 2, 3] : Array<UInt>)), 0, 6);
		var program = context.createProgram();
		program.upload(new AGALMiniAssembler().assemble("vertex", "m44 op, va0, vc0 \n mov v0, va0"),
			new AGALMiniAssembler().assemble("fragment", "tex oc, v0, fs0 <2d>"));
		context.setProgram(program);

		context.clear();
		context.setScissorRectangle(new Rectangle(0, 0, 128, 32));
		for (index => texture in textures) {
			var place = new Matrix3D();
			place.appendTranslation(index / 2 - 1, 0, 0);
			context.setProgramConstantsFromMatrix(VERTEX, 0, place, true);
			context.setTextureAt(0, texture);
			context.drawTriangles(quad);
		}
		var copy = new BitmapData(128, 64, false);
		context.drawToBitmapData(copy);
		context.present();
		report("copy", [copy.getPixel(48, 16), copy.getPixel(48, 48)]);
	}

	function reflect():Void {
		var texture:TextureBase = context.createTexture(1, 1, BGRA, false);
		var byTexture = [texture => "found"];
		report("types", {
			texture: texture is Texture,
			rectangle: texture is RectangleTexture,
			dispatcher: texture is EventDispatcher,
			context: context is Context3D,
			key: byTexture[texture],
			baseline: context.profile == Context3DProfile.BASELINE,
			checking: context.enableErrorChecking,
			usesMemory: context.totalGPUMemory > 0
		});

		addEventListener(Event.TEXTURE_READY, (event:Event) -> report("passed on", event.clone().type));
		texture.addEventListener(Event.TEXTURE_READY, (event:Event) -> dispatchEvent(event));
		Reflect.callMethod(texture, Reflect.field(texture, "uploadFromBitmapDataAsync"), [new BitmapData(1, 1)]);
	}

	function fail():Void {
		function caught(action:() -> Void):String {
			try {
				action();
			} catch (error:RangeError) {
				return 'RangeError ${error.errorID}';
			} catch (error:ArgumentError) {
				return 'ArgumentError ${error.errorID}';
			} catch (error:Error) {
				return 'Error ${error.errorID}';
			}
			return "nothing";
		}
		var disposed = context.createIndexBuffer(3);
		disposed.dispose();
		report("errors", [
			caught(() -> context.setCulling(cast 99)),
			caught(() -> context.setProgramConstantsFromMatrix(VERTEX, 9999, new Matrix3D())),
			caught(() -> context.drawTriangles(disposed))
		]);
	}
}
