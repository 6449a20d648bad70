package pixistage3d.launcher;

#if macro
import haxe.macro.Context;
import haxe.macro.Expr;
import haxe.macro.Type;

using Lambda;
using haxe.macro.TypedExprTools;
#end

/** Works out, while compiling, how the user's main class is started. **/
class EntryPoint {
	/** Calls the class's static `main` if it has one, and otherwise makes it the document class. **/
	public static macro function run():Expr {
		var type = mainClass();
		if (staticMain(type) != null) return macro @:privateAccess $p{mainName().split(".")}.main();
		if (!isDisplayObject(type)) {
			Context.fatalError('${type.name} must extend openfl.display.Sprite, or have a static main().', type.pos);
		}

		var parent:TypePath = {pack: type.pack, name: type.name};
		var document = macro class DocumentClass extends $parent {
			// A document class is on the stage before its constructor runs.
			public function new() {
				openfl.Lib.current.addChild(this);
				super();
				dispatchEvent(new openfl.events.Event(openfl.events.Event.ADDED_TO_STAGE));
			}
		};
		document.pack = ["pixistage3d", "launcher"];
		Context.defineType(document);
		return macro new pixistage3d.launcher.DocumentClass();
	}

	/** Programs that were written for npm's OpenFL call `new Stage` in their static `main`. **/
	public static macro function makesOwnStage():Expr {
		var found = false;
		function search(expr:TypedExpr):Void {
			switch (expr.expr) {
				case TNew(type, _, _) if (type.toString() == "openfl.display.Stage"): found = true;
				case _: expr.iter(search);
			}
		}
		var main = staticMain(mainClass());
		if (main != null && Context.defined("pixi-stage3d-npm")) {
			// Haxe types a method's body only once something has asked for the method's type.
			Context.follow(main.type);
			var body = staticMain(mainClass()).expr();
			if (body != null) search(body);
		}
		return macro $v{found};
	}

	#if macro
	static function mainName():String {
		return Context.definedValue("pixi-stage3d-main");
	}

	static function mainClass():ClassType {
		var name = mainName().split(".").pop();
		for (type in Context.getModule(mainName())) {
			switch (type) {
				case TInst(_.get() => found, _) if (found.name == name): return found;
				case _:
			}
		}
		return Context.fatalError('$name.hx must declare a class called $name.', Context.currentPos());
	}

	static function staticMain(type:ClassType):Null<ClassField> {
		return type.statics.get().find(field -> field.name == "main");
	}

	static function isDisplayObject(type:ClassType):Bool {
		if (type.module == "openfl.display.DisplayObject") return true;
		return type.superClass != null && isDisplayObject(type.superClass.t.get());
	}
	#end
}
