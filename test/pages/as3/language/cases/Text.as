package cases {
    import kinds.Base;

    public class Text {
        public function Text() {
            check("escapes", "\x41\u0042\t\"'\\".length, 6);
            check("an escaped dot is a dot", [/\u002e/.test("a"), /a\/b/.test("a/b")], [false, true]);
            var found:Object = /(?P<word> \w+ ) \s (\d)/x.exec("-ab 1");
            check("named groups and the x flag", [found.word, found[2], found.index], ["ab", "1", 1]);
            check("a pattern may hold a comment", /a(?#note)b/.test("ab"), true);
            check("a global match is never null", "abc".match(/\d/g).length, 0);
            check("replace gives a function no undefined", "b".replace(/(a)?b/, function (...args):String { return args[1] + "!"; }), "!");
            check("localeCompare compares codes", "a".localeCompare("B") > 0, true);
            var date:Date = new Date(Date.UTC(2011, 9, 4, 5, 6, 7));
            date.dateUTC += 1;
            check("Date", [date.fullYearUTC, date.toUTCString()], [2011, "Wed Oct 5 05:06:07 2011 UTC"]);
            check("JSON has public members only", JSON.parse(JSON.stringify(new Base()), function (key:String, value:*):* {
                return key == "" ? [value.area, value.mask, value.secret] : value;
            }), [4, 7, undefined]);
            check("bad JSON is 1132", failure(function ():void { JSON.parse("{"); }), "SyntaxError 1132");
        }
    }
}
