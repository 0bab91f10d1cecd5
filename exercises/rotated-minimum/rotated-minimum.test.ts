// Written by `probemark generate` from the canonical data. Change that, not this file.
import { openSuite } from "probemark/suite";
import { describe, test } from "vitest";

const suite = openSuite({
  url: import.meta.url,
  slug: "rotated-minimum",
  watch: () => import("./rotated-minimum.js"),
  definition: {
    formatVersion: 3,
    functions: { findMin: ["array"] },
    search: {
      seeks: "rotated-minimum",
      inputs: { array: "array" },
      reads: { rule: "budget", times: 3, plus: 4 },
      maxLength: 99999,
    },
  },
});
// If the next line fails, this probemark is too old for the suite: upgrade it.
suite.requireFormat(3);

describe("rotated-minimum", { timeout: 120_000 }, () => {
  test("an array of one element",
    suite.call("findMin", [7]).returns(7));

  test("two elements in order",
    suite.call("findMin", [3, 8]).returns(3));

  test("two elements, swapped",
    suite.call("findMin", [8, 3]).returns(3));

  test("an array that was not rotated",
    suite.call("findMin", [2, 5, 9, 14, 21]).returns(2));

  test("the least value is in the middle",
    suite.call("findMin", [21, 26, 33, 2, 5, 9, 14]).returns(2));

  test("the least value is before the middle",
    suite.call("findMin", [26, 33, 2, 5, 9, 14, 21]).returns(2));

  test("the least value is after the middle",
    suite.call("findMin", [9, 14, 21, 26, 33, 2, 5]).returns(2));

  test("the least value is second",
    suite.call("findMin", [33, 2, 5, 9, 14, 21]).returns(2));

  test("the least value is last",
    suite.call("findMin", [5, 9, 14, 21, 33, 2]).returns(2));

  test("the least value is zero",
    suite.call("findMin", [6, 11, 0, 3]).returns(0));

  test("some values are negative",
    suite.call("findMin", [1, 4, -12, -7, -2]).returns(-12));

  test("every value is negative",
    suite.call("findMin", [-4, -1, -30, -22, -9]).returns(-30));

  test("a long array that turns early",
    suite.call("findMin", [162, 166, 170, 171, 175, 179, 180, 4, 8, 9, 13, 17, 18, 22, 26, 27, 31, 35, 36, 40, 44, 45, 49, 53, 54, 58, 62, 63, 67, 71, 72, 76, 80, 81, 85, 89, 90, 94, 98, 99, 103, 107, 108, 112, 116, 117, 121, 125, 126, 130, 134, 135, 139, 143, 144, 148, 152, 153, 157, 161]).returns(4));

  test("a long array that turns late",
    suite.call("findMin", [17, 18, 22, 26, 27, 31, 35, 36, 40, 44, 45, 49, 53, 54, 58, 62, 63, 67, 71, 72, 76, 80, 81, 85, 89, 90, 94, 98, 99, 103, 107, 108, 112, 116, 117, 121, 125, 126, 130, 134, 135, 139, 143, 144, 148, 152, 153, 157, 161, 162, 166, 170, 171, 175, 179, 180, 4, 8, 9, 13]).returns(4));

  describe("the wider searches", () => {
    test("gives the right answer every time", suite.check("answers"));

    test("stays within the budget of probes", suite.check("budget"));

    test("leaves the caller's array as it was", suite.check("input"));
  });
});
