package cases {
    import flash.display.Stage3D;
    import flash.geom.*;
    import kinds.*;

    public class Vectors {
        public function Vectors() {
            var whole:Vector.<int> = new Vector.<int>(2);
            whole.push(2.9, "4");
            whole.length = 5;
            check("elements are coerced, and start at their default", whole.join(), "0,0,2,4,0");
            check("conversion", Vector.<uint>([-1, 1.5]).join(), "4294967295,1");
            check("objects start as null", new Vector.<Base>(1)[0], null);
            check("reading past the end is 1125", failure(function ():void { whole[5]; }), "RangeError 1125");
            check("writing past the next is 1125", failure(function ():void { whole[6] = 1; }), "RangeError 1125");
            whole[5] = 7;
            whole.fixed = true;
            check("a fixed length is 1126", failure(function ():void { whole.push(1); }), "RangeError 1126");
            check("a wrong element is 1034", failure(function ():void { new Vector.<Derived>().push(new Base()); }), "TypeError 1034");
            check("methods give Vectors", [whole.slice(2) is Vector.<int>, whole.concat(whole).length, whole.concat().fixed], [true, 12, false]);
            check("sort", whole.slice(2).sort(function (a:int, b:int):Number { return b - a; }).join(), "7,4,2,0");
            check("element types tell Vectors apart", [whole is Vector.<Number>, whole is Array, new <Base>[] is Vector.<*>], [false, false, true]);
            check("an Array keeps a Vector whole", [].concat(whole).length, 1);
            var grid:Vector.<Vector.<Number>> = new <Vector.<Number>>[new <Number>[1, 2]];
            grid[0][1] *= 1.25;
            var any:Vector.<*> = new <String>["a"];
            check("a Vector of objects is a Vector of anything", any[0], "a");
            check("Vectors nest", grid[0][1], 2.5);

            var matrix:* = new Matrix3D();
            check("the runtime's Vectors have their type",
                [matrix.rawData is Vector.<Number>, matrix.decompose() is Vector.<Vector3D>, Main.instance.stage.stage3Ds is Vector.<Stage3D>],
                [true, true, true]);
            Matrix3D(matrix).rawData[0] = 5;
            check("rawData is a copy", matrix.rawData[0], 1);
        }
    }
}
