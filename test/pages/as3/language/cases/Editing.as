package cases {
    public class Editing {
        public function Editing() {
            XML.prettyPrinting = false;
            var list:XML = <list><b/></list>;
            list.prependChild(<a/>);
            list.insertChildAfter(list.b[0], <d/>);
            list.insertChildBefore(list.d[0], <c/>);
            check("children go where they are put", list.toXMLString(), "<list><a/><b/><c/><d/></list>");
            list.replace("b", <x/>);
            list.children()[0] = <y/>;
            list.d[1] = "more";
            check("and are replaced by name or by index", list.toXMLString(), "<list><y/><x/><c/><d/><d>more</d></list>");
            list.replace(0, <z/>);
            check("replace takes an index", list.children()[0].localName(), "z");
            check("a child knows its parent", [list.x.parent() === list, list.d.contains(<d>more</d>), list.hasComplexContent()], [true, true, true]);
            list.setChildren("text");
            list.appendChild("s");
            list.setName("word");
            check("texts are joined", [list.normalize().text().length(), list.toXMLString()], [1, "<word>texts</word>"]);

            XML.ignoreComments = XML.ignoreProcessingInstructions = false;
            var mixed:XML = new XML('<m p="1" q="2">t<!--c--><?go now?><e/></m>');
            check("each kind of node has its list", [mixed.attributes().length(), mixed.elements().length(), mixed.comments().toXMLString(), mixed.processingInstructions()[0].nodeKind()], [2, 1, "<!--c-->", "processing-instruction"]);
            check("in", ["e" in mixed, "@p" in mixed, "f" in mixed, mixed.hasOwnProperty("@q")], [true, true, false, true]);

            var space:Namespace = new Namespace("s", "urn:s");
            var named:XML = <n/>;
            named.addNamespace(space);
            named.setNamespace(space);
            named.setLocalName("o");
            check("a namespace is declared and used", [named.toXMLString(), named.namespace().uri, named.namespaceDeclarations().length], ['<s:o xmlns:s="urn:s"/>', "urn:s", 1]);
            check("a list from text", [new XMLList("<a/><b/>").length(), XMLList(named)[0] === named, isXMLName("1a")], [2, true, false]);
            XML.setSettings(XML.defaultSettings());
            check("the settings go back", [XML.prettyPrinting, XML.ignoreComments], [true, true]);
        }
    }
}
