package cases {
    public class Markup {
        public function Markup() {
            var name2:String = "a<b";
            var level:XML = <level id="1" title={name2}>
                <item kind="key" x="3">gold</item>
                <item kind="door" x="4.5"><lock/></item>
                <note>{name2}</note>
            </level>;
            check("attributes and children", [String(level.@title), level.item.length(), String(level.note)], ["a<b", 2, "a<b"]);
            check("conversions", [int(level.@id), Number(level.item[1].@x), parseFloat(level.item[0].attribute("x"))], [1, 4.5, 3]);
            check("filters and descendants", [String(level.item.(@kind == "door").@x), level..lock.length(), level..@x.length()], ["4.5", 1, 2]);
            check("equality is by content", [level.item[0] == "gold", level.@nope == undefined, level == level.copy()], [true, true, true]);
            var loose:* = level;
            check("untyped XML", [loose.item[0].@kind == "key", String(loose.name()), typeof loose], [true, "level", "xml"]);
            var kinds:Array = [];
            for each (var item:XML in level.item) kinds.push(item.@kind.toString().toUpperCase());
            check("for each", kinds, ["KEY", "DOOR"]);

            var made:XML = <a/>;
            made.b.c = 1;
            made.@n = 2;
            made.appendChild(<d>x</d>);
            made.d += <d/>;
            delete made.d[0];
            check("changes", made.toXMLString(), '<a n="2">\n  <b>\n    <c>1</c>\n  </b>\n  <d/>\n</a>');

            var space:Namespace = new Namespace("urn:s");
            var spaced:XML = new XML('<?xml version="1.0"?><r xmlns:s="urn:s"><s:v>1 &amp; 2</s:v><v><![CDATA[<3]]></v></r>');
            check("namespaces, entities and CDATA", [String(spaced.space::v), String(spaced.v)], ["1 & 2", "<3"]);
            check("an open tag is 1085", failure(function ():void { new XML("<a><b></a>"); }), "TypeError 1085");
        }
    }
}
