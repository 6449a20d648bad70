package cases {
    import flash.display.*;
    import flash.display3D.textures.Texture;
    import flash.events.*;
    import flash.external.ExternalInterface;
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
            // { level: 7, list: new <int>[-2] } in AMF 3. Players' saves are kept so, and must always open.
            ExternalInterface.call("localStorage.setItem.bind(localStorage)", "SharedObject / old", "CgsBC2xldmVsBAcJbGlzdA0DAP////4B");
            var old:Object = SharedObject.getLocal("old", "/").data;
            check("a stored save opens", [old.level, (old.list as Vector.<int>)[0]], [7, -2]);
            check("URLVariables", [new URLVariables("a=1%202&b=3").a, String(new URLVariables("a=1%202&b=3"))], ["1 2", "a=1%202&b=3"]);

            var layer:Stage3D = Main.instance.stage.stage3Ds[0];
            when(layer, Event.CONTEXT3D_CREATE, "a context is an EventDispatcher", function ():* {
                var texture:Texture = layer.context3D.createTexture(4, 4, "bgra", false);
                when(texture, Event.TEXTURE_READY, "a texture sends Flash's events", function (event:*):* { return [event is Event, event.target === texture, event.clone().type]; }, [true, true, "textureReady"]);
                texture.uploadFromBitmapDataAsync(new BitmapData(4, 4));
                return Object(layer.context3D) is EventDispatcher;
            }, true);
            layer.requestContext3D();
        }
    }
}
