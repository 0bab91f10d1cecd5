// Written by `probemark generate` from the canonical data. Change that, not this file.
import { openSuite } from "probemark/suite";
import { describe, test } from "vitest";

const suite = openSuite({
  url: import.meta.url,
  slug: "insert-position",
  watch: () => import("./insert-position.js"),
  definition: {
    formatVersion: 2,
    functions: { searchInsert: ["array", "target"] },
    search: {
      seeks: "insert-position",
      inputs: { array: "array", target: "target" },
      elements: ["integers"],
      repeats: false,
      maxLength: 99999,
      reads: { rule: "halving", times: 3, plus: 2 },
    },
  },
});
// If the next line fails, this probemark is too old for the suite: upgrade it.
suite.requireFormat(2);

describe("insert-position", { timeout: 120_000 }, () => {
  test("finds the middle element",
    suite.call("searchInsert", [4, 9, 15, 22, 30], 15).returns(2));

  test("finds the first element",
    suite.call("searchInsert", [4, 9, 15, 22, 30], 4).returns(0));

  test("finds the last element",
    suite.call("searchInsert", [4, 9, 15, 22, 30], 30).returns(4));

  test("places a target between two elements",
    suite.call("searchInsert", [4, 9, 15, 22, 30], 10).returns(2));

  test("places a target just before the last element",
    suite.call("searchInsert", [4, 9, 15, 22, 30], 25).returns(4));

  test("places a target below every element at the front",
    suite.call("searchInsert", [4, 9, 15, 22, 30], 1).returns(0));

  test("places a target above every element at the end",
    suite.call("searchInsert", [4, 9, 15, 22, 30], 31).returns(5));

  test("finds the only element",
    suite.call("searchInsert", [7], 7).returns(0));

  test("places a target after the only element",
    suite.call("searchInsert", [7], 8).returns(1));

  test("places a target between the only two elements",
    suite.call("searchInsert", [2, 6], 5).returns(1));

  test("places a target in an empty array",
    suite.call("searchInsert", [], 3).returns(0));

  test("finds zero",
    suite.call("searchInsert", [-8, -3, 0, 5], 0).returns(2));

  test("places a negative target",
    suite.call("searchInsert", [-8, -3, 0, 5], -5).returns(1));

  test("keeps halving down to an element, among thirty",
    suite.call("searchInsert", [4, 6, 10, 12, 16, 18, 22, 24, 28, 30, 34, 36, 40, 42, 46, 48, 52, 54, 58, 60, 64, 66, 70, 72, 76, 78, 82, 84, 88, 90], 66).returns(21));

  test("keeps halving down to a gap, among thirty",
    suite.call("searchInsert", [4, 6, 10, 12, 16, 18, 22, 24, 28, 30, 34, 36, 40, 42, 46, 48, 52, 54, 58, 60, 64, 66, 70, 72, 76, 78, 82, 84, 88, 90], 27).returns(8));

  describe("the wider searches", () => {
    test("gives the right answer every time", suite.check("answers"));

    test("halves the window with every probe", suite.check("halving"));

    test("leaves the caller's array as it was", suite.check("input"));
  });
});
