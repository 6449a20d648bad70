package cases {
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
        }
    }
}
