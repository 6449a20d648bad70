package {
    import flash.display.Sprite;
    import flash.display3D.Context3D;
    import flash.events.*;
    import flash.geom.Point;
    import flash.text.*;
    import flash.ui.Keyboard;
    import flash.utils.getTimer;

    /** Catch the falling stars. The arrow keys or the mouse move the basket. */
    [SWF(width="640", height="480", frameRate="60", backgroundColor="#141e3c")]
    public class Main extends Sprite {
        private static const BASKET_Y:int = 440;
        /** In pixels a second. */
        private static const BASKET_SPEED:Number = 520;

        private var context:Context3D;
        private var sprites:Sprites;
        private var board:TextField = new TextField();

        private var basketX:Number = stage.stageWidth / 2;
        private var stars:Vector.<Point> = new <Point>[new Point(basketX, 200)];
        private var held:Object = {};
        private var score:int;
        private var missed:int;
        private var lastTime:int;

        public function Main() {
            board.defaultTextFormat = new TextFormat("_sans", 24, 0xffffff, true);
            board.autoSize = TextFieldAutoSize.LEFT;
            board.selectable = false;
            board.x = board.y = 12;
            addChild(board);
            showScore();

            stage.addEventListener(KeyboardEvent.KEY_DOWN, onKey);
            stage.addEventListener(KeyboardEvent.KEY_UP, onKey);
            stage.addEventListener(MouseEvent.MOUSE_MOVE, onMouseMove);
            stage.stage3Ds[0].addEventListener(Event.CONTEXT3D_CREATE, onContext);
            stage.stage3Ds[0].requestContext3D();
        }

        private function onContext(event:Event):void {
            context = stage.stage3Ds[0].context3D;
            context.configureBackBuffer(stage.stageWidth, stage.stageHeight, 0, false);
            sprites = new Sprites(context);
            lastTime = getTimer();
            addEventListener(Event.ENTER_FRAME, onFrame);
        }

        private function onKey(event:KeyboardEvent):void {
            held[event.keyCode] = event.type == KeyboardEvent.KEY_DOWN;
        }

        private function onMouseMove(event:MouseEvent):void {
            basketX = event.stageX;
        }

        private function onFrame(event:Event):void {
            var seconds:Number = Math.min(getTimer() - lastTime, 50) / 1000;
            lastTime = getTimer();
            moveBasket(seconds);
            moveStars(seconds);

            context.clear(0.08, 0.12, 0.24);
            for each (var star:Point in stars) sprites.draw(Sprites.STAR, star.x, star.y);
            sprites.draw(Sprites.BASKET, basketX, BASKET_Y);
            context.present();
        }

        private function moveBasket(seconds:Number):void {
            if (held[Keyboard.LEFT]) basketX -= BASKET_SPEED * seconds;
            if (held[Keyboard.RIGHT]) basketX += BASKET_SPEED * seconds;
            var margin:int = Sprites.SIZE / 2;
            basketX = Math.max(margin, Math.min(basketX, stage.stageWidth - margin));
        }

        private function moveStars(seconds:Number):void {
            for each (var star:Point in stars) star.y += (140 + 6 * score) * seconds;
            if (stars[stars.length - 1].y > 130) {
                stars.push(new Point(40 + Math.random() * (stage.stageWidth - 80), -Sprites.SIZE / 2));
            }

            var lowest:Point = stars[0];
            if (lowest.y < BASKET_Y - 20) return;
            if (Math.abs(lowest.x - basketX) < 44) score++;
            else if (lowest.y > stage.stageHeight + Sprites.SIZE / 2) missed++;
            else return;
            stars.shift();
            showScore();
        }

        private function showScore():void {
            board.text = "Score " + score + "   Missed " + missed;
        }
    }
}
