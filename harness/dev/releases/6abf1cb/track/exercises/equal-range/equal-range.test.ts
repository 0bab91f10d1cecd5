// Written by `probemark generate` from the canonical data. Change that, not this file.
import { openSuite } from "probemark/suite";
import { describe, test } from "vitest";

const suite = openSuite({
  url: import.meta.url,
  slug: "equal-range",
  watch: () => import("./equal-range.js"),
  definition: {
    formatVersion: 1,
    functions: { equalRange: ["array", "value"] },
    search: {
      seeks: "range",
      inputs: { array: "array", target: "value" },
      repeats: true,
      reads: { rule: "budget", times: 2, plus: 4 },
      missing: { returns: -1 },
      elements: ["integers"],
      maxLength: 99999,
    },
  },
});

describe("equal-range", { timeout: 120_000 }, () => {
  test("a value that stands once has a range of one",
    suite.call("equalRange", [-3, 3, 5], -3).returns([0, 1]));

  test("a missing value has an empty range where it would go",
    suite.call("equalRange", [-3, 3, 5], 0).returns([1, 1]));

  test("a value above every element has an empty range at the end",
    suite.call("equalRange", [-3, 3, 5], 6).returns([3, 3]));

  test("a run may fill the array",
    suite.call("equalRange", [1, 1, 1, 1, 1, 1, 1, 1, 1], 1).returns([0, 9]));

  test("an empty array has an empty range",
    suite.call("equalRange", [], 4).returns([0, 0]));

  test("finds a run in the middle",
    suite.call("equalRange", [1, 2, 2, 2, 3, 4], 2).returns([1, 4]));

  test("finds a run at the end",
    suite.call("equalRange", [1, 2, 7, 7, 7], 7).returns([2, 5]));

  test("finds the ends of a long run without walking along it",
    suite.call("equalRange", [0, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 9], 5).returns([1, 23]));

  test("finds the range of 2, a run of 31 among 31 elements",
    suite.call("equalRange", [2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2], 2).returns([0, 31]));

  describe("the wider searches", () => {
    test("gives the right answer every time", suite.check("answers"));

    test("stays within the budget of probes", suite.check("budget"));

    test("leaves the caller's array as it was", suite.check("input"));
  });
});
