package {
    /** Reports a value, beside the one that ActionScript's rules give. */
    public function check(behaviour:String, actual:*, expected:*):void {
        trace(JSON.stringify([Main.topic, behaviour, show(actual), show(expected)]));
    }
}

function show(value:*):String {
    return typeof value + " " + (value is Array ? "[" + value.map(function (item:*, ...rest):String {
        return String(item);
    }).join("|") + "]" : String(value));
}
