export class Waveform {
  readonly #samples: number[] = [];
  #peak = 0;
  #isStale = true;

  get peak(): number {
    if (this.#isStale) {
      this.#peak = this.#samples.reduce((peak, sample) => Math.max(peak, sample), 0);
    }
    return this.#peak;
  }

  record(sample: number): void {
    this.#samples.push(sample);
    this.#isStale = true;
  }
}
