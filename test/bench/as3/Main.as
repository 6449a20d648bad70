package {
	import com.adobe.utils.AGALMiniAssembler;
	import flash.display.Sprite;
	import flash.display3D.*;
	import flash.events.Event;
	import flash.geom.Matrix3D;

	/** The benchmark's first scene. */
	public class Main extends Sprite {
		private static const SIZE:int = 512;
		private static const COUNT:int = 5000;

		private const matrices:Vector.<Matrix3D> = new <Matrix3D>[];
		private const colors:Vector.<Vector.<Number>> = new Vector.<Vector.<Number>>();
		private var context:Context3D;
		private var program:Program3D;
		private var corners:VertexBuffer3D;
		private var indices:IndexBuffer3D;

		public function Main() {
			for (var i:int = 0; i < COUNT; i++) {
				var matrix:Matrix3D = new Matrix3D();
				matrix.appendScale(8 / SIZE, 8 / SIZE, 1);
				matrix.appendTranslation(i * 37 % 503 * 2 / SIZE - 1, i * 101 % 499 * 2 / SIZE - 1, 0.5);
				matrices.push(matrix);
				colors.push(new <Number>[i % 7 / 7, i % 11 / 11, i % 13 / 13, 0.75]);
			}
			stage.stage3Ds[0].addEventListener(Event.CONTEXT3D_CREATE, onContextCreate);
			stage.stage3Ds[0].requestContext3D();
		}

		private function onContextCreate(event:Event):void {
			context = stage.stage3Ds[0].context3D;
			context.configureBackBuffer(SIZE, SIZE, 0, false);
			program = context.createProgram();
			program.upload(
				new AGALMiniAssembler().assemble(Context3DProgramType.VERTEX, "m44 op, va0, vc0"),
				new AGALMiniAssembler().assemble(Context3DProgramType.FRAGMENT, "mov oc, fc0"));
			corners = context.createVertexBuffer(4, 2);
			corners.uploadFromVector(new <Number>[0, 0, 1, 0, 1, 1, 0, 1], 0, 4);
			indices = context.createIndexBuffer(6);
			indices.uploadFromVector(new <uint>[0, 1, 2, 0, 2, 3], 0, 6);
			addEventListener(Event.ENTER_FRAME, draw);
			trace("ready");
		}

		private function draw(event:Event):void {
			context.clear(0, 0, 0, 1);
			for (var i:int = 0; i < COUNT; i++) {
				context.setProgram(program);
				context.setVertexBufferAt(0, corners, 0, Context3DVertexBufferFormat.FLOAT_2);
				context.setBlendFactors(Context3DBlendFactor.ONE, Context3DBlendFactor.ONE_MINUS_SOURCE_ALPHA);
				context.setProgramConstantsFromMatrix(Context3DProgramType.VERTEX, 0, matrices[i], true);
				context.setProgramConstantsFromVector(Context3DProgramType.FRAGMENT, 0, colors[i]);
				context.drawTriangles(indices);
			}
			context.present();
		}
	}
}
