package cases {
    import flash.display.Bitmap;
    import flash.display.Sprite;
    import flash.media.Sound;
    import flash.text.*;
    import flash.utils.ByteArray;

    public class Embedding {
        [Embed(source="..\Files\DOTS.png")]
        private static const Dots:Class;
        [Embed(source="/files/level.xml", mimeType="application/octet-stream")]
        private var LevelBytes:Class;
        [Embed("../files/level.xml")]
        private static var Level:Class;
        [Embed(source="../files/level.xml", mimeType="application/rss+xml")]
        private static var Feed:Class;
        [Embed(source="../files/beep.mp3")]
        private static const Beep:Class;
        [Embed(source="../files/wide.ttf", fontName="Wide", embedAsCFF="false")]
        private static const Wide:Class;

        [Embed(source="../files/shape.svg")]
        private static const Art:Class;

        public function Embedding() {
            var dots:Bitmap = new Dots();
            check("an image, by a Windows path", [dots.width, dots.bitmapData.getPixel32(0, 0), dots.bitmapData.getPixel(1, 0)], [2, 0xffff0000, 0x0080ff]);
            dots.bitmapData.dispose();
            check("each instance has its own pixels", new Dots().bitmapData.getPixel(0, 0), 0xff0000);
            check("a class that embeds", new Picture().getPixel(1, 0), 0x0080ff);
            var bytes:ByteArray = new LevelBytes();
            check("bytes", [bytes.position, bytes.readUTFBytes(6), XML(bytes).@name], [0, "<level", "café"]);
            check("XML", [String(Level["data"].@name), String(Feed["data"].@name)], ["café", "café"]);
            var beep:Sound = new Beep();
            check("a sound", Math.floor(beep.length / 200), 1);

            var art:Sprite = new Art();
            check("vector art is an empty clip that has a size", [art.numChildren, art.width], [0, 1]);

            var field:TextField = new TextField();
            field.defaultTextFormat = new TextFormat("Wide", 10);
            field.embedFonts = true;
            field.text = "AAA";
            check("a font whose letters are 2 em wide", [Math.round(field.textWidth), Font(new Wide()).fontName], [60, "Wide"]);
        }
    }
}

import flash.display.BitmapData;

[Embed(source="../files/dots.png")]
class Picture extends BitmapData {
    public function Picture() { super(0, 0); }
}
