import openfl.Vector;
import openfl.display.Sprite;
import openfl.display3D.Context3D;
import openfl.display3D.Context3DBlendFactor;
import openfl.display3D.IndexBuffer3D;
import openfl.events.Event;
import openfl.text.TextField;
import openfl.text.TextFormat;
import openfl.utils.AGALMiniAssembler;

/** One source colour on one destination colour: a row for each source factor, a column for each destination factor. **/
class Main extends Sprite {
	static final FACTORS:Array<{label:String, value:Context3DBlendFactor}> = [
		{label: "0", value: ZERO},
		{label: "1", value: ONE},
		{label: "S", value: SOURCE_COLOR},
		{label: "1-S", value: ONE_MINUS_SOURCE_COLOR},
		{label: "Sa", value: SOURCE_ALPHA},
		{label: "1-Sa", value: ONE_MINUS_SOURCE_ALPHA},
		{label: "Da", value: DESTINATION_ALPHA},
		{label: "1-Da", value: ONE_MINUS_DESTINATION_ALPHA},
		{label: "D", value: DESTINATION_COLOR},
		{label: "1-D", value: ONE_MINUS_DESTINATION_COLOR}
	];
	static final SOURCE = Vector.ofArray([0.6, 0.36, 0.16, 0.42]);
	static final DESTINATION = Vector.ofArray([0.24, 0.48, 0.75, 0.68]);

	static inline var LEFT = 64;
	static inline var TOP = 64;
	static inline var CELL_WIDTH = 56;
	static inline var CELL_HEIGHT = 40;

	var context:Context3D;
	var quad:IndexBuffer3D;

	public function new() {
		super();
		addLabel("Source factors go down, and destination factors across", LEFT, 10, 10 * CELL_WIDTH);
		for (index => factor in FACTORS) {
			addLabel(factor.label, LEFT + index * CELL_WIDTH, TOP - 24, CELL_WIDTH);
			addLabel(factor.label, 0, TOP + index * CELL_HEIGHT + 10, LEFT);
		}
		stage.stage3Ds[0].addEventListener(Event.CONTEXT3D_CREATE, onContextCreate);
		stage.stage3Ds[0].requestContext3D();
	}

	function addLabel(text:String, x:Float, y:Float, width:Float):Void {
		var format = new TextFormat("_sans", 14, 0xffffff);
		format.align = CENTER;
		var label = new TextField();
		label.defaultTextFormat = format;
		label.selectable = false;
		label.text = text;
		label.x = x;
		label.y = y;
		label.width = width;
		label.height = 22;
		addChild(label);
	}

	function onContextCreate(event:Event):Void {
		context = stage.stage3Ds[0].context3D;
		context.configureBackBuffer(stage.stageWidth, stage.stageHeight, 0, false, true);

		var corners = context.createVertexBuffer(4, 2);
		corners.uploadFromVector(Vector.ofArray([0.0, 0, 1, 0, 1, 1, 0, 1]), 0, 4);
		context.setVertexBufferAt(0, corners, 0, FLOAT_2);
		quad = context.createIndexBuffer(6);
		quad.uploadFromVector(Vector.ofArray(([0, 1, 2, 0, 2, 3] : Array<UInt>)), 0, 6);

		var program = context.createProgram();
		program.upload(new AGALMiniAssembler().assemble("vertex", "mul vt0, va0, vc0 \n add op, vt0, vc1"),
			new AGALMiniAssembler().assemble("fragment", "mov oc, fc0"));
		context.setProgram(program);
		addEventListener(Event.ENTER_FRAME, render);
	}

	function render(event:Event):Void {
		context.clear(0.08, 0.09, 0.11);
		for (row => source in FACTORS) {
			for (column => destination in FACTORS) {
				context.setBlendFactors(ONE, ZERO);
				fillCell(column, row, 1, DESTINATION);
				context.setBlendFactors(source.value, destination.value);
				fillCell(column, row, 6, SOURCE);
			}
		}
		context.present();
	}

	function fillCell(column:Int, row:Int, inset:Int, color:Vector<Float>):Void {
		var across = 2 / stage.stageWidth;
		var down = -2 / stage.stageHeight;
		var size = [(CELL_WIDTH - 2 * inset) * across, (CELL_HEIGHT - 2 * inset) * down, 0, 0];
		var corner = [(LEFT + column * CELL_WIDTH + inset) * across - 1, (TOP + row * CELL_HEIGHT + inset) * down + 1, 0, 1];
		context.setProgramConstantsFromVector(VERTEX, 0, Vector.ofArray(size.concat(corner)));
		context.setProgramConstantsFromVector(FRAGMENT, 0, color);
		context.drawTriangles(quad);
	}
}
