"""Compressed files, archives and workbooks."""
import bz2
import gzip
import io
import lzma
import tarfile
import unittest
import zipfile

from harness import CommandTest

RING = b"".join(b"%d %d\n" % (v, (v + 1) % 50) for v in range(50))


def zstd(data):
    """One frame with one block that is stored as it is."""
    assert len(data) < 2**17
    return b"\x28\xb5\x2f\xfd\x00\x50" + (len(data) << 3 | 1).to_bytes(3, "little") + data


def zipped(members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return packed.getvalue()


def tarred(members):
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w") as archive:
        for name, data in members.items():
            member = tarfile.TarInfo(name)
            member.size = len(data)
            archive.addfile(member, io.BytesIO(data))
    return packed.getvalue()


def workbook(sheets, strings=()):
    """`sheets` maps a name to the XML of its rows."""
    members = {f"xl/s{i}.xml": f"<worksheet><sheetData>{rows}</sheetData></worksheet>"
               for i, rows in enumerate(sheets.values())}
    listed = "".join(f'<sheet name="{name}" r:id="{i}"/>' for i, name in enumerate(sheets))
    related = "".join(f'<Relationship Id="{i}" Target="s{i}.xml"/>' for i in range(len(sheets)))
    return zipped({
        **members, "xl/workbook.xml": f"<workbook>{listed}</workbook>",
        "xl/_rels/workbook.xml.rels":
            f'<all>{related}<Relationship Type="x/sharedStrings" Target="/xl/t.xml"/></all>',
        "xl/t.xml": "<sst>" + "".join(f"<si>{text}</si>" for text in strings) + "</sst>"})


def number_rows(*rows):
    return "".join("<row>" + "".join(f"<c><v>{cell}</v></c>" for cell in row) + "</row>"
                   for row in rows)


class Packed(CommandTest):
    def save(self, data):
        (self.dir / "packed").write_bytes(data)
        return "packed"

    def counts(self, data, *flags):
        result = self.json("solve", self.save(data), *flags)
        return result["vertices"], result["edges"]

    def test_every_packing_is_undone_and_none_may_be_cut_short(self):
        tar = tarred({"net/README": b"A ring", "net/._ring": b"\0", "net/ring": RING})
        for data in [lzma.compress(RING), bz2.compress(RING), zstd(RING), gzip.compress(tar),
                     lzma.compress(tar), bz2.compress(tar), zstd(tar),
                     bz2.compress(RING[:99]) + bz2.compress(RING[99:]),
                     zipped({"Zoë.gz": gzip.compress(RING)}), tarred({"ring": RING})[:1024]]:
            with self.subTest(start=data[:6]):
                self.assertEqual(self.counts(data), (50, 50))
                self.refuses(["solve", self.save(data[:len(data) * 2 // 3])], "truncated")

    def test_a_member_is_chosen_by_its_name_or_by_sheet(self):
        two = zipped({"a/ring.txt": RING, "a/pair.txt": b"x y\n"})
        self.refuses(["solve", self.save(two)], "--sheet a/ring.txt.*--sheet a/pair.txt")
        self.assertEqual(self.counts(two, "--sheet", "pair.txt"), (2, 1))
        self.refuses(["solve", "packed", "--sheet", "other"], "no member 'other'")
        self.refuses(["solve", self.save(RING), "--sheet", "other"], "no workbook or archive")
        konect = self.json("solve", self.save(tarred({"x/meta.x": b"name: x", "x/out.x": RING})))
        self.assertEqual((konect["edges"], konect["read_as"]["sheet"]), (50, "x/out.x"))
        self.assertIn("--sheet", konect["notes"][0])
        self.assertEqual(self.counts(zipped({"net.sif": "a b\tc\td\n"})), (2, 1))

    def test_a_file_may_not_unpack_past_the_limit(self):
        stated = bytearray(zipped({"ring": RING}))
        for size in [22, stated.index(b"PK\x01\x02") + 24]:
            stated[size:size + 4] = (2**31).to_bytes(4, "little")
        self.refuses(["solve", self.save(stated)], "limit of 256 MiB", status=4)
        comments = bz2.compress(b"#" * 2**21 + b"\n")
        self.refuses(["solve", self.save(bz2.compress(RING) + 200 * comments)], "limit of 256 MiB",
                     status=4)

    def test_a_sheet_is_read_as_its_table(self):
        rows = ('<row r="2"><c r="B2" t="s"><v>0</v></c><c r="D2" t="s"><v>1</v></c></row>'
                '<row r="4"><c r="B4" t="s"><v>2</v></c><c r="D4"><f>3+4</f><v>7.0</v></c></row>'
                '<row><c r="B5"><v>7</v></c><c/><c t="inlineStr"><is><t>x</t></is></c></row>')
        strings = ["<t>From</t>", "<t>To</t>",
                   '<r><t>Doe, </t></r><r><t>"J"</t></r><rPh><t>dou</t></rPh>']
        book = self.save(workbook({"Ties": rows, "Empty": ""}, strings))
        result = self.json("solve", book, "--from", 'Doe, "J"', "--to", "x")
        self.assertEqual(result["cut"], ["7"])
        self.assertEqual(result["read_as"], {"format": "xlsx", "columns": [2, 4], "sheet": "Ties",
                                             "column_names": ["From", "To"]})

    def test_several_sheets_need_a_choice(self):
        book = workbook({"May": number_rows((1, 2)), "June 2": number_rows((1, 2), (2, 3), (4,))})
        self.refuses(["solve", self.save(book)], "--sheet May.*--sheet 'June 2'")
        self.assertEqual(self.counts(book, "--sheet", "june 2"), (3, 2))
        self.assertEqual([(reading["flags"], reading["edges"])
                          for reading in self.json("inspect", "packed")["readings"]],
                         [(["--sheet", "May"], 1), (["--sheet", "June 2"], 2)])
        self.refuses(["solve", self.save(workbook({"A": '<row><c t="s"><v>9</v></c></row>'}))],
                     "damaged")


if __name__ == "__main__":
    unittest.main()
