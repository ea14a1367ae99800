import { expect, test } from "vitest";
import { read, rowsOf } from "../support";

/** The header and the rows, each as its cells joined by a slash. */
async function linesOf(text, settings) {
  const rows = await rowsOf({ "given.txt": text }, settings);
  return [Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => cells.join("/"));
}

test.each([
  ["a lone CR", "A,B\r\nx,y\nz,w\rq,r\n", ["A/B", "x/y", "z/w", "q/r"]],
  ["a lone CR after a quote", 'A,B\nx,y\nz,"w"\r"q, s",r\n', ["A/B", "x/y", "z/w", "q, s/r"]],
  ["an LF among CRs", 'A,B\rx,y\rz,w\nq,"r\rs"\r', ["A/B", "x/y", "z/w", "q/r\rs"]],
  ["a doubled CR", "A,B\r\r\nx,y\r\r\nz,w\r\r\n", ["A/B", "x/y", "z/w"]],
  ["a CR before a separator", 'A,B\nx\r,y\n"z"\r,w\nq,r\n', ["A/B", "x/y", "z/w", "q/r"]],
  [
    "unnamed columns",
    "From,To,,\nIda,Ola,met,ok\nBo,Cy,kin,no\n",
    ["From/To/Column 3/Column 4", "Ida/Ola/met/ok", "Bo/Cy/kin/no"],
  ],
  ["a title of two cells", "Loans,Spring,,\nA,B,C,D\nx,y,z,1\nq,r,s,2\n", ["A/B/C/D", "x/y/z/1", "q/r/s/2"]],
  [
    "R's row numbers",
    '"From" "To"\n"1" "a" "b"\n"2" "b" "c"\n"3" "c" "d"\n',
    ["Column 1/From/To", "1/a/b", "2/b/c", "3/c/d"],
  ],
  ["R's row names", "mpg\tcyl\nFiat\t32\t4\nVolvo\tNA\t6\n", ["Column 1/mpg/cyl", "Fiat/32/4", "Volvo/NA/6"]],
  [
    "R's numbered row names before ticks",
    "a b c d e\n70 0 1 0 0 1\n52 1 0 0 1 0\n91 0 0 1 0 0\n".replaceAll(" ", "\t"),
    ["Column 1/a/b/c/d/e", "70/0/1/0/0/1", "52/1/0/0/1/0", "91/0/0/1/0/0"],
  ],
  ["a last column with no header", "From,To\nIda,Ola,2\nOla,Bo,3\n", ["From/To/Column 3", "Ida/Ola/2", "Ola/Bo/3"]],
  ["a matrix with no corner", "a,b\na,0,1\nb,2,0\n", ["Column 1/a/b", "a/0/1", "b/2/0"]],
  ["two colons", "Id::Tags\n1::a|b\n2::c|d\n3::e, f|g\n", ["Id/Tags", "1/a|b", "2/c|d", "3/e, f|g"]],
  ["three hashes", "A###B\nx, y###z\n", ["A/B", "x, y/z"]],
  ["a separator with pipes in it", "A|~|B\nx|~|y\nz|~|w\n", ["A/B", "x/y", "z/w"]],
  ["colons inside cells", "A,B\nstd::x,y\nstd::z,w\n", ["A/B", "std::x/y", "std::z/w"]],
  ["a comment as wide as the rows", "# directed, weighted\n1,2\n2,3\n", ["Column 1/Column 2", "1/2", "2/3"]],
  ["KONECT's comments", "% bip unweighted\n% 2 2 2\n1 2 1\n2 1 1\n", ["Column 1/Column 2/Column 3", "1/2/1", "2/1/1"]],
  ["SNAP's header", '# A "graph\n# FromNodeId\tToNodeId\n1\t2\n2\t3\n', ["# FromNodeId/ToNodeId", "1/2", "2/3"]],
  ["a header in a comment, between spaces", "# from to\n1 2\n2 3\n", ["from/to", "1/2", "2/3"]],
  [
    "a header that starts with a mark",
    "% of votes,Party\n40,Red\n60,Blue\n",
    ["% of votes/Party", "40/Red", "60/Blue"],
  ],
])("%s", async (_, text, expected) => {
  expect(await linesOf(text)).toEqual(expected);
});

test.each([",1,2,3", "1,2,3", "id,1,2,3"])("%s heads a matrix", async (header) => {
  const rows = await rowsOf(`${header}\n1,0,1,0\n2,1,0,5\n3,0,5,0\n`);
  expect([rows.length, rows[1]]).toMatchObject([3, { 1: "1", 2: "0", 3: "5" }]);
});

test("each doubtful reading is said", async () => {
  const noticesOf = async (text) => (await read(text)).notices;
  expect(await noticesOf("A,B\nx,y\nq\rr,s\nz,w\n")).toMatch(/row 3 has a line end \(CR\)/);
  expect(await noticesOf("% bip\n1,2\n2,3\n")).toMatch(/1 line of comment \("% bip"\)/);
  expect(await noticesOf("a,b\na,0,1\nb,2,0\n")).toMatch(/Set hasRowNames to false/);
});

test("row names and comments can be overruled", async () => {
  expect((await linesOf("a,b\na,0,1\nb,2,0\n", { hasRowNames: "false" }))[0]).toBe("a/b/Column 3");
  expect((await linesOf("# directed,b\n1,2\n2,3\n", { headerRow: "1" }))[0]).toBe("# directed/b");
});

const RECORDS = ["Mud", "Silt", "Reed", "Fog", "Dew"].map((name) => `${name}\nKey artists: ${name}er\nCentre: Ulm\n`);

test.each([
  ["Key artist: ", /damaged label/],
  ["key artists; ", /damaged label/],
  ["Key artists ", /damaged label/],
])("a label damaged to '%s' costs no record, wherever it is", async (damaged, notice) => {
  for (const gap of ["", "\n"]) {
    for (const at of RECORDS.keys()) {
      const text = RECORDS.with(at, RECORDS[at].replace("Key artists: ", damaged)).join(gap);
      const { rows, notices } = await read({ "r.txt": text });
      expect(rows).toEqual(await rowsOf({ "r.txt": RECORDS.join(gap) }));
      expect(notices).toMatch(notice);
    }
  }
});

test.each([
  ["lost", "Reed\nCentre: Ulm\n", /only 2 of 3 lines/],
  ["gained", `${RECORDS[2]}and Graz\n`, /4 lines, not 3/],
])("a record that has %s a line shifts no other", async (_, record, notice) => {
  const { rows, notices } = await read({ "r.txt": RECORDS.with(2, record).join("") });
  expect(rows.map((row) => row["Line 1"])).toEqual(["Mud", "Silt", "Reed", "Fog", "Dew"]);
  expect(notices).toMatch(notice);
});

test("quoted names parted by spaces, as R writes them, are a table even in a file called .csv", async () => {
  const { rows } = await read('"from" "to"\n"New Town" "Old Town"\n"Old Town" "Quay"\n');
  expect(rows[0]).toEqual({ from: "New Town", to: "Old Town" });
});
