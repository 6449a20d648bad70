import lime.utils.Float32Array;
import lime.utils.UInt16Array;
import openfl.Vector;
import openfl.display.Sprite;
import openfl.display3D.Context3D;
import openfl.display3D.IndexBuffer3D;
import openfl.events.Event;
import openfl.events.MouseEvent;
import openfl.geom.Matrix3D;
import openfl.geom.Point;
import openfl.geom.Vector3D;
import openfl.text.TextField;
import openfl.text.TextFormat;
import openfl.utils.AGALMiniAssembler;
import openfl.utils.Assets;

/** A textured cube on Stage3D, with a caption from the display list above it. **/
class Main extends Sprite {
	static final VERTEX_SHADER = "
		m44 op, va0, vc0
		mov v0, va1
		dp3 v1, va2, vc6 // how far the normal points away from the viewer
	";
	static final FRAGMENT_SHADER = "
		tex ft0, v0, fs0 <2d, linear, mipnone, clamp>
		mul ft1, v1, fc0
		add ft1, ft1, fc1
		mul oc, ft0, ft1
	";
	/** A face that looks at the viewer gets all the light, and one seen edge on gets 0.3 of it. **/
	static final LIGHT = Vector.ofArray([-0.7, -0.7, -0.7, 0, 0.3, 0.3, 0.3, 1]);

	static inline var DISTANCE = 5;
	static inline var FOCAL_LENGTH = 2;

	var context:Context3D;
	var triangles:IndexBuffer3D;
	/** From the middle of the stage, once the pointer has moved. **/
	var pointer:Point;

	public function new() {
		super();
		addCaption("Move the pointer to turn the cube");
		stage.addEventListener(MouseEvent.MOUSE_MOVE, (event:MouseEvent) -> {
			pointer = new Point(event.stageX - stage.stageWidth / 2, event.stageY - stage.stageHeight / 2);
		});
		stage.stage3Ds[0].addEventListener(Event.CONTEXT3D_CREATE, onContextCreate);
		stage.stage3Ds[0].requestContext3D();
	}

	function addCaption(text:String):Void {
		graphics.beginFill(0x000000, 0.6);
		graphics.drawRect(0, 320, stage.stageWidth, 48);

		var format = new TextFormat("_sans", 22, 0xffffff, true);
		format.align = CENTER;
		var caption = new TextField();
		caption.defaultTextFormat = format;
		caption.selectable = false;
		caption.text = text;
		caption.y = 329;
		caption.width = stage.stageWidth;
		addChild(caption);
	}

	function onContextCreate(event:Event):Void {
		context = stage.stage3Ds[0].context3D;
		context.configureBackBuffer(stage.stageWidth, stage.stageHeight, 4, true, true);
		uploadCube();

		var picture = Assets.getBitmapData("assets/tiles.png");
		var texture = context.createTexture(picture.width, picture.height, BGRA, false);
		texture.uploadFromBitmapData(picture);
		context.setTextureAt(0, texture);

		var program = context.createProgram();
		program.upload(new AGALMiniAssembler().assemble("vertex", VERTEX_SHADER), new AGALMiniAssembler().assemble("fragment", FRAGMENT_SHADER));
		context.setProgram(program);
		context.setProgramConstantsFromVector(FRAGMENT, 0, LIGHT);
		addEventListener(Event.ENTER_FRAME, render);
	}

	/** Each face is the front one, turned. A vertex is a position, a texture coordinate and a normal. **/
	function uploadCube():Void {
		var vertices:Array<Float> = [];
		var indices:Array<Int> = [];
		for (face => angles in [[0, 0], [90, 0], [180, 0], [270, 0], [0, 90], [0, 270]]) {
			var turn = rotation3D(angles[0], angles[1]);
			var normal = turn.transformVector(new Vector3D(0, 0, -1));
			for (uv in [[0, 0], [1, 0], [1, 1], [0, 1]]) {
				var corner = turn.transformVector(new Vector3D(2 * uv[0] - 1, 1 - 2 * uv[1], -1));
				vertices = vertices.concat([corner.x, corner.y, corner.z, uv[0], uv[1], normal.x, normal.y, normal.z]);
			}
			for (corner in [0, 1, 2, 0, 2, 3]) indices.push(4 * face + corner);
		}

		var buffer = context.createVertexBuffer(24, 8);
		buffer.uploadFromTypedArray(new Float32Array(vertices));
		context.setVertexBufferAt(0, buffer, 0, FLOAT_3);
		context.setVertexBufferAt(1, buffer, 3, FLOAT_2);
		context.setVertexBufferAt(2, buffer, 5, FLOAT_3);
		triangles = context.createIndexBuffer(indices.length);
		triangles.uploadFromTypedArray(new UInt16Array(indices));
	}

	function render(event:Event):Void {
		var turn = pointer == null ? rotation3D(30 + openfl.Lib.getTimer() / 30, -25) : rotation3D(-pointer.x / 3, -pointer.y / 3);
		var transform = turn.clone();
		transform.appendTranslation(0, 0, DISTANCE);
		transform.append(perspective(1, 10));

		context.clear(0.16, 0.2, 0.28);
		context.setProgramConstantsFromMatrix(VERTEX, 0, transform, true);
		context.setProgramConstantsFromMatrix(VERTEX, 4, turn, true);
		context.drawTriangles(triangles);
		context.present();
	}

	function rotation3D(yaw:Float, pitch:Float):Matrix3D {
		var matrix = new Matrix3D();
		matrix.appendRotation(yaw, Vector3D.Y_AXIS);
		matrix.appendRotation(pitch, Vector3D.X_AXIS);
		return matrix;
	}

	function perspective(near:Float, far:Float):Matrix3D {
		var depth = far / (far - near);
		return new Matrix3D(Vector.ofArray([
			FOCAL_LENGTH * stage.stageHeight / stage.stageWidth, 0, 0, 0,
			0, FOCAL_LENGTH, 0, 0,
			0, 0, depth, 1,
			0, 0, -near * depth, 0
		]));
	}
}
