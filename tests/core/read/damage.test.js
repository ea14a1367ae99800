import { gzipSync, strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { createDecoder } from "../../../src/core/read/decode";
import { readVectors } from "../../../src/core/read/vector-file";
import { fileOf, rowsOf } from "../support";

const bytesOf = (text) => Buffer.from(text, "latin1");

test("a zip entry that does not match its checksum is refused", async () => {
  const zip = Buffer.from(zipSync({ "a.txt": strToU8("Notes"), "t.csv": strToU8("a,b\nx,20\n") }, { level: 0 }));
  zip.write("9", zip.indexOf("x,20") + 2);
  await expect(rowsOf({ "t.zip": zip })).rejects.toThrow("t.zip is damaged: t.csv does not match its checksum");
});

test("where the platform gives up on gzip, every member is read and checked, and zeros are passed over", async () => {
  const [first, second] = ["a,b\nx,1\n", "y,2\n"].map((text) => gzipSync(strToU8(text)));
  const gunzip = () => {
    throw new Error("Refused");
  };
  const zeros = new Uint8Array(40);
  for (const sizes of [[1], [first.length], [999]]) {
    const rowsIn = (...parts) => rowsOf([{ ...fileOf("t.csv.gz", Buffer.concat(parts), sizes), gunzip }]);
    expect(await rowsIn(first, second)).toHaveLength(2);
    expect(await rowsIn(first, zeros, second, zeros)).toHaveLength(2);
    for (const bad of [second.with(-6, second.at(-6) ^ 1), second.subarray(0, -1), bytesOf("\0junk")])
      await expect(rowsIn(first, bad)).rejects.toThrow("damaged or incomplete gzip");
  }
});

const floats = Buffer.from(Float32Array.of(0.1, -0.3, 0.7).buffer);

test.each([
  ["t.csv", "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n", "Git LFS pointer"],
  ["t.csv", "/annex/objects/MD5E-s12--4d7a.csv\n", "git-annex pointer"],
  ["t.csv.dvc", "outs:\n- md5: 4d7a\n  path: t.csv\n", "DVC pointer"],
  ["t.gsheet", '{"doc_id":"1a","email":"a@example.org"}', "Google Drive shortcut"],
  ["t.json", '{"doc_id":"1a","resource_key":"","email":"a@example.org"}', "Google Drive shortcut"],
  ["t.url", "[InternetShortcut]\r\nURL=https://example.org/t\r\n", "shortcut to a web address"],
  ["t.lnk", bytesOf("L\0\0\0\x01\x14\x02\0\0\0"), "Windows shortcut"],
  ["t.icloud", bytesOf("bplist00\xd3\x01\x02\\NSURLNameKey"), "iCloud placeholder"],
  ["t.bin", Buffer.concat([bytesOf("1 3\nsea "), floats]), "word2vec's binary form"],
])("%s is named as what it is", async (name, content, what) => {
  await expect(rowsOf({ [name]: content })).rejects.toThrow(what);
  await expect(readVectors(fileOf(name, content), new Set(["sea"]))).rejects.toThrow(what);
});

test("Korean's rare syllables are read, however the bytes are cut", async () => {
  const decode = createDecoder("cp949");
  expect([0x81, 0x41, 0x8c, 0x63, 0xc6, 0x52, 0xb0, 0xa1].map((byte) => decode(Uint8Array.of(byte))).join("")).toBe(
    "갂똠힣가",
  );
  const text = bytesOf("a,b\n\xbc\xad\xbf\xef,\xb1\xe8\x8c\x63\xb9\xe6\xb0\xa2\xc7\xcf\n");
  expect(await rowsOf({ "t.csv": text })).toEqual([{ a: "서울", b: "김똠방각하" }]);
});

test("an entry of several words is no vector of its first", async () => {
  const text = "sea 0.5 1\nat 2 3\nat a@example.org 4 5\nat\u00a0home 6 7\nsea 66 8 9\n. . . 1 1\n";
  const { words, values } = await readVectors(fileOf("v.txt", text), new Set(["sea", "at"]));
  expect([words, [...values]]).toEqual([
    ["sea", "at"],
    [0.5, 1, 2, 3],
  ]);
});
