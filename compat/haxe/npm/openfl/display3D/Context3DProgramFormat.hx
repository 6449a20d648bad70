package openfl.display3D;

enum abstract Context3DProgramFormat(String) from String to String {
	var AGAL = "agal";
	var GLSL = "glsl";
}
