// Written by `probemark generate` from the canonical data. Change that, not this file.
import { openSuite } from "probemark/suite";
import { describe, test } from "vitest";

const suite = openSuite({
  url: import.meta.url,
  slug: "search-matrix",
  watch: () => import("./search-matrix.js"),
  definition: {
    formatVersion: 3,
    functions: { searchMatrix: ["matrix", "target"] },
    search: {
      seeks: "matrix-presence",
      inputs: { matrix: "matrix", target: "target" },
      reads: { rule: "budget", times: 4, plus: 4 },
      maxLength: 99999,
    },
  },
});
// If the next line fails, this probemark is too old for the suite: upgrade it.
suite.requireFormat(3);

describe("search-matrix", { timeout: 120_000 }, () => {
  test("finds the only element",
    suite.call("searchMatrix", [[4]], 4).returns(true));

  test("misses in a matrix of one element",
    suite.call("searchMatrix", [[4]], 3).returns(false));

  test("finds a value inside a row",
    suite.call("searchMatrix", [[2, 5, 9, 14], [17, 20, 26, 31], [38, 44, 47, 53]], 20).returns(true));

  test("finds the first value of all",
    suite.call("searchMatrix", [[2, 5, 9, 14], [17, 20, 26, 31], [38, 44, 47, 53]], 2).returns(true));

  test("finds the last value of all",
    suite.call("searchMatrix", [[2, 5, 9, 14], [17, 20, 26, 31], [38, 44, 47, 53]], 53).returns(true));

  test("finds the first value of a row",
    suite.call("searchMatrix", [[2, 5, 9, 14], [17, 20, 26, 31], [38, 44, 47, 53]], 38).returns(true));

  test("finds the last value of a row",
    suite.call("searchMatrix", [[2, 5, 9, 14], [17, 20, 26, 31], [38, 44, 47, 53]], 31).returns(true));

  test("misses a value within a row",
    suite.call("searchMatrix", [[2, 5, 9, 14], [17, 20, 26, 31], [38, 44, 47, 53]], 22).returns(false));

  test("misses a value between two rows",
    suite.call("searchMatrix", [[2, 5, 9, 14], [17, 20, 26, 31], [38, 44, 47, 53]], 15).returns(false));

  test("misses a value below all",
    suite.call("searchMatrix", [[2, 5, 9, 14], [17, 20, 26, 31], [38, 44, 47, 53]], 1).returns(false));

  test("misses a value above all",
    suite.call("searchMatrix", [[2, 5, 9, 14], [17, 20, 26, 31], [38, 44, 47, 53]], 60).returns(false));

  test("searches a single row",
    suite.call("searchMatrix", [[1, 3, 6, 10, 15]], 10).returns(true));

  test("searches a single column",
    suite.call("searchMatrix", [[1], [3], [6], [10], [15]], 10).returns(true));

  test("searches more rows than columns",
    suite.call("searchMatrix", [[1, 4], [6, 9], [12, 13], [18, 22]], 18).returns(true));

  test("finds zero among negative values",
    suite.call("searchMatrix", [[-9, -6, -4], [-1, 0, 3]], 0).returns(true));

  test("halves the rows of a tall matrix",
    suite.call("searchMatrix", { rows: 500, columns: 4, first: 0, step: 2 }, 2602).returns(true));

  test("halves a row of a wide matrix",
    suite.call("searchMatrix", { rows: 3, columns: 700, first: 0, step: 2 }, 2100).returns(true));

  test("misses in a large square matrix",
    suite.call("searchMatrix", { rows: 300, columns: 300, first: 0, step: 2 }, 120301).returns(false));

  describe("the wider searches", () => {
    test("gives the right answer every time", suite.check("answers"));

    test("stays within the budget of probes", suite.check("budget"));

    test("leaves the caller's array as it was", suite.check("input"));
  });
});
