package cases {
    import kinds.Base;

    public class Integers {
        private static var total:uint;
        private var calls:int;

        public function Integers() {
            var i:int = 3;
            check("*= multiplies before it truncates", i *= 1.5, 4);
            check("/= truncates", i /= 3, 1);
            check("+= truncates", i += 0.9, 1);
            check("%= truncates", i %= 0.75, 0);
            var u:uint = 0;
            check("-= wraps a uint", u -= 1, 4294967295);
            u = 0;
            check("|= keeps a uint positive", u |= 0x80000000, 2147483648);
            check("<<= wraps", u <<= 1, 0);
            check("-- wraps a uint, and gives the old value", [u--, u], [0, 4294967295]);
            i = int.MAX_VALUE;
            check("++ wraps an int", ++i, -2147483648);

            var base:Base = new Base();
            base.count = 7.9;
            base.count /= 2;
            base.mask -= 8;
            total--;
            check("fields and statics are coerced", [base.count, base.mask, total], [3, 4294967295, 4294967295]);
            var whole:Vector.<int> = new <int>[5, 5];
            whole[next()] /= 2;
            whole[next()]++;
            check("an index is evaluated once", [whole[0], whole[1], calls], [2, 6, 2]);
            check("arguments and results are coerced", base.halve(7.9), 3);
            check("a Number stays one", 7 / 2, 3.5);
            check("a leading zero is not octal", 010, 10);
            check("whole numbers are ints", [1 is int, 1.5 is int, -1 is uint, 1 is Number], [true, false, false, true]);
            check("as gives null for another type", [1.5 as int, 2 as int], [null, 2]);
        }

        private function next():int { return calls++; }
    }
}
