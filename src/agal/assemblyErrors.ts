/**
 * The assembler's message for each result that had one, by the memory that holds the result.
 * Adobe's assembler does not throw, and few programs read its `error`, so the upload repeats it.
 */
export const assemblyErrors = /* @__PURE__ */ new WeakMap<ArrayBufferLike, string>();
