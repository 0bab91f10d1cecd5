// An object that narrows itself.
class Span {
  constructor(
    private low: number,
    private high: number,
  ) {}

  get isEmpty(): boolean {
    return this.low > this.high;
  }

  get middle(): number {
    return Math.floor((this.low + this.high) / 2);
  }

  keepUpperHalf(): void {
    this.low = this.middle + 1;
  }

  keepLowerHalf(): void {
    this.high = this.middle - 1;
  }
}

export function chop(target: number, array: number[]): number {
  const span = new Span(0, array.length - 1);
  while (!span.isEmpty) {
    const element = array[span.middle];
    if (element === target) return span.middle;
    if (element < target) span.keepUpperHalf();
    else span.keepLowerHalf();
  }
  return -1;
}
