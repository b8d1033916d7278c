// htl ships no types. It escapes what is interpolated, which is how users' text stays text.
declare module "htl" {
  interface Template<Default extends Element> {
    <Result extends Element = Default>(strings: TemplateStringsArray, ...values: unknown[]): Result;
    fragment(strings: TemplateStringsArray, ...values: unknown[]): DocumentFragment;
  }
  export const html: Template<HTMLElement>;
  export const svg: Template<SVGElement>;
}
