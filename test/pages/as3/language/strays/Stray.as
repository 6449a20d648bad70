package far.away {
    public class Stray {
        public static function where():String {
            include "Answer.inc";
        }
    }
}
