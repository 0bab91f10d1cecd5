// Written by `probemark generate` from the canonical data. Change that, not this file.
import { openSuite } from "probemark/suite";
import { describe, test } from "vitest";

const suite = openSuite({
  url: import.meta.url,
  slug: "comparator-search",
  watch: () => import("./comparator-search.js"),
  definition: {
    formatVersion: 1,
    functions: { search: ["array", "key", "order"] },
    search: {
      seeks: "match",
      inputs: { array: "array", target: "key", order: "order" },
      elements: ["integers", "strings", "fractions", "tuples"],
      missing: { returns: -1 },
      repeats: false,
      maxLength: 99999,
      reads: { rule: "halving", times: 3, plus: 2 },
    },
  },
});

describe("comparator-search", { timeout: 120_000 }, () => {
  test("finds a string",
    suite.call("search", ["ash", "elm"], "ash", "ascending").returns(0));

  test("misses a string",
    suite.call("search", ["ash", "elm"], "abc", "ascending").returns(-1));

  test("finds a fraction",
    suite.call("search", [3.14], 3.14, "ascending").returns(0));

  test("misses a fraction that is only close",
    suite.call("search", [3.141], 3.14, "ascending").returns(-1));

  test("finds a boolean",
    suite.call("search", [false, true], true, "ascending").returns(1));

  test("misses a boolean",
    suite.call("search", [true], false, "ascending").returns(-1));

  test("finds a tuple by its contents",
    suite.call("search", [[0, 2], [1, 2]], [1, 2], "ascending").returns(1));

  test("misses a tuple that is only a prefix",
    suite.call("search", [[0, 2], [1, 2]], [1], "ascending").returns(-1));

  test("finds a late element in descending order",
    suite.call("search", [110, 80, 50, 20, 10], 20, "descending").returns(3));

  test("finds the first element in descending order",
    suite.call("search", [110, 80, 50, 20, 10], 110, "descending").returns(0));

  test("misses a gap in descending order",
    suite.call("search", [110, 80, 50, 20, 10], 60, "descending").returns(-1));

  test("finds nothing in an empty array",
    suite.call("search", [], 1, "ascending").returns(-1));

  test("reaches the last of seven without comparing each in turn",
    suite.call("search", ["ash", "beech", "elm", "fir", "oak", "pine", "yew"], "yew", "ascending").returns(6));

  describe("the wider searches", () => {
    test("gives the right answer every time", suite.check("answers"));

    test("halves the window with every probe", suite.check("halving"));

    test("leaves the caller's array as it was", suite.check("input"));
  });
});
