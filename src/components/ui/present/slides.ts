// Deals a step's blocks into slides of two columns, so that its words never appear without a picture beside them.

export interface Block<Part> {
  readonly part: Part;
  readonly height: number;
  /** An `aside`, such as a row of controls, goes in the pictures' column but is no picture by itself. */
  readonly kind: "words" | "picture" | "aside";
}

export interface Slide<Part> {
  readonly words: readonly Block<Part>[];
  readonly pictures: readonly Block<Part>[];
}

export const GAP = 10;
/** Pictures are shrunk this far before they are split over two slides. */
export const LEAST_FIT = 0.75;

export function heightOf(column: readonly Block<unknown>[]): number {
  return column.reduce((total, {height}) => total + height + GAP, -GAP);
}

export function slidesOf<Part>(blocks: readonly Block<Part>[], room: number): Slide<Part>[] {
  const pictures = blocks.filter(({kind}) => kind !== "words");
  const fitTogether = heightOf(pictures) * LEAST_FIT <= room;
  const slides = [{words: [] as Block<Part>[], pictures: [] as Block<Part>[]}];
  for (const block of blocks) {
    const [side, most] =
      block.kind === "words" ? (["words", room] as const) : (["pictures", room / LEAST_FIT] as const);
    if (side === "pictures" && fitTogether) continue;
    const column = slides[slides.length - 1][side];
    if (column.length > 0 && heightOf([...column, block]) > most) slides.push({words: [], pictures: []});
    slides[slides.length - 1][side].push(block);
  }
  if (fitTogether) return slides.map(({words}) => ({words, pictures}));

  // A slide that lacks either half borrows it from the slide before, or at the start from the one after.
  const isPicture = ({kind}: Block<Part>): boolean => kind === "picture";
  return slides.map((slide, index) => {
    const nearest = [...slides.slice(0, index + 1).reverse(), ...slides.slice(index + 1)];
    const lender = nearest.find((other) => other.pictures.some(isPicture)) ?? slide;
    const borrowed = slide.pictures.length > 0 ? lender.pictures.filter(isPicture).slice(-1) : lender.pictures;
    return {
      words: nearest.find(({words}) => words.length > 0)?.words ?? [],
      pictures: lender === slide ? slide.pictures : [...borrowed, ...slide.pictures]
    };
  });
}
