import openfl.geom.Point;
import openfl.geom.Rectangle;

typedef Brick = {box:Rectangle, color:Int};

/** The rules, in the stage's pixels and in seconds. **/
class Game {
	public static inline var WIDTH = 640;
	public static inline var HEIGHT = 480;

	static final ROW_COLORS = [0xe4572e, 0xf3b61f, 0x29a36a, 0x2e86de];
	static inline var SPEED = 380;
	/** Short enough that the ball cannot pass through a brick in one step. **/
	static inline var STEP = 1 / 120;

	public final paddle = new Rectangle(272, 440, 96, 12);
	public final ball = new Rectangle(0, 0, 12, 12);
	public final bricks:Array<Brick> = [];
	public var score(default, null) = 0;
	public var lives(default, null) = 3;
	/** Null while the ball rests on the paddle. **/
	public var velocity(default, null):Point;

	public function new() {
		for (row => color in ROW_COLORS) {
			for (column in 0...10) bricks.push({box: new Rectangle(22 + 60 * column, 60 + 24 * row, 56, 20), color: color});
		}
	}

	public function isOver():Bool {
		return lives == 0 || bricks.length == 0;
	}

	public function steer(middle:Float):Void {
		paddle.x = Math.max(0, Math.min(WIDTH - paddle.width, middle - paddle.width / 2));
	}

	public function serve():Void {
		if (velocity == null) velocity = new Point(0, -SPEED);
	}

	public function advance(seconds:Float):Void {
		var steps = Math.ceil(seconds / STEP);
		for (_ in 0...steps) if (velocity != null && !isOver()) moveBall(seconds / steps);
		if (velocity == null) {
			ball.x = paddle.x + (paddle.width - ball.width) / 2;
			ball.y = paddle.y - ball.height;
		}
	}

	function moveBall(seconds:Float):Void {
		ball.x += velocity.x * seconds;
		if (breakBrick()) velocity.x *= -1;
		ball.y += velocity.y * seconds;
		if (breakBrick()) velocity.y *= -1;

		if (ball.left < 0) velocity.x = Math.abs(velocity.x);
		if (ball.right > WIDTH) velocity.x = -Math.abs(velocity.x);
		if (ball.top < 0) velocity.y = Math.abs(velocity.y);
		if (ball.intersects(paddle)) {
			// The further from the paddle's middle, the flatter the ball leaves.
			var offset = (ball.left + ball.right - paddle.left - paddle.right) / paddle.width;
			velocity = Point.polar(SPEED, offset - Math.PI / 2);
		}
		if (ball.top > HEIGHT) {
			lives--;
			velocity = null;
		}
	}

	function breakBrick():Bool {
		for (brick in bricks) {
			if (!brick.box.intersects(ball)) continue;
			bricks.remove(brick);
			score += 10;
			return true;
		}
		return false;
	}
}
