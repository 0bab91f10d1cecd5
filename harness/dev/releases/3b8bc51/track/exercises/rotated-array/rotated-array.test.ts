// Written by `probemark generate` from the canonical data. Change that, not this file.
import { openSuite } from "probemark/suite";
import { describe, test } from "vitest";

const suite = openSuite({
  url: import.meta.url,
  slug: "rotated-array",
  watch: () => import("./rotated-array.js"),
  definition: {
    formatVersion: 2,
    functions: { search: ["array", "target"] },
    search: {
      seeks: "rotated-match",
      inputs: { array: "array", target: "target" },
      reads: { rule: "budget", times: 5, plus: 4 },
      missing: { returns: -1 },
      elements: ["integers"],
      maxLength: 99999,
    },
  },
});
// If the next line fails, this probemark is too old for the suite: upgrade it.
suite.requireFormat(2);

describe("rotated-array", { timeout: 120_000 }, () => {
  test("finds a target before the turn",
    suite.call("search", [21, 26, 33, 2, 5, 9, 14], 26).returns(1));

  test("finds a target after the turn",
    suite.call("search", [21, 26, 33, 2, 5, 9, 14], 9).returns(5));

  test("finds the first element",
    suite.call("search", [21, 26, 33, 2, 5, 9, 14], 21).returns(0));

  test("finds the last element",
    suite.call("search", [21, 26, 33, 2, 5, 9, 14], 14).returns(6));

  test("finds the greatest element",
    suite.call("search", [21, 26, 33, 2, 5, 9, 14], 33).returns(2));

  test("finds the least element",
    suite.call("search", [21, 26, 33, 2, 5, 9, 14], 2).returns(3));

  test("misses a target in a gap",
    suite.call("search", [21, 26, 33, 2, 5, 9, 14], 6).returns(-1));

  test("misses a target between the last element and the first",
    suite.call("search", [21, 26, 33, 2, 5, 9, 14], 17).returns(-1));

  test("misses a target above every element",
    suite.call("search", [21, 26, 33, 2, 5, 9, 14], 40).returns(-1));

  test("searches an array that was not rotated",
    suite.call("search", [2, 5, 9, 14, 21], 14).returns(3));

  test("finds the second of two that were swapped",
    suite.call("search", [8, 3], 3).returns(1));

  test("finds the first of two that were swapped",
    suite.call("search", [8, 3], 8).returns(0));

  test("searches an array whose turn is at its second element",
    suite.call("search", [33, 2, 5, 9, 14, 21], 33).returns(0));

  test("searches an array whose turn is at its last element",
    suite.call("search", [5, 9, 14, 21, 33, 2], 2).returns(5));

  test("finds the only element",
    suite.call("search", [4], 4).returns(0));

  test("misses in an empty array",
    suite.call("search", [], 4).returns(-1));

  test("finds zero among negative values",
    suite.call("search", [0, 3, -9, -6, -2], 0).returns(0));

  test("does not walk to a late turn, among forty-eight",
    suite.call("search", [16, 18, 22, 24, 28, 30, 34, 36, 40, 42, 46, 48, 52, 54, 58, 60, 64, 66, 70, 72, 76, 78, 82, 84, 88, 90, 94, 96, 100, 102, 106, 108, 112, 114, 118, 120, 124, 126, 130, 132, 136, 138, 142, 144, 4, 6, 10, 12], 6).returns(45));

  test("does not walk back to an early turn, among forty-eight",
    suite.call("search", [132, 136, 138, 142, 144, 4, 6, 10, 12, 16, 18, 22, 24, 28, 30, 34, 36, 40, 42, 46, 48, 52, 54, 58, 60, 64, 66, 70, 72, 76, 78, 82, 84, 88, 90, 94, 96, 100, 102, 106, 108, 112, 114, 118, 120, 124, 126, 130], 136).returns(1));

  describe("the wider searches", () => {
    test("gives the right answer every time", suite.check("answers"));

    test("stays within the budget of probes", suite.check("budget"));

    test("leaves the caller's array as it was", suite.check("input"));
  });
});
