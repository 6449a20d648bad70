import openfl.Vector;
import openfl.display.Sprite;
import openfl.display3D.Context3D;
import openfl.display3D.IndexBuffer3D;
import openfl.display3D.Program3D;
import openfl.display3D.VertexBuffer3D;
import openfl.events.Event;
import openfl.geom.Matrix3D;
import openfl.utils.AGALMiniAssembler;

/** The benchmark's first scene. **/
class Main extends Sprite {
	static inline var SIZE = 512;
	static inline var COUNT = 5000;

	final matrices:Array<Matrix3D> = [];
	final colors:Array<Vector<Float>> = [];
	var context:Context3D;
	var program:Program3D;
	var corners:VertexBuffer3D;
	var indices:IndexBuffer3D;

	public function new() {
		super();
		for (i in 0...COUNT) {
			final matrix = new Matrix3D();
			matrix.appendScale(8 / SIZE, 8 / SIZE, 1);
			matrix.appendTranslation(i * 37 % 503 * 2 / SIZE - 1, i * 101 % 499 * 2 / SIZE - 1, 0.5);
			matrices.push(matrix);
			colors.push(Vector.ofArray([i % 7 / 7, i % 11 / 11, i % 13 / 13, 0.75]));
		}
		stage.stage3Ds[0].addEventListener(Event.CONTEXT3D_CREATE, onContextCreate);
		stage.stage3Ds[0].requestContext3D();
	}

	function onContextCreate(_:Event):Void {
		context = stage.stage3Ds[0].context3D;
		context.configureBackBuffer(SIZE, SIZE, 0, false);
		program = context.createProgram();
		program.upload(new AGALMiniAssembler().assemble("vertex", "m44 op, va0, vc0"), new AGALMiniAssembler().assemble("fragment", "mov oc, fc0"));
		corners = context.createVertexBuffer(4, 2);
		corners.uploadFromVector(Vector.ofArray([0.0, 0, 1, 0, 1, 1, 0, 1]), 0, 4);
		indices = context.createIndexBuffer(6);
		indices.uploadFromVector(Vector.ofArray(([0, 1, 2, 0, 2, 3] : Array<UInt>)), 0, 6);
		addEventListener(Event.ENTER_FRAME, draw);
		trace("ready");
	}

	function draw(_:Event):Void {
		context.clear(0, 0, 0, 1);
		for (i in 0...COUNT) {
			context.setProgram(program);
			context.setVertexBufferAt(0, corners, 0, FLOAT_2);
			context.setBlendFactors(ONE, ONE_MINUS_SOURCE_ALPHA);
			context.setProgramConstantsFromMatrix(VERTEX, 0, matrices[i], true);
			context.setProgramConstantsFromVector(FRAGMENT, 0, colors[i]);
			context.drawTriangles(indices);
		}
		context.present();
	}
}
