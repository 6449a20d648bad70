package cases {
    import kinds.*;

    public class Coercion {
        public function Coercion() {
            var base:Base = new Base();
            var halve:Function = base.halve;
            check("a call through a Function coerces", [halve(7.9), halve("9"), halve.apply(null, [5.5])], [3, 4, 2]);
            var describe:Function = function (a:uint, b:Boolean, c:String, d:Number, e:Object):Array {
                return [a, b, c, d, e];
            };
            check("each type has its conversion", describe(-1, "x", undefined, null, undefined), [4294967295, true, null, 0, null]);

            var loose:* = base;
            loose.count = 2.7;
            loose["label"] = 12;
            check("an untyped write coerces", [base.count, base.label is String], [2, true]);
            check("a wrong class is 1034", failure(function ():void { var d:Derived = loose; }), "TypeError 1034");
            check("a cast checks", failure(function ():void { Derived(base); }), "TypeError 1034");
            check("a parameter checks", failure(function ():void {
                var take:Function = function (shape:IShape):void {};
                take({});
            }), "TypeError 1034");
            check("an untyped write checks", failure(function ():void { loose.next = "text"; }), "TypeError 1034");
            check("a sealed class has no other property", failure(function ():void { loose.other; }), "ReferenceError 1069");
            check("a sealed class takes no other property", failure(function ():void { loose.other = 1; }), "ReferenceError 1056");

            var n:Number, s:String, b:Boolean, any:*;
            check("variables have their type's default", [n, s, b, any, later], [NaN, null, false, undefined, 0]);
            var later:int = 1;
            check("conversions", [int("12.7"), Number(""), String(null), Boolean("0"), uint(-2)], [12, 0, "null", true, 4294967294]);
            check("a default stands in only for a missing argument", [optional(), optional(undefined)], [5, NaN]);
            check("length counts optional parameters", optional.length, 1);
            check("a default may be a limit", limits(), [1.7976931348623157e308, true, -2147483648, 4294967295]);
        }

        private function optional(value:Number = 5):Number { return value; }

        private function limits(a:Number = Number.MAX_VALUE, b:Number = Number.NEGATIVE_INFINITY,
                c:int = int.MIN_VALUE, d:uint = uint.MAX_VALUE):Array {
            return [a, b == -Infinity, c, d];
        }
    }
}
