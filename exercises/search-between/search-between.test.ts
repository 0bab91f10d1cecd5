// Written by `probemark generate` from the canonical data. Change that, not this file.
import { openSuite } from "probemark/suite";
import { describe, test } from "vitest";

const suite = openSuite({
  url: import.meta.url,
  slug: "search-between",
  watch: () => import("./search-between.js"),
  definition: {
    formatVersion: 1,
    functions: { search: ["array", "key", "low", "high"] },
    search: {
      seeks: "match",
      inputs: { array: "array", target: "key", low: "low", high: "high" },
      missing: { returns: -1 },
      elements: ["integers"],
      repeats: false,
      maxLength: 99999,
      reads: { rule: "halving", times: 3, plus: 2 },
    },
  },
});

describe("search-between", { timeout: 120_000 }, () => {
  test("finds a key in the middle of the range",
    suite.call("search", [2, 4, 6, 8, 10, 12, 14, 16, 18], 10, 2, 6).returns(4));

  test("finds a key at the low bound",
    suite.call("search", [2, 4, 6, 8, 10, 12, 14, 16, 18], 6, 2, 6).returns(2));

  test("finds a key at the high bound",
    suite.call("search", [2, 4, 6, 8, 10, 12, 14, 16, 18], 14, 2, 6).returns(6));

  test("misses a key just below the low bound",
    suite.call("search", [2, 4, 6, 8, 10, 12, 14, 16, 18], 4, 2, 6).returns(-1));

  test("misses a key just above the high bound",
    suite.call("search", [2, 4, 6, 8, 10, 12, 14, 16, 18], 16, 2, 6).returns(-1));

  test("misses a key in a gap",
    suite.call("search", [2, 4, 6, 8, 10, 12, 14, 16, 18], 9, 2, 6).returns(-1));

  test("finds a key in a range of one",
    suite.call("search", [2, 4, 6, 8, 10, 12, 14, 16, 18], 8, 3, 3).returns(3));

  test("finds nothing when low is past high",
    suite.call("search", [2, 4, 6, 8, 10, 12, 14, 16, 18], 10, 5, 4).returns(-1));

  test("finds nothing when the bounds are far crossed",
    suite.call("search", [2, 4, 6, 8, 10, 12, 14, 16, 18], 10, 6, 2).returns(-1));

  test("searches a whole array",
    suite.call("search", [2, 4, 6, 8, 10, 12, 14, 16, 18], 18, 0, 8).returns(8));

  test("finds nothing in an empty array",
    suite.call("search", [], 1, 0, -1).returns(-1));

  describe("the wider searches", () => {
    test("gives the right answer every time", suite.check("answers"));

    test("halves the window with every probe", suite.check("halving"));

    test("leaves the caller's array as it was", suite.check("input"));
  });
});
