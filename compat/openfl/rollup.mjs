export default ({ script }) => [
  script('compat/openfl/index.ts', 'dist/pixi-stage3d-openfl.js', 'PixiStage3DOpenFL'),
];
