package cases {
    import flash.net.*;
    import flash.utils.*;

    public class Bytes {
        public function Bytes() {
            var bytes:ByteArray = new ByteArray();
            bytes.writeShort(0x0102);
            check("a ByteArray starts big-endian", [bytes[0], bytes[1], bytes.endian], [1, 2, Endian.BIG_ENDIAN]);
            bytes[3] = 0x1ff;
            bytes[0] += 4;
            check("an index writes a byte and grows the array", [bytes[0], bytes[3], bytes.length, bytes[9]], [5, 255, 4, undefined]);
            var loose:Object = bytes;
            loose[2]++;
            check("so does an untyped index", loose[2], 1);
            bytes.compress();
            var header:int = bytes[0];
            bytes.uncompress();
            check("zlib", [header, bytes.readUnsignedInt()], [0x78, 0x050201ff]);
            check("the end is 2030", failure(bytes.readByte), "flash.errors::EOFError 2030");
            check("it is an IDataInput", bytes is IDataInput, true);

            bytes.clear();
            bytes.writeObject(new <int>[-2]);
            check("a Vector of int in AMF 3", hex(bytes), "d 3 0 ff ff ff fe");

            registerClassAlias("Item", Item);
            var key:Object = { name: "key" };
            var table:Dictionary = new Dictionary();
            table[key] = new Vector.<uint>(2, true);
            table[7] = <level n="1"/>;
            table.self = table;
            var shared:SharedObject = SharedObject.getLocal("game");
            shared.data.all = [key, table, new <Item>[new Item()], new <Number>[0.5], new <String>["a"]];
            bytes.clear();
            bytes.writeObject(shared.data);
            bytes.position = 0;
            var all:Array = bytes.readObject().all;
            table = all[1];
            check("a saved Dictionary keeps its keys", [table.self === table, table[all[0]] is Vector.<uint>, table[all[0]].fixed], [true, true, true]);
            check("saved XML is XML", [table[7] is XML, int(table[7].@n)], [true, 1]);
            check("a saved Vector keeps its class", [(all[2] as Vector.<Item>)[0].count, (all[3] as Vector.<Number>)[0]], [3, 0.5]);
            check("without an alias, that is Object", (all[4] as Vector.<Object>)[0], "a");
            shared.clear();
        }

        private function hex(bytes:ByteArray):String {
            var digits:Array = [];
            for (var i:int = 0; i < bytes.length; i++) digits.push(bytes[i].toString(16));
            return digits.join(" ");
        }
    }
}

class Item {
    public var count:int = 3;
}
