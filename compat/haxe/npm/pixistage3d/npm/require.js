/* global openfl */

// npm's externs ask for modules such as 'openfl/display/Sprite'. The page has one script instead.
// eslint-disable-next-line no-unused-vars
function require(path) {
  const [top, ...names] = path.split('/');
  const listed = top === 'openfl' && names.reduce((parent, name) => parent?.[name], openfl);
  return { default: listed || openfl.utils.getDefinitionByName(path.replaceAll('/', '.')) };
}
