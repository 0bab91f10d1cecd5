// Written by `probemark generate` from the canonical data. Change that, not this file.
import { openSuite } from "probemark/suite";
import { describe, test } from "vitest";

const suite = openSuite({
  url: import.meta.url,
  slug: "huge-array",
  watch: () => import("./huge-array.js"),
  definition: {
    formatVersion: 1,
    functions: { find: ["array", "value"] },
    search: {
      seeks: "match",
      inputs: { array: "array", target: "value" },
      maxLength: 4294967295,
      missing: { returns: -1 },
      elements: ["integers"],
      repeats: false,
      reads: { rule: "halving", times: 3, plus: 2 },
    },
  },
});

describe("huge-array", { timeout: 120_000 }, () => {
  test("finds a value in a short array",
    suite.call("find", [1, 3, 5, 7], 5).returns(2));

  test("finds nothing in an empty array",
    suite.call("find", [], 1).returns(-1));

  test("finds the last of 2^30 + 2 elements",
    suite.call("find", { length: 1073741826, first: 0, step: 2 }, 2147483650).returns(1073741825));

  test("finds the last of 2^31 + 2 elements",
    suite.call("find", { length: 2147483650, first: 0, step: 2 }, 4294967298).returns(2147483649));

  test("finds the last of 2^32 - 1 elements",
    suite.call("find", { length: 4294967295, first: 0, step: 2 }, 8589934588).returns(4294967294));

  test("misses a gap near the top of 2^32 - 1 elements",
    suite.call("find", { length: 4294967295, first: 0, step: 2 }, 8589934583).returns(-1));

  test("finds the first of 2^32 - 1 elements",
    suite.call("find", { length: 4294967295, first: 0, step: 2 }, 0).returns(0));

  describe("the wider searches", () => {
    test("gives the right answer every time", suite.check("answers"));

    test("halves the window with every probe", suite.check("halving"));

    test("leaves the caller's array as it was", suite.check("input"));
  });
});
