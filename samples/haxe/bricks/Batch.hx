import openfl.Vector;
import openfl.display3D.Context3D;
import openfl.display3D.IndexBuffer3D;
import openfl.display3D.VertexBuffer3D;
import openfl.geom.Rectangle;
import openfl.utils.AGALMiniAssembler;

/** Draws a frame's coloured rectangles in one call. **/
class Batch {
	static inline var CAPACITY = 64;
	/** x, y, red, green, blue. **/
	static inline var VERTEX_SIZE = 5;

	final context:Context3D;
	final vertices:VertexBuffer3D;
	final indices:IndexBuffer3D;
	final data = new Vector<Float>(4 * CAPACITY * VERTEX_SIZE);
	var count = 0;

	public function new(context:Context3D, width:Int, height:Int) {
		this.context = context;
		vertices = context.createVertexBuffer(4 * CAPACITY, VERTEX_SIZE, DYNAMIC_DRAW);
		context.setVertexBufferAt(0, vertices, 0, FLOAT_2);
		context.setVertexBufferAt(1, vertices, 2, FLOAT_3);

		var corners:Array<UInt> = [for (quad in 0...CAPACITY) for (corner in [0, 1, 2, 2, 1, 3]) 4 * quad + corner];
		indices = context.createIndexBuffer(corners.length);
		indices.uploadFromVector(Vector.ofArray(corners), 0, corners.length);

		var program = context.createProgram();
		program.upload(new AGALMiniAssembler().assemble("vertex", "mul vt0, va0, vc0 \n add op, vt0, vc1 \n mov v0, va1"),
			new AGALMiniAssembler().assemble("fragment", "mov oc, v0"));
		context.setProgram(program);
		context.setProgramConstantsFromVector(VERTEX, 0, Vector.ofArray([2 / width, -2 / height, 0, 0, -1, 1, 0, 1]));
	}

	public function add(box:Rectangle, color:Int):Void {
		var at = 4 * VERTEX_SIZE * count++;
		for (corner in 0...4) {
			data[at++] = corner % 2 == 0 ? box.left : box.right;
			data[at++] = corner < 2 ? box.top : box.bottom;
			data[at++] = (color >> 16 & 0xff) / 255;
			data[at++] = (color >> 8 & 0xff) / 255;
			data[at++] = (color & 0xff) / 255;
		}
	}

	public function present():Void {
		vertices.uploadFromVector(data, 0, 4 * CAPACITY);
		context.clear(0.08, 0.09, 0.11);
		context.drawTriangles(indices, 0, 2 * count);
		context.present();
		count = 0;
	}
}
