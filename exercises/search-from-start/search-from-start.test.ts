// Written by `probemark generate` from the canonical data. Change that, not this file.
import { openSuite } from "probemark/suite";
import { describe, test } from "vitest";

const suite = openSuite({
  url: import.meta.url,
  slug: "search-from-start",
  watch: () => import("./search-from-start.js"),
  definition: {
    formatVersion: 1,
    functions: { find: ["array", "value", "start"] },
    search: {
      seeks: "match",
      inputs: { array: "array", target: "value", start: "start" },
      missing: { returns: -1 },
      elements: ["integers"],
      repeats: false,
      maxLength: 99999,
      reads: { rule: "halving", times: 3, plus: 2 },
    },
  },
});

describe("search-from-start", { timeout: 120_000 }, () => {
  test("finds 7, starting at index 0",
    suite.call("find", [1, 3, 7, 11, 13, 17, 19, 23, 29, 31], 7, 0).returns(2));

  test("finds 1, starting at index 0",
    suite.call("find", [1, 3, 7, 11, 13, 17, 19, 23, 29, 31], 1, 0).returns(0));

  test("finds 29, starting at index 0",
    suite.call("find", [1, 3, 7, 11, 13, 17, 19, 23, 29, 31], 29, 0).returns(8));

  test("finds 13, starting at index 0",
    suite.call("find", [1, 3, 7, 11, 13, 17, 19, 23, 29, 31], 13, 0).returns(4));

  test("misses 443, starting at index 0",
    suite.call("find", [1, 3, 7, 11, 13, 17, 19, 23, 29, 31], 443, 0).returns(-1));

  test("misses 2, starting at index 0",
    suite.call("find", [1, 3, 7, 11, 13, 17, 19, 23, 29, 31], 2, 0).returns(-1));

  test("finds 7, starting at index 5",
    suite.call("find", [1, 3, 7, 11, 13, 17, 19, 23, 29, 31], 7, 5).returns(2));

  test("finds 1, starting at index 5",
    suite.call("find", [1, 3, 7, 11, 13, 17, 19, 23, 29, 31], 1, 5).returns(0));

  test("finds 29, starting at index 5",
    suite.call("find", [1, 3, 7, 11, 13, 17, 19, 23, 29, 31], 29, 5).returns(8));

  test("finds 13, starting at index 5",
    suite.call("find", [1, 3, 7, 11, 13, 17, 19, 23, 29, 31], 13, 5).returns(4));

  test("misses 443, starting at index 5",
    suite.call("find", [1, 3, 7, 11, 13, 17, 19, 23, 29, 31], 443, 5).returns(-1));

  test("misses 2, starting at index 5",
    suite.call("find", [1, 3, 7, 11, 13, 17, 19, 23, 29, 31], 2, 5).returns(-1));

  test("finds 7, starting at index 9",
    suite.call("find", [1, 3, 7, 11, 13, 17, 19, 23, 29, 31], 7, 9).returns(2));

  test("finds 1, starting at index 9",
    suite.call("find", [1, 3, 7, 11, 13, 17, 19, 23, 29, 31], 1, 9).returns(0));

  test("finds 29, starting at index 9",
    suite.call("find", [1, 3, 7, 11, 13, 17, 19, 23, 29, 31], 29, 9).returns(8));

  test("finds 13, starting at index 9",
    suite.call("find", [1, 3, 7, 11, 13, 17, 19, 23, 29, 31], 13, 9).returns(4));

  test("misses 443, starting at index 9",
    suite.call("find", [1, 3, 7, 11, 13, 17, 19, 23, 29, 31], 443, 9).returns(-1));

  test("misses 2, starting at index 9",
    suite.call("find", [1, 3, 7, 11, 13, 17, 19, 23, 29, 31], 2, 9).returns(-1));

  test("finds nothing in an empty array",
    suite.call("find", [], 1, 0).returns(-1));

  describe("the wider searches", () => {
    test("gives the right answer every time", suite.check("answers"));

    test("halves the window with every probe", suite.check("halving"));

    test("leaves the caller's array as it was", suite.check("input"));
  });
});
