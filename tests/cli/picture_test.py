"""Shaded pictures, measured by their pixels."""
import struct
import zlib

import models
from harness import ProgramTest

WHITE = (255, 255, 255)


def read_png(data):
    """Rows of (red, green, blue). It knows only the filter that subtracts the row above."""
    chunks, at = {}, 8
    while at < len(data):
        length, kind = struct.unpack_from(">I4s", data, at)
        chunks[kind] = data[at + 8:at + 8 + length]
        assert zlib.crc32(kind + chunks[kind]) == struct.unpack_from(">I", data, at + 8 + length)[0]
        at += length + 12
    width, height = struct.unpack_from(">II", chunks[b"IHDR"])
    raw, row, rows = zlib.decompress(chunks[b"IDAT"]), [0] * 3 * width, []
    for start in range(0, height * (3 * width + 1), 3 * width + 1):
        assert raw[start] == 2
        row = [(a + b) & 255 for a, b in zip(row, raw[start + 1:start + 1 + 3 * width])]
        rows.append(list(zip(row[::3], row[1::3], row[2::3])))
    return rows


def with_requests(text, *requests):
    count = text.count("\n%")
    return text + "".join(f"%{count + 1 + i} = request {request} @1:1:1\n" for i, request in enumerate(requests))


class Picture(ProgramTest):
    def picture(self, text, view):
        self.plainpart(self.write("model.ir", text), "-o", "out.png", "--size", "200x200", "--view", view)
        return read_png((self.folder / "out.png").read_bytes())

    def test_a_plate_from_above_fills_nine_tenths_of_the_width(self):
        rows = self.picture(models.plate(), "top")
        scale = 180 / 80
        self.assertEqual(rows[round(100 - 5 * scale)][round(100 + 20 * scale)], WHITE)
        covered = sum(pixel != WHITE for row in rows for pixel in row)
        self.assertClose(covered, (4000 - 78.54) * scale ** 2, 0.03)
        self.assertLess(sum(rows[100][10]), sum(rows[100][20]) - 60, "the edge is darker than the face")
        self.assertGreater(len({pixel for row in rows for pixel in row}), 30, "the circle is anti-aliased")

    def test_near_things_hide_far_ones(self):
        above = {pixel for row in self.picture(models.table(), "top")[45:155] for pixel in row[15:185]}
        self.assertEqual(len(above), 1)
        red, green, blue = above.pop()
        self.assertGreater(red, 3 * max(green, blue))
        self.assertLess(self.picture(models.table(), "bottom")[100][40][0], 200, "a leg shows from below")

    def test_hiding_and_zooming(self):
        rows = self.picture(with_requests(models.table(), 'hide "TOP"'), "top")
        self.assertEqual(rows[100][100], WHITE)
        rows = self.picture(with_requests(models.plate(), "zoom 100", "pan 20 5"), "top")
        self.assertEqual({pixel for row in rows for pixel in row}, {WHITE})

    def test_what_cannot_be_shown_is_refused(self):
        for request, code in (('hide "table"', "nothing-to-show"), ('shade "" "chair" ""', "nothing-to-show"),
                              ('view "aslant"', "unknown-view")):
            self.write("model.ir", with_requests(models.table(), request))
            self.plainpart("model.ir", "-o", "out.png", status=1, code=code)

    def test_contact_sheet(self):
        for name in "abc":
            self.write(f"{name}.ir", models.table() if name == "b" else models.plate())
        self.plainpart("a.ir", "b.ir", "c.ir", "--sheet", "all.png", "--size", "60x40", "--view", "top")
        rows = read_png((self.folder / "all.png").read_bytes())
        self.assertEqual((len(rows[0]), len(rows)), (150, 166))
        self.assertEqual(rows[30][30], rows[108][30])
        self.assertGreater(rows[30][110][0], 3 * rows[30][110][2], "the second is the red table")
        self.assertEqual(rows[108][110], WHITE)
        self.assertTrue(any(pixel != WHITE for row in rows[54:70] for pixel in row), "there are captions")
