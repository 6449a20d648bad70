package lime.utils;

typedef ArrayBuffer = js.lib.ArrayBuffer;
