package kinds {
    public class Derived extends Base {
        private var secret:String = "derived";
        private var order:int = log.push("derived field");

        public function Derived() {
            log.push("before super");
            count = 5;
            super(2.9);
        }

        override public function get area():Number { return super.area + 1; }
        override public function reveal():String { return super.reveal() + " " + secret + " " + name(); }
        private function name():String { return "Derived"; }
        override inside function which():String { return "more " + super.inside::which(); }
    }
}
