import { ArgumentError, Context3DProfile, Event } from 'pixi-stage3d';
import { Context3D, Stage3D } from 'pixi-stage3d/testing';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import '../support.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function listening() {
  const stage3D = new Stage3D();
  const contexts = [];
  stage3D.addEventListener(Event.CONTEXT3D_CREATE, (event) =>
    contexts.push(event.target.context3D),
  );
  return { stage3D, contexts };
}

test('a context comes later, once, and is of the baseline profile', () => {
  const { stage3D, contexts } = listening();
  stage3D.requestContext3D();
  stage3D.requestContext3D();
  expect(stage3D.context3D).toBe(null);
  vi.runAllTimers();
  expect(contexts).toEqual([stage3D.context3D]);
  expect(stage3D.context3D).toBeInstanceOf(Context3D);
  expect([stage3D.context3D.profile, new Context3D().profile]).toEqual([
    'baseline',
    'standardExtended',
  ]);
});

test.each([
  [['baseline', 'standard', 'standardConstrained'], 'standard'],
  [['baselineConstrained', 'baseline'], 'baseline'],
  [
    { __array: [Context3DProfile.STANDARD_CONSTRAINED, Context3DProfile.STANDARD] },
    Context3DProfile.STANDARD,
  ],
])('of %j the highest is chosen, and reads back as it was written', (profiles, chosen) => {
  const { stage3D } = listening();
  stage3D.requestContext3DMatchingProfiles(profiles);
  vi.runAllTimers();
  expect(stage3D.context3D.profile).toBe(chosen);
});

test('dispose brings a new context, and dispose(false) does not', () => {
  const { stage3D, contexts } = listening();
  stage3D.requestContext3D('auto', 'standard');
  vi.runAllTimers();
  stage3D.context3D.dispose();
  expect(stage3D.context3D).toBe(null);
  vi.runAllTimers();
  contexts[0].dispose();
  expect(contexts.map(({ driverInfo, profile }) => [driverInfo === 'Disposed', profile])).toEqual([
    [true, 'standard'],
    [false, 'standard'],
  ]);
  stage3D.context3D.dispose(false);
  vi.runAllTimers();
  expect([contexts.length, stage3D.context3D]).toEqual([2, null]);
});

test('a bad request throws at once', () => {
  const { stage3D, contexts } = listening();
  expect(() => new Stage3D().requestContext3D()).toThrowFlash(Error, 3688);
  expect(() => stage3D.requestContext3D('fast')).toThrowFlash(ArgumentError, 2008);
  expect(() => stage3D.requestContext3D('auto', 'best')).toThrow('Parameter profile ');
  expect(() => stage3D.requestContext3DMatchingProfiles(['best'])).toThrow('Parameter profile ');
  expect(() => stage3D.requestContext3DMatchingProfiles([])).toThrow('Parameter profiles ');
  vi.runAllTimers();
  expect(contexts).toEqual([]);
  stage3D.requestContext3D('auto');
  expect(() => stage3D.requestContext3D('software')).toThrowFlash(ArgumentError, 2004);
});

test('x and y stay within -8192..8191', () => {
  const stage3D = Object.assign(new Stage3D(), { x: -8192, y: 8191 });
  for (const value of [-8192.01, 8191.01, NaN]) {
    expect(() => (stage3D.x = value)).toThrowFlash(ArgumentError, 2006);
    expect(() => (stage3D.y = value)).toThrowFlash(ArgumentError, 2006);
  }
  expect([stage3D.x, stage3D.y, stage3D.visible]).toEqual([-8192, 8191, true]);
});

test('listeners run by priority, once each, and may remove or stop the others', () => {
  const stage3D = new Stage3D();
  const heard = [];
  const low = () => heard.push('low');
  const high = () => {
    heard.push('high');
    stage3D.removeEventListener('ping', low);
  };
  stage3D.addEventListener('ping', low);
  stage3D.addEventListener('ping', low);
  stage3D.addEventListener('ping', high, false, 1);
  stage3D.dispatchEvent(new Event('ping'));
  stage3D.dispatchEvent(new Event('ping'));
  stage3D.addEventListener('ping', (event) => event.stopImmediatePropagation(), false, 2);
  stage3D.dispatchEvent(new Event('ping'));
  expect(heard).toEqual(['high', 'low', 'high']);
  expect([stage3D.hasEventListener('ping'), stage3D.willTrigger('pong')]).toEqual([true, false]);
});
