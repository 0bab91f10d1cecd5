// Written by `probemark generate` from the canonical data. Change that, not this file.
import { openSuite } from "probemark/suite";
import { describe, test } from "vitest";

const suite = openSuite({
  url: import.meta.url,
  slug: "midpoint",
  watch: () => import("./midpoint.js"),
  definition: {
    formatVersion: 1,
    functions: { midpoint: ["low", "high"] },
    search: {
      seeks: "midpoint",
      inputs: { low: "low", high: "high" },
      maxLength: 4294967295,
      missing: { returns: -1 },
      elements: ["integers"],
      repeats: false,
      reads: { rule: "halving", times: 3, plus: 2 },
    },
  },
});

describe("midpoint", { timeout: 120_000 }, () => {
  test("rounds down between neighbours",
    suite.call("midpoint", 0, 1).returns(0));

  test("finds an exact middle",
    suite.call("midpoint", 0, 2).returns(1));

  test("the middle of one index is that index",
    suite.call("midpoint", 7, 7).returns(7));

  test("starts from a low bound that is not zero",
    suite.call("midpoint", 3, 8).returns(5));

  test("survives a sum past 2^31",
    suite.call("midpoint", 1100000000, 1300000000).returns(1200000000));

  test("rounds down just under 2^31",
    suite.call("midpoint", 2147483645, 2147483646).returns(2147483645));

  test("rounds down at the greatest 32-bit integer",
    suite.call("midpoint", 2147483646, 2147483647).returns(2147483646));

  test("survives the greatest indices of an array",
    suite.call("midpoint", 4294967292, 4294967294).returns(4294967293));

  test("survives the widest range",
    suite.call("midpoint", 0, 4294967294).returns(2147483647));

  describe("the wider searches", () => {
    test("gives the right answer every time", suite.check("answers"));
  });
});
