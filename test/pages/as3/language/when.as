package {
    import flash.events.Event;
    import flash.events.IEventDispatcher;

    /** Checks what `read` gives once an event has come, under the topic that is running now. */
    public function when(source:IEventDispatcher, type:String, behaviour:String, read:Function, expected:*):void {
        var topic:String = Main.topic;
        Main.pending++;
        source.addEventListener(type, function (event:Event):void {
            Main.pending--;
            Main.topic = topic;
            check(behaviour, read.length > 0 ? read(event) : read(), expected);
        });
    }
}
