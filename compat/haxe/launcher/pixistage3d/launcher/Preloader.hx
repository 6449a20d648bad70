package pixistage3d.launcher;

import js.Browser;
import js.html.FontFace;
import js.lib.Promise;
import openfl.text.Font;
import openfl.utils.AssetLibrary;
import openfl.utils.AssetManifest;
import openfl.utils.Assets;

/** Loads every asset, so that `Assets.getBitmapData` and the like can answer at once. **/
class Preloader {
	public static function load(onComplete:() -> Void, onError:String->Void):Void {
		// Lime may watch for a font to arrive by measuring text, so none is loaded before it looks.
		var faces = [for (font in Settings.fonts) for (name in font.names) declareFace(name, font.url)];
		loadLibrary().then(library -> {
			Assets.registerLibrary("default", library);
			return Promise.all(faces.map(loadFace));
		}).then(_ -> {
			for (font in Settings.fonts) registerFont(font);
			// Outside the promise, so that what the program throws is an ordinary uncaught error.
			Browser.window.setTimeout(onComplete);
		}).catchError(error -> onError('The assets could not be loaded: $error'));
	}

	static function declareFace(name:String, url:String):FontFace {
		var face = new FontFace(name, 'url("$url")');
		Browser.document.fonts.add(face);
		return face;
	}

	static function loadFace(face:FontFace):Promise<FontFace> {
		return face.load().catchError(error -> Promise.reject('the font ${face.family}: $error'));
	}

	static function loadLibrary():Promise<AssetLibrary> {
		// Lime would add "?version" to each path, and so to the name of each font.
		lime.utils.Assets.cache.version = 0;

		var manifest = new AssetManifest();
		for (image in Settings.images) manifest.addBitmapData(image.url, image.id);
		for (text in Settings.texts) manifest.addText(text.url, text.id);
		for (binary in Settings.binaries) manifest.addBytes(binary.url, binary.id);
		for (sound in Settings.sounds) manifest.addSound(sound.urls, sound.id);
		for (font in Settings.fonts) manifest.addFont(font.names[0], font.id);

		return new Promise((resolve, reject) -> {
			AssetLibrary.loadFromManifest(manifest).onComplete(resolve).onError(reject);
		});
	}

	/** OpenFL lays text out by these metrics, which Lime's tools would have read from the file. **/
	static function registerFont(asset:Settings.FontAsset):Void {
		var font:Dynamic = Assets.getFont(asset.id);
		font.ascender = asset.ascender;
		font.descender = asset.descender;
		font.unitsPerEM = asset.unitsPerEM;
		Font.registerFont(font);
	}
}
