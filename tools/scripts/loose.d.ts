// The scripts carry no types, so what tsc cannot know from them is allowed to be anything.

// Which kind of element a selector finds is written in the templates.
interface Document {
  getElementById(id: string): any;
  querySelector(selectors: string): any;
  querySelectorAll(selectors: string): NodeListOf<any>;
}
