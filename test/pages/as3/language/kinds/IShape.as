package kinds {
    public interface IShape {
        function get area():Number;
    }
}
