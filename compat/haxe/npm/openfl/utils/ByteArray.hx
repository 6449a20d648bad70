package openfl.utils;

import haxe.io.Bytes;
import js.lib.ArrayBuffer;
import js.lib.Uint8Array;
import openfl.net.ObjectEncoding;

/** Takes the place of npm's extern, which has no `bytes[i]` and does not convert to or from Bytes. **/
@:forward
@:forwardStatics
abstract ByteArray(ByteArrayData) from ByteArrayData to ByteArrayData to IDataInput to IDataOutput {
	public inline function new(length:Int = 0) {
		this = js.Syntax.code("new {0}({1})", ByteArrayData, length);
	}

	@:arrayAccess public inline function get(index:Int):Int {
		return this.get(index);
	}

	@:arrayAccess public function set(index:Int, value:Int):Int {
		if (index >= this.length) this.length = index + 1;
		this.set(index, value);
		return value;
	}

	// npm's OpenFL was compiled with a Bytes class of its own, so these conversions copy.

	@:from public static function fromBytes(bytes:Bytes):ByteArray {
		return bytes == null ? null : fromArrayBuffer(bytes.getData().slice(0, bytes.length));
	}

	@:to function toBytes():Bytes {
		return this == null ? null : Bytes.ofData(toArrayBuffer());
	}

	@:from public static inline function fromArrayBuffer(buffer:ArrayBuffer):ByteArray {
		return ByteArrayData.fromArrayBuffer(buffer);
	}

	@:to public function toArrayBuffer():ArrayBuffer {
		return this.b.slice(0, this.length).buffer;
	}
}

/** A class at run time. As an interface it need not repeat every read and write method. **/
@:jsRequire("openfl/utils/ByteArray", "default")
extern interface ByteArrayData extends IDataInput extends IDataOutput {
	static var defaultEndian:Endian;
	static var defaultObjectEncoding:ObjectEncoding;
	static function fromArrayBuffer(buffer:ArrayBuffer):ByteArray;
	static function loadFromFile(path:String):Future<ByteArray>;

	var length:UInt;
	var position:UInt;
	var b:Uint8Array;

	function clear():Void;
	function compress(?algorithm:CompressionAlgorithm):Void;
	function uncompress(?algorithm:CompressionAlgorithm):Void;
	function deflate():Void;
	function inflate():Void;
	function get(index:Int):Int;
	function set(index:Int, value:Int):Void;
	function toString():String;
}
