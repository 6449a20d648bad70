package cases {
    import flash.geom.Point;

    public class Statements {
        private var field:int = 4;

        public function Statements() {
            var seen:Array = [];
            outer: for (var i:int = 0, j:int; i < 3; i++) {
                for (j = 0; ; j++) {
                    if (j > i) continue outer;
                    else if (i == 2) break outer;
                    seen.push(i + "" + j);
                }
            }
            check("labels", seen, ["00", "10", "11"]);
            check("switch falls through", [pick(1), pick(2), pick(9)], ["ab", "b", "cab"]);
            check("a nested function is hoisted and sees the instance", nested(1), 5);
            function nested(more:int):int { return field + more; }

            var point:Point = new Point(3, 4);
            with (point) {
                x = field + length;
                offset(1, Math.abs(-1));
            }
            check("with looks at its object first", [point.x, point.y], [10, 5]);
            var plain:Object = { value: 2, twice: function ():int { return this.value * 2; } };
            check("this in a function is its receiver", plain.twice(), 4);
            check("arguments is an Array", count(1, 2), "1,2 true");
            var text:String;
            text ||= "first";
            text &&= text + "!";
            check("logical assignment", text, "first!");
            var let:int = 1, $1:int = 2, yield:int = 3;
            check("JavaScript's reserved words are names", let + $1 + yield, 6);
            check("signs and precedence", [1 - -1, -(-2), 2 * (3 + 4), (1).toFixed(1), !(1 > 2)], [2, 2, 14, "1.0", true]);
        }

        private function pick(value:int):String {
            var result:String = "";
            switch (value) {
                default: result += "c";
                case 1: result += "a";
                case 2: result += "b";
            }
            return result;
        }

        private function count(a:int, b:int):String { return arguments.join() + " " + (arguments.callee === count); }
    }
}
