/** Compiled against the installed package. Each marked line must be refused. */
import type { Renderer, Sprite } from 'pixi.js';
import { blendMode, Context3D, Context3DBlendFactor, Stage3D } from 'pixi-stage3d';
import 'pixi-stage3d/atf';
import * as d3d from 'pixi-stage3d/d3d';
import * as mdx from 'pixi-stage3d/mdx';
import { installStage3D } from 'pixi-stage3d/openfl';
import * as testing from 'pixi-stage3d/testing';
import * as xna from 'pixi-stage3d/xna';

declare const renderer: Renderer;
declare const sprite: Sprite;

const context = new Context3D(renderer);
context.setBlendFactors(Context3DBlendFactor.ONE, 'zero');
context.setBlendFactors(2, 9);
sprite.blendMode = blendMode(renderer, 'one', Context3DBlendFactor.ONE);
new d3d.Direct3DDevice(context).SetRenderState(d3d.D3DRS_SRCBLEND, d3d.D3DBLEND_ONE);
new mdx.Device(new testing.Context3D()).RenderState.DestBlend = mdx.Blend.InvSourceColor;
new Stage3D(renderer).addEventListener('context3DCreate', ({ target }) =>
  target.context3D?.clear(),
);

// @ts-expect-error Direct3D's numbers are not Stage3D's.
context.setBlendFactors(d3d.D3DBLEND_SRCALPHA, 'zero');
// @ts-expect-error Nor are Stage3D's Direct3D's.
new d3d.Direct3DDevice(context).SetRenderState(d3d.D3DRS_SRCBLEND, Context3DBlendFactor.ONE);
// @ts-expect-error Nor XNA's.
new xna.GraphicsDevice(context).RenderState.SourceBlend = Context3DBlendFactor.ONE;
// @ts-expect-error Flash's strings keep their case.
context.setCulling('BACK');
// @ts-expect-error What is internal has no type.
void context.core;
// @ts-expect-error It takes an OpenFL.
installStage3D(5);
