package lime.utils;

typedef ArrayBufferView = js.lib.ArrayBufferView;
