package {
    import com.adobe.utils.AGALMiniAssembler;
    import flash.display.BitmapData;
    import flash.display3D.*;
    import flash.display3D.textures.Texture;

    /** Draws the two pictures of sprites.png, in the stage's pixels. */
    public class Sprites {
        public static const STAR:int = 0;
        public static const BASKET:int = 1;
        public static const SIZE:int = 64;

        [Embed(source="sprites.png")]
        private static const Sheet:Class;

        // vc0 holds the sprite's corner and size, and vc1 the picture's on the sheet.
        private static const VERTEX:String = [
            "mov vt0, va0",
            "mul vt0.xy, va0.xy, vc0.zw",
            "add vt0.xy, vt0.xy, vc0.xy",
            "mov op, vt0",
            "mul vt0.xy, va0.xy, vc1.zw",
            "add v0, vt0, vc1"
        ].join("\n");
        private static const FRAGMENT:String = "tex oc, v0, fs0 <2d, linear, mipnone, clamp>";

        private var context:Context3D;
        private var indices:IndexBuffer3D;
        private var constants:Vector.<Number> = new <Number>[0, 0, 0, 0, 0, 0, 0.5, 1];

        public function Sprites(context:Context3D) {
            this.context = context;
            var sheet:BitmapData = new Sheet().bitmapData;
            var texture:Texture =
                context.createTexture(sheet.width, sheet.height, Context3DTextureFormat.BGRA, false);
            texture.uploadFromBitmapData(sheet);

            var corners:VertexBuffer3D = context.createVertexBuffer(4, 2);
            corners.uploadFromVector(new <Number>[0, 0, 1, 0, 1, 1, 0, 1], 0, 4);
            indices = context.createIndexBuffer(6);
            indices.uploadFromVector(new <uint>[0, 1, 2, 0, 2, 3], 0, 6);

            context.setProgram(new AGALMiniAssembler().assemble2(context, 1, VERTEX, FRAGMENT));
            context.setTextureAt(0, texture);
            context.setVertexBufferAt(0, corners, 0, Context3DVertexBufferFormat.FLOAT_2);
            context.setBlendFactors(Context3DBlendFactor.ONE, Context3DBlendFactor.ONE_MINUS_SOURCE_ALPHA);
        }

        /** Draws a picture with its centre at x and y. */
        public function draw(picture:int, x:Number, y:Number):void {
            constants[0] = (2 * x - SIZE) / context.backBufferWidth - 1;
            constants[1] = 1 - (2 * y - SIZE) / context.backBufferHeight;
            constants[2] = 2 * SIZE / context.backBufferWidth;
            constants[3] = -2 * SIZE / context.backBufferHeight;
            constants[4] = picture / 2;
            context.setProgramConstantsFromVector(Context3DProgramType.VERTEX, 0, constants);
            context.drawTriangles(indices);
        }
    }
}
