// Written by `probemark generate` from the canonical data. Change that, not this file.
import { openSuite } from "probemark/suite";
import { describe, test } from "vitest";

const suite = openSuite({
  url: import.meta.url,
  slug: "last-below",
  watch: () => import("./last-below.js"),
  definition: {
    formatVersion: 1,
    functions: { lastBelow: ["array", "limit"] },
    search: {
      seeks: "last-below",
      inputs: { array: "array", target: "limit" },
      elements: ["integers", "fractions"],
      repeats: true,
      missing: { returns: -1 },
      maxLength: 99999,
      reads: { rule: "halving", times: 3, plus: 2 },
    },
  },
});

describe("last-below", { timeout: 120_000 }, () => {
  test("a limit just under a price gives the one before",
    suite.call("lastBelow", [10, 20, 50, 80, 110], 49).returns(1));

  test("a price equal to the limit is not under it",
    suite.call("lastBelow", [10, 20, 50, 80, 110], 50).returns(1));

  test("a limit just over a price gives that price",
    suite.call("lastBelow", [10, 20, 50, 80, 110], 51).returns(2));

  test("a limit over every price gives the last",
    suite.call("lastBelow", [10, 20, 50, 80, 110], 2000).returns(4));

  test("a limit equal to the lowest price gives -1",
    suite.call("lastBelow", [10, 20, 50, 80, 110], 10).returns(-1));

  test("a limit may have a fraction",
    suite.call("lastBelow", [10, 20, 50, 80, 110], 50.5).returns(2));

  test("an empty list gives -1",
    suite.call("lastBelow", [], 10).returns(-1));

  test("prices may have fractions",
    suite.call("lastBelow", [9.25, 9.5, 9.75], 9.6).returns(1));

  test("gives the last of several equal prices",
    suite.call("lastBelow", [10, 20, 20, 20, 50], 30).returns(3));

  test("passes over a whole run equal to the limit",
    suite.call("lastBelow", [10, 20, 20, 20, 20, 20, 50], 20).returns(0));

  test("reaches the end of eight without stepping through them",
    suite.call("lastBelow", [1, 2, 3, 4, 5, 6, 7, 8], 9).returns(7));

  describe("the wider searches", () => {
    test("gives the right answer every time", suite.check("answers"));

    test("halves the window with every probe", suite.check("halving"));

    test("leaves the caller's array as it was", suite.check("input"));
  });
});
