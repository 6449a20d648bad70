package cases {
    import avmplus.getQualifiedSuperclassName;
    import flash.utils.*;
    import flash.display.Sprite;
    import kinds.*;

    public class Reflection {
        public function Reflection() {
            check("getQualifiedClassName", [new Derived(), Sprite, 1, 1.5, "", null, [], new <int>[]].map(function (value:*, ...rest):String {
                return getQualifiedClassName(value);
            }), ["kinds::Derived", "flash.display::Sprite", "int", "Number", "String", "null", "Array", "__AS3__.vec::Vector.<int>"]);
            check("getQualifiedSuperclassName", [getQualifiedSuperclassName(Derived), getQualifiedSuperclassName(Base)], ["kinds::Base", "Object"]);
            check("getDefinitionByName", getDefinitionByName("kinds.Base") === Base && getDefinitionByName("flash.display::Sprite") === Sprite, true);
            check("an unknown name is 1065", failure(function ():void { getDefinitionByName("kinds.Nope"); }), "ReferenceError 1065");
            var type:XML = describeType(new Derived());
            check("describeType of an instance", [type.@base, type.accessor.(@name == "area").@access,
                type.variable.(@name == "count").metadata.arg.(@key == "high").@value], ["kinds::Base", "readwrite", "9"]);
            check("describeType of a class", [describeType(Base).constant.@name, describeType(Base).factory.implementsInterface.length()], ["log", 2]);
        }
    }
}
