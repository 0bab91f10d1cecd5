// Written by `probemark generate` from the canonical data. Change that, not this file.
import { openSuite } from "probemark/suite";
import { describe, test } from "vitest";

const suite = openSuite({
  url: import.meta.url,
  slug: "first-bad-version",
  watch: () => import("./first-bad-version.js"),
  definition: {
    formatVersion: 2,
    functions: { firstBadVersion: ["count", "isBad"] },
    search: {
      seeks: "first-true",
      inputs: { count: "count", predicate: "isBad" },
      missing: "never",
      maxLength: 2147483647,
      reads: { rule: "halving", times: 3, plus: 2 },
    },
  },
});
// If the next line fails, this probemark is too old for the suite: upgrade it.
suite.requireFormat(2);

describe("first-bad-version", { timeout: 120_000 }, () => {
  test("the only version is the bad one",
    suite.call("firstBadVersion", 1, { trueFrom: 1 }).returns(1));

  test("the first of two is bad",
    suite.call("firstBadVersion", 2, { trueFrom: 1 }).returns(1));

  test("the second of two is bad",
    suite.call("firstBadVersion", 2, { trueFrom: 2 }).returns(2));

  test("the middle version is the first bad one",
    suite.call("firstBadVersion", 7, { trueFrom: 4 }).returns(4));

  test("the first bad version is before the middle",
    suite.call("firstBadVersion", 7, { trueFrom: 3 }).returns(3));

  test("the first bad version is after the middle",
    suite.call("firstBadVersion", 7, { trueFrom: 5 }).returns(5));

  test("every version is bad",
    suite.call("firstBadVersion", 9, { trueFrom: 1 }).returns(1));

  test("only the last version is bad",
    suite.call("firstBadVersion", 9, { trueFrom: 9 }).returns(9));

  test("keeps halving after it meets a bad version",
    suite.call("firstBadVersion", 100, { trueFrom: 13 }).returns(13));

  test("keeps halving after it meets a good version",
    suite.call("firstBadVersion", 100, { trueFrom: 88 }).returns(88));

  test("searches a million versions",
    suite.call("firstBadVersion", 1000000, { trueFrom: 314159 }).returns(314159));

  test("finds an early one among the most versions",
    suite.call("firstBadVersion", 2147483647, { trueFrom: 2 }).returns(2));

  test("finds a late one, where the bounds add up to more than 32 bits hold",
    suite.call("firstBadVersion", 2147483647, { trueFrom: 2147483642 }).returns(2147483642));

  test("finds the last of the most versions",
    suite.call("firstBadVersion", 2147483647, { trueFrom: 2147483647 }).returns(2147483647));

  describe("the wider searches", () => {
    test("gives the right answer every time", suite.check("answers"));

    test("halves the window with every probe", suite.check("halving"));
  });
});
