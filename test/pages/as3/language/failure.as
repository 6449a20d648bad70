package {
    import flash.utils.getQualifiedClassName;

    /** The class and number of the error that an action throws. */
    public function failure(action:Function):String {
        try {
            action();
        } catch (error:Error) {
            return getQualifiedClassName(error) + " " + error.errorID;
        }
        return "no error";
    }
}
