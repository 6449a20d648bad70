/** A file's text. Vite gives this by itself, and ../rollup.mjs does for the build. */
declare module 'jpegxr/wasm/jpegxr.js?raw' {
  const text: string;
  export default text;
}
