/* global openfl */

// npm's externs ask for modules such as 'openfl/display/Sprite'. The page has one script instead.
// eslint-disable-next-line no-unused-vars
function require(path) {
  const [top, ...names] = path.split('/');
  if (top === 'openfl') return { default: names.reduce((parent, name) => parent?.[name], openfl) };

  // The script does not export Lime's classes, and knows them by name only once it has used them.
  new openfl.display.BitmapData(1, 1).dispose();
  openfl.utils.Assets.hasLibrary('default');
  return { default: openfl.utils.getDefinitionByName(path.replaceAll('/', '.')) };
}
