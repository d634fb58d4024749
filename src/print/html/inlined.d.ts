// What scripts/build.mjs makes of these imports.

declare module '*?script' {
  /** The file, bundled for a browser. */
  const code: string;
  export default code;
}

declare module '*?raw' {
  const content: string;
  export default content;
}
