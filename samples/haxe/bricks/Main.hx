import openfl.Lib;
import openfl.display.Sprite;
import openfl.events.Event;
import openfl.events.KeyboardEvent;
import openfl.events.MouseEvent;
import openfl.text.TextField;
import openfl.text.TextFormat;
import openfl.ui.Keyboard;

/** Knock out the bricks. The game is on Stage3D, and the score is on the display list. **/
class Main extends Sprite {
	static inline var KEY_SPEED = 520;

	final status = new TextField();
	final heldKeys = new Map<Int, Bool>();
	var game = new Game();
	var batch:Batch;
	var lastTime = 0;

	public function new() {
		super();
		status.defaultTextFormat = new TextFormat("_sans", 18, 0xffffff);
		status.selectable = false;
		status.x = 20;
		status.y = 16;
		status.width = Game.WIDTH - 40;
		addChild(status);

		stage.addEventListener(MouseEvent.MOUSE_MOVE, (event:MouseEvent) -> game.steer(event.stageX));
		stage.addEventListener(MouseEvent.MOUSE_DOWN, _ -> play());
		stage.addEventListener(KeyboardEvent.KEY_UP, (event:KeyboardEvent) -> heldKeys.remove(event.keyCode));
		stage.addEventListener(KeyboardEvent.KEY_DOWN, (event:KeyboardEvent) -> {
			heldKeys[event.keyCode] = true;
			if (event.keyCode == Keyboard.SPACE) play();
		});
		stage.stage3Ds[0].addEventListener(Event.CONTEXT3D_CREATE, onContextCreate);
		stage.stage3Ds[0].requestContext3D();
	}

	function play():Void {
		if (game.isOver()) game = new Game();
		else game.serve();
	}

	/** This comes again after a lost GPU is back, and the game goes on where it was. **/
	function onContextCreate(event:Event):Void {
		var context = stage.stage3Ds[0].context3D;
		context.configureBackBuffer(Game.WIDTH, Game.HEIGHT, 0, false, true);
		batch = new Batch(context, Game.WIDTH, Game.HEIGHT);
		addEventListener(Event.ENTER_FRAME, onEnterFrame);
	}

	function onEnterFrame(event:Event):Void {
		var now = Lib.getTimer();
		var seconds = Math.min((now - lastTime) / 1000, 0.1);
		lastTime = now;

		var direction = (heldKeys.exists(Keyboard.RIGHT) ? 1 : 0) - (heldKeys.exists(Keyboard.LEFT) ? 1 : 0);
		game.steer(game.paddle.x + game.paddle.width / 2 + direction * KEY_SPEED * seconds);
		game.advance(seconds);

		for (brick in game.bricks) batch.add(brick.box, brick.color);
		batch.add(game.paddle, 0xc8ccd4);
		batch.add(game.ball, 0xffffff);
		batch.present();
		status.text = 'Score ${game.score}     Lives ${game.lives}     ${hint()}';
	}

	function hint():String {
		if (game.isOver()) return (game.lives > 0 ? "You win!" : "Game over.") + " Click to play again";
		return game.velocity == null ? "Click or press Space to serve" : "";
	}
}
