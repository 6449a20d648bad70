import { Event } from '../../flash/events.js';
import { pixelsOf, videoOf } from '../../flash/foreign.js';
import { TextureBase } from './TextureBase.js';

/** Tells that a video has begun or ceased to reach its texture. */
class RenderStateEvent extends Event<VideoTexture> {
  readonly colorSpace = 'BT.709';
  readonly status: string;

  constructor(status: 'accelerated' | 'unavailable') {
    super('renderState');
    this.status = status;
  }
}

/** A paused or hidden video presents no frames, but it does send these. */
const MEDIA_EVENTS = ['loadeddata', 'seeked', 'timeupdate'];

/**
 * A texture that follows a video, and sends `textureReady` with each frame.
 * `Context3D.createVideoTexture` makes one.
 */
export class VideoTexture extends TextureBase {
  #video: HTMLVideoElement | null = null;
  #detach: AbortController | undefined;
  /** The time of the frame that the texture holds. */
  #time = NaN;

  /** The video's width in pixels, or 0 before its first frame. */
  get videoWidth(): number {
    return this.#video?.videoWidth ?? 0;
  }

  get videoHeight(): number {
    return this.#video?.videoHeight ?? 0;
  }

  /** Follows OpenFL's NetStream or a video element. Null keeps the last frame. */
  attachNetStream(netStream: HTMLVideoElement | object | null): void {
    if (this.core.isLive(this)) this.#follow(netStream ? videoOf(netStream) : null);
  }

  /** Follows a camera, which in a browser is the MediaStream that `getUserMedia` gives. */
  attachCamera(theCamera: MediaStream | null): void {
    if (!this.core.isLive(this)) return;
    if (!theCamera) return this.#follow(null);
    const video = document.createElement('video');
    Object.assign(video, { srcObject: theCamera, muted: true, playsInline: true });
    this.#follow(video);
    const { signal } = this.#detach!;
    signal.addEventListener('abort', () => (video.srcObject = null));
    video.play().catch((error: unknown) => signal.aborted || this.dispatchError(error));
  }

  override dispose(): void {
    this.#follow(null);
    super.dispose();
  }

  #follow(video: HTMLVideoElement | null): void {
    this.#detach?.abort();
    this.#video = video;
    this.#time = NaN;
    if (!video) return;
    const { signal } = (this.#detach = new AbortController());
    const take = (): void => {
      if (!signal.aborted) this.#takeFrame(video);
    };
    const takeEachFrame = (): void => {
      if (!signal.aborted) video.requestVideoFrameCallback?.(takeEachFrame);
      take();
    };
    for (const type of MEDIA_EVENTS) video.addEventListener(type, take, { signal });
    video.addEventListener('error', () => this.dispatchEvent(new RenderStateEvent('unavailable')), {
      signal,
    });
    setTimeout(takeEachFrame);
  }

  #takeFrame(video: HTMLVideoElement): void {
    const { videoWidth: width, videoHeight: height, currentTime } = video;
    if (video.readyState < video.HAVE_CURRENT_DATA || !width || currentTime === this.#time) return;
    const first = Number.isNaN(this.#time);
    this.#time = currentTime;
    if (width !== this.shape.width || height !== this.shape.height) {
      this.shape = { ...this.shape, width, height };
      this.handle!.dispose();
      this.handle = this.core.device!.createTexture(this.shape);
    }
    this.put(0, 0, pixelsOf(video));
    if (first) this.dispatchEvent(new RenderStateEvent('accelerated'));
    this.dispatchEvent(new Event(Event.TEXTURE_READY));
  }
}
