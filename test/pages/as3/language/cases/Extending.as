package cases {
    import flash.events.*;
    import flash.display.Sprite;

    public class Extending {
        public function Extending() {
            var panel:Panel = new Panel();
            panel.x = 10;
            check("an accessor of the runtime is overridden", [panel.x, panel.width, panel.getBounds(new Sprite()).x], [20, 99, 20]);
            panel.mouseEnabled = false;
            check("so is what OpenFL has as a field", [panel.mouseEnabled, panel.toggles > 0], [false, true]);
            panel.addChild(new Sprite());
            check("the runtime does not call overrides", [panel.numChildren, panel.inserted], [1, 0]);
            check("a field may have a name that OpenFL uses", [panel.shader, panel.own()], ["mine", 3]);

            var heard:Array = [];
            var first:EventDispatcher = new EventDispatcher(), second:EventDispatcher = new EventDispatcher();
            first.addEventListener("score", second.dispatchEvent);
            second.addEventListener("score", function (event:Score):void { heard.push(event.points, event.target === second); });
            first.dispatchEvent(new Score(3));
            check("an event that is sent on is cloned", heard, [4, true]);
            check("Matrix3D is extended", new Shifted().position.x, 7);
            var list:List = new List();
            check("Array is extended", [list.length, list.last, list is Array], [2, "b", true]);
            check("ByteArray is extended", new Packet()[0], 9);
        }
    }
}

import flash.display.*;
import flash.events.Event;
import flash.geom.Matrix3D;
import flash.utils.ByteArray;

class Panel extends Sprite {
    public var inserted:int;
    public var toggles:int;
    public var shader:String = "mine";
    private var __children:int = 3;

    public function Panel() {
        graphics.beginFill(0);
        graphics.drawRect(0, 0, 5, 5);
    }

    public function own():int { return __children; }
    override public function set x(value:Number):void { super.x = 2 * value; }
    override public function get width():Number { return 99; }
    override public function set mouseEnabled(value:Boolean):void { toggles++; super.mouseEnabled = value; }
    override public function addChildAt(child:DisplayObject, index:int):DisplayObject { inserted++; return super.addChildAt(child, index); }
}

class Score extends Event {
    public var points:int;
    public function Score(points:int) { super("score"); this.points = points; }
    override public function clone():Event { return new Score(points + 1); }
}

class Shifted extends Matrix3D {
    public function Shifted() { super(new <Number>[1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 7, 0, 0, 1]); }
}

dynamic class List extends Array {
    public function List() { super("a", "b"); }
    public function get last():* { return this[length - 1]; }
}

class Packet extends ByteArray {
    public function Packet() { writeByte(9); }
}
