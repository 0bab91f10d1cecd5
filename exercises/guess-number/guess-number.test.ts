// Written by `probemark generate` from the canonical data. Change that, not this file.
import { openSuite } from "probemark/suite";
import { describe, test } from "vitest";

const suite = openSuite({
  url: import.meta.url,
  slug: "guess-number",
  watch: () => import("./guess-number.js"),
  definition: {
    formatVersion: 3,
    functions: { guessNumber: ["count", "guess"] },
    search: {
      seeks: "secret",
      inputs: { count: "count", predicate: "guess" },
      maxLength: 2147483647,
      reads: { rule: "halving", times: 3, plus: 2 },
    },
  },
});
// If the next line fails, this probemark is too old for the suite: upgrade it.
suite.requireFormat(3);

describe("guess-number", { timeout: 120_000 }, () => {
  test("there is only one number",
    suite.call("guessNumber", 1, { secret: 1 }).returns(1));

  test("the lower of two numbers",
    suite.call("guessNumber", 2, { secret: 1 }).returns(1));

  test("the higher of two numbers",
    suite.call("guessNumber", 2, { secret: 2 }).returns(2));

  test("the number in the middle",
    suite.call("guessNumber", 7, { secret: 4 }).returns(4));

  test("a number below the middle",
    suite.call("guessNumber", 10, { secret: 3 }).returns(3));

  test("a number above the middle",
    suite.call("guessNumber", 10, { secret: 8 }).returns(8));

  test("the lowest number",
    suite.call("guessNumber", 20, { secret: 1 }).returns(1));

  test("the highest number",
    suite.call("guessNumber", 20, { secret: 20 }).returns(20));

  test("a number that takes every guess allowed by halving",
    suite.call("guessNumber", 100, { secret: 37 }).returns(37));

  test("one number in a million",
    suite.call("guessNumber", 1000000, { secret: 271828 }).returns(271828));

  test("a low number in the greatest range",
    suite.call("guessNumber", 2147483647, { secret: 5 }).returns(5));

  test("a high number in the greatest range",
    suite.call("guessNumber", 2147483647, { secret: 1900000001 }).returns(1900000001));

  test("the highest number of the greatest range",
    suite.call("guessNumber", 2147483647, { secret: 2147483647 }).returns(2147483647));

  describe("the wider searches", () => {
    test("gives the right answer every time", suite.check("answers"));

    test("halves the window with every probe", suite.check("halving"));
  });
});
