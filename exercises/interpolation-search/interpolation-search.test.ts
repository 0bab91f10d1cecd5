// Written by `probemark generate` from the canonical data. Change that, not this file.
import { openSuite } from "probemark/suite";
import { describe, test } from "vitest";

const suite = openSuite({
  url: import.meta.url,
  slug: "interpolation-search",
  watch: () => import("./interpolation-search.js"),
  definition: {
    formatVersion: 1,
    functions: { chop: ["target", "array"] },
    search: {
      seeks: "match",
      inputs: { array: "array", target: "target" },
      reads: { rule: "budget", times: 3, plus: 2, meanOnEvenValues: 0.8 },
      missing: { returns: -1 },
      elements: ["integers"],
      repeats: false,
      maxLength: 99999,
    },
  },
});

describe("interpolation-search", { timeout: 120_000 }, () => {
  test("finds nothing in an empty array",
    suite.call("chop", 3, []).returns(-1));

  test("misses 3, above an array of 1",
    suite.call("chop", 3, [1]).returns(-1));

  test("finds 1 at index 0 of 1",
    suite.call("chop", 1, [1]).returns(0));

  test("misses 0, below an array of 3",
    suite.call("chop", 0, [1, 3, 5]).returns(-1));

  test("finds 1 at index 0 of 3",
    suite.call("chop", 1, [1, 3, 5]).returns(0));

  test("misses 2, in a gap of an array of 3",
    suite.call("chop", 2, [1, 3, 5]).returns(-1));

  test("finds 3 at index 1 of 3",
    suite.call("chop", 3, [1, 3, 5]).returns(1));

  test("misses 4, in a gap of an array of 3",
    suite.call("chop", 4, [1, 3, 5]).returns(-1));

  test("finds 5 at index 2 of 3",
    suite.call("chop", 5, [1, 3, 5]).returns(2));

  test("misses 6, above an array of 3",
    suite.call("chop", 6, [1, 3, 5]).returns(-1));

  test("misses 0, below an array of 4",
    suite.call("chop", 0, [1, 3, 5, 7]).returns(-1));

  test("finds 1 at index 0 of 4",
    suite.call("chop", 1, [1, 3, 5, 7]).returns(0));

  test("misses 2, in a gap of an array of 4",
    suite.call("chop", 2, [1, 3, 5, 7]).returns(-1));

  test("finds 3 at index 1 of 4",
    suite.call("chop", 3, [1, 3, 5, 7]).returns(1));

  test("misses 4, in a gap of an array of 4",
    suite.call("chop", 4, [1, 3, 5, 7]).returns(-1));

  test("finds 5 at index 2 of 4",
    suite.call("chop", 5, [1, 3, 5, 7]).returns(2));

  test("misses 6, in a gap of an array of 4",
    suite.call("chop", 6, [1, 3, 5, 7]).returns(-1));

  test("finds 7 at index 3 of 4",
    suite.call("chop", 7, [1, 3, 5, 7]).returns(3));

  test("misses 8, above an array of 4",
    suite.call("chop", 8, [1, 3, 5, 7]).returns(-1));

  test("finds 9 at index 4 of 6",
    suite.call("chop", 9, [-1, 0, 3, 5, 9, 12]).returns(4));

  test("misses 2, in a gap of an array of 6",
    suite.call("chop", 2, [-1, 0, 3, 5, 9, 12]).returns(-1));

  test("finds -324 at index 0 of 7",
    suite.call("chop", -324, [-324, -3, -1, 0, 42, 99, 101]).returns(0));

  test("finds 0 at index 3 of 7",
    suite.call("chop", 0, [-324, -3, -1, 0, 42, 99, 101]).returns(3));

  test("finds 101 at index 6 of 7",
    suite.call("chop", 101, [-324, -3, -1, 0, 42, 99, 101]).returns(6));

  test("finds the least 32-bit integer",
    suite.call("chop", -2147483648, [-2147483648, -324, -3, -1, 0, 42, 99, 101, 2147483647]).returns(0));

  test("finds the greatest 32-bit integer",
    suite.call("chop", 2147483647, [-2147483648, -324, -3, -1, 0, 42, 99, 101, 2147483647]).returns(8));

  test("is not slowed by a last value that dwarfs the rest",
    suite.call("chop", 30, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 1000000000]).returns(29));

  test("finds a last value that dwarfs the rest",
    suite.call("chop", 1000000000, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 1000000000]).returns(31));

  test("misses a gap near the front of 15",
    suite.call("chop", 4, [2, 5, 7, 11, 13, 18, 21, 23, 26, 28, 32, 34, 39, 42, 44]).returns(-1));

  describe("the wider searches", () => {
    test("gives the right answer every time", suite.check("answers"));

    test("stays within the budget of probes", suite.check("budget"));

    test("leaves the caller's array as it was", suite.check("input"));
  });
});
