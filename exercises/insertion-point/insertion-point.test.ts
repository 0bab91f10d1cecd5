// Written by `probemark generate` from the canonical data. Change that, not this file.
import { openSuite } from "probemark/suite";
import { describe, test } from "vitest";

const suite = openSuite({
  url: import.meta.url,
  slug: "insertion-point",
  watch: () => import("./insertion-point.js"),
  definition: {
    formatVersion: 1,
    functions: { search: ["array", "key"] },
    search: {
      seeks: "match",
      inputs: { array: "array", target: "key" },
      missing: "insertion-point",
      elements: ["integers", "strings", "fractions"],
      repeats: true,
      maxLength: 99999,
      reads: { rule: "halving", times: 3, plus: 2 },
    },
  },
});

describe("insertion-point", { timeout: 120_000 }, () => {
  test("finds a key near the front",
    suite.call("search", [1, 1, 2, 3, 5, 8, 13, 21, 34, 55], 3).returns(3));

  test("finds the last key",
    suite.call("search", [1, 1, 2, 3, 5, 8, 13, 21, 34, 55], 55).returns(9));

  test("a key below every element would go at index 0",
    suite.call("search", [1, 1, 2, 3, 5, 8, 13, 21, 34, 55], 0).returns(-1));

  test("a key in a gap would go before the next element",
    suite.call("search", [1, 1, 2, 3, 5, 8, 13, 21, 34, 55], 4).returns(-5));

  test("finds either of two equal keys",
    suite.call("search", [1, 1, 2, 3, 5, 8, 13, 21, 34, 55], 1).returns(0));

  test("a key above every element would go at the end",
    suite.call("search", [1, 1, 2, 3, 5, 8, 13, 21, 34, 55], 89).returns(-11));

  test("any key would go at index 0 of an empty array",
    suite.call("search", [], 7).returns(-1));

  test("finds a string",
    suite.call("search", ["blue", "green", "orange", "red", "yellow"], "orange").returns(2));

  test("a missing string would go in alphabetical order",
    suite.call("search", ["blue", "green", "orange", "red", "yellow"], "violet").returns(-5));

  test("a missing key would go after a whole run",
    suite.call("search", [2, 2, 2, 2, 5], 3).returns(-5));

  test("finds a key that fills the array without walking along it",
    suite.call("search", [7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7], 7).returns(0));

  describe("the wider searches", () => {
    test("gives the right answer every time", suite.check("answers"));

    test("halves the window with every probe", suite.check("halving"));

    test("leaves the caller's array as it was", suite.check("input"));
  });
});
