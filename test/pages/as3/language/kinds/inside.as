package kinds {
    public namespace inside = "urn:inside";
}
