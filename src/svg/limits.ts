// Past these a file is refused, since it would take minutes or all the memory. docs/command-line.md lists them.

/** Bytes after unzipping, or characters. */
export const MAX_SIZE = 64 * 2 ** 20;
/** Elements inside one another, counting those reached through references. It keeps recursion within the stack. */
export const MAX_DEPTH = 512;
/** Characters that all entity references may stand for. */
export const MAX_ENTITY_TEXT = 2 ** 24;
/** Entities inside one another. */
export const MAX_ENTITY_DEPTH = 16;
/** Elements in a file. Each takes a few kilobytes to read, so the size alone would not bound memory. */
export const MAX_ELEMENTS = 1_000_000;
/** Elements drawn through `use` and markers. */
export const MAX_COPIES = 500_000;
/** Elements and rules looked at while matching selectors: at worst, every rule at every element. */
export const MAX_MATCHING_STEPS = 200_000_000;
/** The same for one element, which ends an explosion early. It allows several walks over the largest file. */
export const MAX_ELEMENT_STEPS = 5_000_000;
/** Rules in a style sheet, counting each selector of a list, since with nesting they multiply. */
export const MAX_RULES = 1_000_000;
/** Tokens in one style sheet or value, which bounds their memory. */
export const MAX_TOKENS = 4_000_000;
/** Characters of text in one picture, copies included. Each takes about a kilobyte as an outline. */
export const MAX_CHARACTERS = 1_000_000;
/** Dashes on one shape. Past it the shape gets a warning, and the rest of the file is read. */
export const MAX_DASHES = 100_000;
/** Segments that all of a file's patterns may come to, when they are turned into ink. Past it a pattern counts as solid. */
export const MAX_PATTERN_SEGMENTS = 500_000;
/** Patterns that are painted with patterns. */
export const MAX_PATTERN_DEPTH = 8;
/** The size of one contour, in tolerances. Past it the engine's grid is too coarse for what can be seen. */
export const MAX_SPAN = 2 ** 43;

// CSS past these counts as invalid. No real file comes near them.

/** Brackets inside one another, which bounds every recursion over tokens. */
export const MAX_NESTING = 64;
/** Simple selectors and combinators in one selector. Matching recurses over them. */
export const MAX_SELECTOR_PARTS = 512;
/** Variables that refer to each other. */
export const MAX_VARIABLE_DEPTH = 128;
/** Characters in a selector once its nesting is undone, or in a value once its variables are filled in. */
export const MAX_EXPANSION = 2 ** 16;
/** Characters in a color or math function. The libraries' time grows quickly with them. */
export const MAX_FUNCTION_LENGTH = 1000;
