package {
    import com.adobe.utils.AGALMiniAssembler;
    import com.adobe.utils.PerspectiveMatrix3D;
    import flash.display.BitmapData;
    import flash.display.Sprite;
    import flash.display3D.*;
    import flash.display3D.textures.Texture;
    import flash.events.Event;
    import flash.geom.*;
    import flash.utils.getTimer;

    /** A chequered ball that spins under one light. */
    [SWF(width="640", height="480", frameRate="60", backgroundColor="#101828")]
    public class Main extends Sprite {
        private static const VERTEX:String = [
            "m44 vt0, va0, vc4",         // into the camera's space
            "m44 op, vt0, vc0",
            "m33 vt0.xyz, va0.xyz, vc4", // the normal
            "mov v0, vt0",
            "mov v1, va1"
        ].join("\n");

        private static const FRAGMENT:String = [
            "nrm ft0.xyz, v0.xyz",
            "dp3 ft0.x, ft0.xyz, fc0.xyz",
            "sat ft0.x, ft0.x",
            "mul ft0.x, ft0.x, fc1.x",   // diffuse
            "add ft0.x, ft0.x, fc1.y",   // ambient
            "tex ft1, v1, fs0 <2d, nearest, mipnone, clamp>",
            "mul ft1.xyz, ft1.xyz, ft0.xxx",
            "mov oc, ft1"
        ].join("\n");

        private var context:Context3D;
        private var ball:Sphere;
        private var model:Matrix3D = new Matrix3D();

        public function Main() {
            stage.stage3Ds[0].addEventListener(Event.CONTEXT3D_CREATE, onContext);
            stage.stage3Ds[0].requestContext3D();
        }

        private function onContext(event:Event):void {
            context = stage.stage3Ds[0].context3D;
            context.configureBackBuffer(stage.stageWidth, stage.stageHeight, 4);
            context.setCulling(Context3DTriangleFace.BACK);
            context.setProgram(new AGALMiniAssembler().assemble2(context, 1, VERTEX, FRAGMENT));
            context.setTextureAt(0, createTexture());
            ball = new Sphere(context, 48, 96);

            var projection:PerspectiveMatrix3D = new PerspectiveMatrix3D();
            projection.perspectiveFieldOfViewLH(Math.PI / 4, stage.stageWidth / stage.stageHeight, 0.1, 10);
            context.setProgramConstantsFromMatrix(Context3DProgramType.VERTEX, 0, projection, true);
            context.setProgramConstantsFromVector(Context3DProgramType.FRAGMENT, 0, new <Number>[
                -0.48, 0.6, -0.64, 0, // towards the light
                0.8, 0.2, 0, 0
            ]);
            addEventListener(Event.ENTER_FRAME, render);
        }

        private function createTexture():Texture {
            var bitmap:BitmapData = new BitmapData(16, 8, false);
            for (var y:int = 0; y < bitmap.height; y++) {
                for (var x:int = 0; x < bitmap.width; x++) {
                    bitmap.setPixel(x, y, (x + y) % 2 ? 0xf04030 : 0xfff4e0);
                }
            }
            var texture:Texture =
                context.createTexture(bitmap.width, bitmap.height, Context3DTextureFormat.BGRA, false);
            texture.uploadFromBitmapData(bitmap);
            return texture;
        }

        private function render(event:Event):void {
            model.identity();
            model.appendRotation(getTimer() / 25, Vector3D.Y_AXIS);
            model.appendRotation(-20, Vector3D.Z_AXIS);
            model.appendTranslation(0, 0, 3.2);
            context.setProgramConstantsFromMatrix(Context3DProgramType.VERTEX, 4, model, true);

            context.clear(0.06, 0.09, 0.16);
            ball.draw(context);
            context.present();
        }
    }
}
