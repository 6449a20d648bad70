package cases {
    import flash.display.BitmapData;
    import flash.geom.*;

    public class Bitmaps {
        public function Bitmaps() {
            var grain:BitmapData = new BitmapData(1, 1);
            grain.noise(0);
            var powers:Array = [16807, 16807 * 16807, 16807 * 16807 * 16807 % 0x7fffffff];
            check("noise follows Park and Miller", grain.getPixel(0, 0), powers[0] % 256 << 16 | powers[1] % 256 << 8 | powers[2] % 256);
            grain.noise(1, 10, 19, 7, true);
            check("grey noise stays in its range", grain.getPixel32(0, 0), 0xff111111);

            check("a matrix as text", new Matrix().toString(), "(a=1, b=0, c=0, d=1, tx=0, ty=0)");

            var dot:BitmapData = new BitmapData(3, 3, true, 0);
            dot.setPixel32(2, 1, 0x80000000);
            var at:Point = new Point(10, 10);
            check("a point hits at the threshold", [dot.hitTest(at, 128, new Point(12, 11)), dot.hitTest(at, 129, new Point(12, 11))], [true, false]);
            check("a rectangle hits", [dot.hitTest(at, 1, new Rectangle(11, 11, 9, 1)), dot.hitTest(at, 1, new Rectangle(0, 0, 12, 99))], [true, false]);
            check("bitmaps hit where both are solid", [dot.hitTest(at, 1, dot, at), dot.hitTest(at, 1, dot, new Point(11, 10))], [true, false]);
        }
    }
}
