package cases {
    import flash.display.*;
    import flash.events.*;
    import flash.net.*;
    import flash.utils.*;

    public class Loading {
        public function Loading() {
            var text:URLLoader = new URLLoader(new URLRequest("files/level.xml"));
            when(text, Event.COMPLETE, "a file that a string names is copied and loads", function ():* { return XML(text.data).@name + ""; }, "café");
            var lost:URLLoader = new URLLoader(new URLRequest("files/lost.xml"));
            when(lost, IOErrorEvent.IO_ERROR, "a lost file is 2032", function (event:IOErrorEvent):* { return event.errorID; }, 2032);
            var image:Loader = new Loader();
            image.load(new URLRequest("files/dots.png"));
            when(image.contentLoaderInfo, Event.COMPLETE, "an image loads", function ():* { return Bitmap(image.content).bitmapData.getPixel(1, 0); }, 0x0080ff);

            var source:BitmapData = new BitmapData(3, 2, false, 0x123456);
            var decoded:Loader = new Loader();
            decoded.loadBytes(source.encode(source.rect, new PNGEncoderOptions()));
            when(decoded.contentLoaderInfo, Event.COMPLETE, "a PNG is encoded and decoded", function ():* { return Bitmap(decoded.content).bitmapData.getPixel(2, 1); }, 0x123456);

            var timer:Timer = new Timer(10, 3), start:int = getTimer();
            timer.start();
            when(timer, TimerEvent.TIMER_COMPLETE, "a Timer counts", function ():* { return [timer.currentCount, getTimer() > start]; }, [3, true]);
            var saved:SharedObject = SharedObject.getLocal("game");
            saved.data.score = 5;
            check("a SharedObject is saved", [saved.flush(), saved.size > 0], [SharedObjectFlushStatus.FLUSHED, true]);
            check("URLVariables", [new URLVariables("a=1%202&b=3").a, String(new URLVariables("a=1%202&b=3"))], ["1 2", "a=1%202&b=3"]);
        }

        private function when(source:IEventDispatcher, type:String, behaviour:String, read:Function, expected:*):void {
            Main.pending++;
            source.addEventListener(type, function (event:Event):void {
                Main.pending--;
                Main.topic = "Loading";
                check(behaviour, read.length > 0 ? read(event) : read(), expected);
            });
        }
    }
}
