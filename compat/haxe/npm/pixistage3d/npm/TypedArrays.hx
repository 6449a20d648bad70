package pixistage3d.npm;

#if macro
import haxe.macro.Expr;

/** In a browser Lime's typed arrays are JavaScript's. This gives each the members that Lime adds. **/
class TypedArrays {
	public static function build(nativeName:String, typedElement:Expr):Array<Field> {
		var element = switch (typedElement) {
			case macro(_ : $type): type;
			case _: throw "Expected (_ : ElementType)";
		}
		var native = TPath({pack: ["js", "lib"], name: nativeName});
		var elementSize = Std.int(Std.parseInt(~/\D/g.replace(nativeName, "")) / 8);

		return (macro class {
			public static inline var BYTES_PER_ELEMENT = $v{elementSize};

			public inline function new<T>(?elements:Int, ?array:Array<T>, ?vector:openfl.Vector<$element>, ?view:js.lib.ArrayBufferView,
					?buffer:js.lib.ArrayBuffer, ?byteOffset:Int, ?length:Int) {
				this = create(([elements, array, vector, view, buffer] : Array<Dynamic>).filter(given -> given != null)[0], byteOffset, length);
			}

			public static function fromBytes(bytes:haxe.io.Bytes, ?byteOffset:Int, ?length:Int):$native {
				return create(bytes.getData(), byteOffset, length);
			}

			static function create(source:Dynamic, byteOffset:Null<Int>, length:Null<Int>):$native {
				return js.Syntax.construct($v{nativeName}, source, byteOffset, length == null ? js.Lib.undefined : length);
			}

			public inline function toBytes():haxe.io.Bytes {
				return haxe.io.Bytes.ofData(this.buffer);
			}

			@:to inline function toView():js.lib.ArrayBufferView {
				return this;
			}

			@:arrayAccess inline function getElement(index:Int):$element {
				return this[index];
			}

			@:arrayAccess inline function setElement(index:Int, value:$element):$element {
				return this[index] = value;
			}
		}).fields;
	}
}
#end
