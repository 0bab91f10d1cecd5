// Written by `probemark generate` from the canonical data. Change that, not this file.
import { openSuite } from "probemark/suite";
import { describe, test } from "vitest";

const suite = openSuite({
  url: import.meta.url,
  slug: "peak-element",
  watch: () => import("./peak-element.js"),
  definition: {
    formatVersion: 2,
    functions: { findPeak: ["array"] },
    search: {
      seeks: "peak",
      inputs: { array: "array" },
      reads: { rule: "budget", times: 3, plus: 4 },
      maxLength: 99999,
    },
  },
});
// If the next line fails, this probemark is too old for the suite: upgrade it.
suite.requireFormat(2);

describe("peak-element", { timeout: 120_000 }, () => {
  test("the only element is a peak",
    suite.call("findPeak", [5]).returns(0));

  test("the first of two may be the peak",
    suite.call("findPeak", [6, 2]).returns(0));

  test("the second of two may be the peak",
    suite.call("findPeak", [2, 6]).returns(1));

  test("finds a peak in the middle",
    suite.call("findPeak", [1, 4, 9, 5, 2]).returns(2));

  test("finds a peak before the middle",
    suite.call("findPeak", [3, 9, 7, 6, 4, 2, 1]).returns(1));

  test("finds a peak after the middle",
    suite.call("findPeak", [1, 2, 4, 6, 7, 9, 3]).returns(5));

  test("a rising array peaks at its end",
    suite.call("findPeak", [1, 3, 4, 8, 9]).returns(4));

  test("a falling array peaks at its start",
    suite.call("findPeak", [9, 8, 4, 3, 1]).returns(0));

  test("either end of a valley will do",
    suite.call("findPeak", [7, 4, 1, 3, 8]).returns(0));

  test("any of several peaks will do",
    suite.call("findPeak", [2, 7, 3, 9, 1, 5, 4, 6, 2]).returns(1));

  test("a negative element may be a peak at the start",
    suite.call("findPeak", [-1, -4, -6]).returns(0));

  test("a negative element may be a peak at the end",
    suite.call("findPeak", [-6, -4, -1]).returns(2));

  test("zero is an element like any other",
    suite.call("findPeak", [-3, 0, -2, -5]).returns(1));

  test("does not climb to a late peak, among sixty",
    suite.call("findPeak", [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47, 49, 51, 53, 55, 57, 59, 61, 63, 65, 67, 69, 71, 73, 75, 77, 79, 81, 83, 85, 87, 89, 91, 93, 95, 97, 99, 101, 103, 105, 107, 109, 111, 113, 115, 112, 109]).returns(57));

  test("does not climb to an early peak, among sixty",
    suite.call("findPeak", [1, 3, 5, 2, -1, -4, -7, -10, -13, -16, -19, -22, -25, -28, -31, -34, -37, -40, -43, -46, -49, -52, -55, -58, -61, -64, -67, -70, -73, -76, -79, -82, -85, -88, -91, -94, -97, -100, -103, -106, -109, -112, -115, -118, -121, -124, -127, -130, -133, -136, -139, -142, -145, -148, -151, -154, -157, -160, -163, -166]).returns(2));

  describe("the wider searches", () => {
    test("gives the right answer every time", suite.check("answers"));

    test("stays within the budget of probes", suite.check("budget"));

    test("leaves the caller's array as it was", suite.check("input"));
  });
});
