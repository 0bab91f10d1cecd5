// Written for an older form of the exercise.
// cause: exports-a-class
export default class BinarySearch {
  constructor(readonly array: number[]) {}

  indexOf(value: number): number {
    return this.array.indexOf(value);
  }
}
