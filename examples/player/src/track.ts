export class Track {
  plays = 0;
  tags = new Set<string>();

  constructor(
    public title: string,
    readonly seconds: number,
  ) {}

  matches(word: string): boolean {
    return this.title.includes(word) || this.tags.has(word);
  }
}
