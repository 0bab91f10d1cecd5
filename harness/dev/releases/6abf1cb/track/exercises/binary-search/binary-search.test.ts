// Written by `probemark generate` from the canonical data. Change that, not this file.
import { openSuite } from "probemark/suite";
import { describe, test } from "vitest";

const suite = openSuite({
  url: import.meta.url,
  slug: "binary-search",
  watch: () => import("./binary-search.js"),
  definition: {
    formatVersion: 1,
    functions: { find: ["array", "value"] },
    search: {
      seeks: "match",
      inputs: { array: "array", target: "value" },
      missing: { throws: "Value not in array" },
      interpolationExercise: "interpolation-search",
      elements: ["integers"],
      repeats: false,
      maxLength: 99999,
      reads: { rule: "halving", times: 3, plus: 2 },
    },
  },
});

describe("binary-search", { timeout: 120_000 }, () => {
  test("finds the only element",
    suite.call("find", [6], 6).returns(0));

  test("finds the middle element",
    suite.call("find", [1, 3, 4, 6, 8, 9, 11], 6).returns(3));

  test("finds the first element",
    suite.call("find", [1, 3, 4, 6, 8, 9, 11], 1).returns(0));

  test("finds the last element",
    suite.call("find", [1, 3, 4, 6, 8, 9, 11], 11).returns(6));

  test("finds the element just before the middle",
    suite.call("find", [1, 3, 4, 6, 8, 9, 11], 4).returns(2));

  test("finds the element just after the middle",
    suite.call("find", [1, 3, 4, 6, 8, 9, 11], 8).returns(4));

  test("finds the left of two middle elements",
    suite.call("find", [1, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233, 377], 21).returns(5));

  test("finds the right of two middle elements",
    suite.call("find", [1, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233, 377], 34).returns(6));

  test("finds an element among thirteen",
    suite.call("find", [1, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233, 377, 634], 144).returns(9));

  test("throws for a value between two elements",
    suite.call("find", [1, 3, 4, 6, 8, 9, 11], 7).throws("Value not in array"));

  test("throws for a value below every element",
    suite.call("find", [1, 3, 4, 6, 8, 9, 11], 0).throws("Value not in array"));

  test("throws for a value above every element",
    suite.call("find", [1, 3, 4, 6, 8, 9, 11], 13).throws("Value not in array"));

  test("throws for an empty array",
    suite.call("find", [], 1).throws("Value not in array"));

  test("throws once the bounds have crossed",
    suite.call("find", [1, 2], 0).throws("Value not in array"));

  test("reaches the first of seven without stepping through them",
    suite.call("find", [1, 2, 3, 4, 5, 6, 7], 1).returns(0));

  test("reaches the last of seven without stepping through them",
    suite.call("find", [1, 2, 3, 4, 5, 6, 7], 7).returns(6));

  test("finds zero",
    suite.call("find", [-4, -1, 0, 2, 5], 0).returns(2));

  test("finds a negative value",
    suite.call("find", [-9, -4, -1, 0, 2], -4).returns(1));

  test("keeps halving after its first step to the right, among thirty",
    suite.call("find", [2, 5, 7, 11, 13, 18, 21, 23, 26, 28, 32, 34, 39, 42, 44, 47, 49, 53, 55, 60, 63, 65, 68, 70, 74, 76, 81, 84, 86, 89], 65).returns(21));

  test("keeps halving all the way down to a gap, among thirty",
    suite.call("find", [2, 5, 7, 11, 13, 18, 21, 23, 26, 28, 32, 34, 39, 42, 44, 47, 49, 53, 55, 60, 63, 65, 68, 70, 74, 76, 81, 84, 86, 89], 22).throws("Value not in array"));

  describe("the wider searches", () => {
    test("gives the right answer every time", suite.check("answers"));

    test("halves the window with every probe", suite.check("halving"));

    test("leaves the caller's array as it was", suite.check("input"));
  });
});
