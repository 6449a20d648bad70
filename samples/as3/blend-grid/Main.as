package {
    import com.adobe.utils.AGALMiniAssembler;
    import flash.display.Sprite;
    import flash.display3D.*;
    import flash.events.Event;
    import flash.text.TextField;
    import flash.text.TextFormat;

    /** An orange square over a blue one, with every source factor (rows) and destination factor. */
    [SWF(width="640", height="480", frameRate="30", backgroundColor="#181c24")]
    public class Main extends Sprite {
        private static const FACTORS:Array = [
            Context3DBlendFactor.ZERO,
            Context3DBlendFactor.ONE,
            Context3DBlendFactor.SOURCE_COLOR,
            Context3DBlendFactor.ONE_MINUS_SOURCE_COLOR,
            Context3DBlendFactor.SOURCE_ALPHA,
            Context3DBlendFactor.ONE_MINUS_SOURCE_ALPHA,
            Context3DBlendFactor.DESTINATION_COLOR,
            Context3DBlendFactor.ONE_MINUS_DESTINATION_COLOR,
            Context3DBlendFactor.DESTINATION_ALPHA,
            Context3DBlendFactor.ONE_MINUS_DESTINATION_ALPHA
        ];
        private static const LABELS:Array =
            ["0", "1", "Sc", "1-Sc", "Sa", "1-Sa", "Dc", "1-Dc", "Da", "1-Da"];

        private static const SOURCE:Vector.<Number> = new <Number>[0.9, 0.5, 0.1, 0.6];
        private static const DESTINATION:Vector.<Number> = new <Number>[0.2, 0.4, 0.8, 0.75];

        private static const LEFT:int = 60;
        private static const TOP:int = 36;
        private static const COLUMN:int = 57;
        private static const ROW:int = 44;

        private var context:Context3D;
        private var corners:VertexBuffer3D;
        private var indices:IndexBuffer3D;
        private var place:Vector.<Number> = new <Number>[0, 0, 0, 1, 0, 0, 0, 0];

        public function Main() {
            for (var i:int = 0; i < LABELS.length; i++) {
                addLabel(LABELS[i], LEFT + i * COLUMN, 10);
                addLabel(LABELS[i], 10, TOP + i * ROW + 8);
            }
            stage.stage3Ds[0].addEventListener(Event.CONTEXT3D_CREATE, onContext);
            stage.stage3Ds[0].requestContext3D();
        }

        private function addLabel(text:String, x:int, y:int):void {
            var label:TextField = new TextField();
            label.defaultTextFormat = new TextFormat("_sans", 13, 0xdde3ee);
            label.selectable = false;
            label.text = text;
            label.x = x;
            label.y = y;
            addChild(label);
        }

        private function onContext(event:Event):void {
            context = stage.stage3Ds[0].context3D;
            context.configureBackBuffer(stage.stageWidth, stage.stageHeight, 0, false);

            corners = context.createVertexBuffer(4, 2);
            corners.uploadFromVector(new <Number>[0, 0, 1, 0, 1, 1, 0, 1], 0, 4);
            indices = context.createIndexBuffer(6);
            indices.uploadFromVector(new <uint>[0, 1, 2, 0, 2, 3], 0, 6);

            // vc0 holds a square's size, and vc1 its corner.
            var vertex:String = "mul vt0, va0, vc0 \n add op, vt0, vc1";
            context.setProgram(new AGALMiniAssembler().assemble2(context, 1, vertex, "mov oc, fc0"));
            addEventListener(Event.ENTER_FRAME, render);
        }

        private function render(event:Event):void {
            context.clear(0.1, 0.11, 0.14);
            context.setVertexBufferAt(0, corners, 0, Context3DVertexBufferFormat.FLOAT_2);
            for (var row:int = 0; row < FACTORS.length; row++) {
                for (var column:int = 0; column < FACTORS.length; column++) {
                    var x:int = LEFT + column * COLUMN;
                    var y:int = TOP + row * ROW;
                    context.setBlendFactors(Context3DBlendFactor.ONE, Context3DBlendFactor.ZERO);
                    drawSquare(x, y, DESTINATION);
                    context.setBlendFactors(FACTORS[row], FACTORS[column]);
                    drawSquare(x + 12, y + 8, SOURCE);
                }
            }
            context.present();
        }

        private function drawSquare(x:int, y:int, color:Vector.<Number>):void {
            place[0] = 2 * 36 / stage.stageWidth;
            place[1] = -2 * 30 / stage.stageHeight;
            place[4] = 2 * x / stage.stageWidth - 1;
            place[5] = 1 - 2 * y / stage.stageHeight;
            context.setProgramConstantsFromVector(Context3DProgramType.VERTEX, 0, place);
            context.setProgramConstantsFromVector(Context3DProgramType.FRAGMENT, 0, color);
            context.drawTriangles(indices);
        }
    }
}
