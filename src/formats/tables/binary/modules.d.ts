// The package has no types. These are the parts that are used.
declare module 'saxen' {
  interface Listeners {
    openTag(name: string, attributes: () => Record<string, string>): void;
    closeTag(): void;
    text(text: string, decodeEntities: (text: string) => string): void;
    cdata(text: string): void;
    error(error: Error): void;
  }

  export class Parser {
    on<Name extends keyof Listeners>(name: Name, listener: Listeners[Name]): this;
    write(xml: string): this;
    end(): Error | undefined;
  }
}
