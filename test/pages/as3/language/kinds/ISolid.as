package kinds {
    public interface ISolid extends IShape {}
}
