"""Part lists as offices keep them."""

import csv
import random
import re
from pathlib import Path

import pytest
from support.command import run, run_json
from support.samples import long_after
from support.workbooks import WORKBOOKS, as_csv, as_ods, as_xls, as_xlsx

from gearcad import GearcadError, WormDrive
from gearcad.batch.part_list import PartList

HEADER = ["name", "kind", "module", "teeth", "width", "bore", "helix_angle"]


def read(content):
    """Each row's entry, and the list's warnings."""
    Path("list").write_bytes(content.encode() if isinstance(content, str) else content)
    parts = PartList("list", None)
    return list(parts.checked(re.compile("summary"))), " ".join(parts.warnings)


def values(entries, *names):
    assert [entry.error for entry in entries if entry.error] == []
    return [tuple(map(entry.design().value, names)) for entry in entries]


def test_an_office_list_is_built_and_its_own_columns_are_carried():
    Path("list.csv").write_text(
        "No.;Name;Kind;m;Number of teeth;Face width;β;Profile shift;Bore diameter;Material;Status;Date;Price;Qty\n"
        "1;pinion;gear;2 mm;17;20;15°30';0,2;Ø12;=steel;new;2026-01-05;3,50;2\n"
        "2;idler;gear;M2;31;1/2 in;-;-;8;POM;;;;1 pc\n;Total;;;;;;;;;;;7;3\n",
        "utf-8",
    )
    entries, _ = read(Path("list.csv").read_bytes())
    assert values(entries, "module", "teeth", "helix_angle", "shift", "bore", "width") == [
        (2, 17, 15.5, 0.2, 12, 20),
        (2, 31, 0, 0, 8, 12.7),
    ]
    result = run("batch list.csv --out out --sheet 12x8in")
    assert (
        result.exit_code == 0
        and result.stderr.count("Warning") == 1
        and "row 4: it holds totals" in result.stderr
    )
    first = next(csv.DictReader(Path("out/summary.csv").read_text("utf-8-sig").splitlines()))
    assert [first[key] for key in ("quantity", "No.", "Material", "status", "Status (list)")] == [
        "2",
        "1",
        "'=steel",
        "built",
        "new",
    ]


@pytest.mark.parametrize(
    "heading",
    [
        'Bore (")',
        'Bore"',
        "bore_in",
        "bore-in",
        "Bore（in）",
        "Bore [inch]",
        "Bore Ø, дюйм",
        "Bore in inches",
        "Отверстие (дюймы)",
    ],
)
def test_a_headings_unit_is_honoured_unless_the_cell_has_its_own(heading):
    rows = [
        ["name", "kind", "module", "teeth", heading],
        *([f"g{i}", "gear", 2, 20, bore] for i, bore in enumerate([1, "3/8", "8 mm"])),
    ]
    assert values(read(as_csv({"": rows}))[0], "bore") == [(25.4,), (9.525,), (8,)]


@pytest.mark.parametrize(
    "heading", ["Backlash (%)", "Backlash %", "Bore (deg)", "Shift (mm)", "Width (m)", "Herringbone (mm)"]
)
def test_a_headings_unit_of_the_wrong_kind_fails_the_row(heading):
    assert "column E" in read(f"name,kind,module,teeth,{heading}\na,gear,2,20,1\n")[0][0].error


@pytest.mark.parametrize(
    ("heading", "words"),
    [
        ("Bore (ft)", "unit 'ft' is unknown"),
        ("widht", "Did you mean width"),
        ("Presure angel (deg)", "Did you mean pressure_angle"),
        ("Press. angle", "Did you mean pressure_angle"),
        ("Модул", "Did you mean module"),
        ("teeth", "repeats"),
    ],
)
def test_a_true_misspelling_is_refused(heading, words):
    with pytest.raises(GearcadError, match=words):
        read(f"name,kind,module,teeth,{heading}\na,gear,2,20,1\n")


def test_other_words_are_no_misspellings():
    own = "Material,Description,Date,Price,No.,Shaft,Hardness,Machine,Height,Colour,Batch,Pitch diameter"
    entries, warnings = read(f"name,kind,module,teeth,{own}\na,gear,2,20\n")
    assert list(entries[0].others) == own.split(",") and "Hardness" in warnings and "Material" not in warnings


def test_a_symbol_means_what_it_means_for_the_rows_kind():
    entries, _ = read("name,kind,m,z,b,d,P\na,gear,2,20,7,40,\nb,sprocket,,6,34,10,28\n")
    assert values(entries[:1], "width") == [(7,)] and "Column d is not used" in entries[0].warnings[0]
    assert values(entries[1:], "link_width", "wire", "pitch") == [(34, 10, 28)]


def test_a_column_of_hands_and_one_of_units():
    entries, _ = read(
        "name,kind,m,z,helix,Hand,Units\na,gear,2,20,15,LH,mm\nb,gear,2,20,15,R\nc,gear,2,20,-15,RH\nd,gear,2,20,,,in\n"
    )
    assert values(entries[:2], "helix_angle") == [(-15,), (15,)]
    assert "column F" in entries[2].error and "column G" in entries[3].error


@pytest.mark.parametrize("write", WORKBOOKS)
def test_every_sheet_is_read_or_named(write):
    wheels = [["Kind", "Name", "teeth", "chain"], ["sprocket", "b", 6, "DIN 766 6x18.5"]]
    Path("list").write_bytes(
        write({"Gears": [HEADER, ["a", "gear", 2, 20]], "Wheels": wheels, "Loose": [["z", "bore"], [3, 4]]})
    )
    result = run("batch list --out out --sheet 200x200 --reference")
    assert result.exit_code == 0 and "'Loose'" in result.stderr
    assert {"a", "b"} <= set(Path("out/sheet_1.dxf").read_text().split())


def test_a_row_of_units_holds_on_every_page_and_a_title_sets_none():
    page = "name,kind,module,teeth,bore\n{}{},gear,2,20,0.5\n"
    entries, _ = read(
        page.format("text,text,mm,pcs,[in]\n", "a") + page.format("", "b") + page.format(",,mm,-,in\n", "c")
    )
    assert values(entries, "bore") == [(12.7,)] * 3
    assert "title speaks of inches" in read("All sizes in inches\n" + page.format("", "a"))[1]
    with pytest.raises(GearcadError, match="unknown unit 'ft'"):
        read(page.format(",,mm,,ft\n", "a"))


def test_a_second_table_under_the_first_has_its_own_columns():
    entries, _ = read(
        "name,kind,module,teeth\na,gear,2,20\n\nname,kind,teeth,module,width (in)\nb,gear,30,3,1\n"
    )
    assert values(entries, "module", "teeth", "width") == [(2, 20, 10), (3, 30, 25.4)]


@pytest.mark.parametrize("write", WORKBOOKS)
def test_merged_cells(write):
    rows = [
        HEADER,
        ["a", "gear", 2, 20, 10, 8, 15],
        ["b", "gear", 2, 40, 10, None, None],
        ["Stage 2", *[None] * 6],
        ["c", "gear", 2, 40, 10, None],
    ]
    entries, warnings = read(write({"Parts": rows}, [(1, 2, 5, 5), (1, 2, 6, 6), (3, 3, 0, 6), (4, 4, 4, 5)]))
    assert values(entries[:2], "bore", "helix_angle") == [(8, 15)] * 2
    assert "row 4 is one merged cell" in warnings and "column F is merged" in entries[2].error


@pytest.mark.parametrize("write", WORKBOOKS)
def test_headings_in_two_tiers(write):
    rows = [
        ["name", "kind", "module", "teeth", "bore", "Keyway", None],
        [*[None] * 5, "width", "depth"],
        ["a", "gear", 2, 20, 10, 3, 1.4],
    ]
    entries, _ = read(
        write({"Parts": rows}, [*((0, 1, column, column) for column in range(5)), (0, 0, 5, 6)])
    )
    assert values(entries, "width", "keyway_width", "keyway_depth") == [(10, 3, 1.4)]


@pytest.mark.parametrize("write", WORKBOOKS)
def test_the_unit_that_a_cells_format_shows_is_honoured(write):
    rows = [
        [*HEADER[:4], "bore", "backlash"],
        ["a", "gear", 2, 20, (0.5, '0.00" in"')],
        ["b", "gear", 2, 20, None, (0.05, "0%")],
    ]
    entries, _ = read(write({"Parts": rows}))
    assert values(entries[:1], "bore") == [(12.7,)] and "'5%'" in entries[1].error


def test_a_formula_that_was_never_calculated():
    sheets = {
        "Parts": [
            [*HEADER[:4], "shift", "Price"],
            ["a", "gear", 2, 20, "=0.1*3"],
            ["b", "gear", 2, 20, 0.3, "=2*3"],
        ]
    }
    for write in (as_xlsx, as_ods):
        entries, _ = read(write(sheets))
        assert "never calculated" in entries[0].error and entries[1].error is None
    assert "row 2, column E has an empty result" in read(as_xls(sheets))[1]


@pytest.mark.parametrize("last", ["", '3/8"'])
def test_an_open_quote_is_refused_by_its_line(last):
    with pytest.raises(GearcadError, match="line 2"):
        read(f'name,kind,module,teeth,note\na,gear,2,20,"1/4 shaft\nb,gear,2,30,\nc,gear,2,40,{last}\n')
    assert (
        len(
            read(
                'name,kind,module,teeth,note\na,gear,2,20,"first line,\nand 2 more, with commas"\nb,gear,2,30,\n'
            )[0]
        )
        == 2
    )


@pytest.mark.parametrize(
    ("name", "encoding", "warned"),
    [
        ("Stirnrad Ø40", "cp1252", True),
        ("Rad 6×18 ø 5", "cp1252", True),
        ("Шестерня Ш40", "cp1251", False),
        ("gear Б2", "cp1251", True),
    ],
)
def test_code_pages(name, encoding, warned):
    entries, warnings = read(f"name;kind;module;teeth\n{name};gear;2;20\n".encode(encoding))
    assert entries[0].name == name and ("it was read as Windows-" + encoding[2:] in warnings) == warned


HEADINGS = {
    "name": ["Name", "Название", "Part name"],
    "kind": ["KIND", "Вид", "Type"],
    "module": ["m", "Module", "Модуль m"],
    "teeth": ["z", "Number of teeth", "Число зубьев", "Teeth (z)"],
    "width": ["b", "Face width", "Ширина венца"],
    "bore": ["Bore diameter", "Диаметр отверстия", "bore"],
    "helix_angle": ["β", "Helix angle", "Угол наклона"],
    "shift": ["x", "Profile shift", "Коэффициент смещения"],
    "quantity": ["Qty", "Кол-во", "quantity"],
}


def random_parts(dice):
    """Lengths are in sixteenths of an inch, and angles in minutes."""
    return [
        {
            "name": f"part {number}",
            "kind": "gear",
            "module": dice.choice([1.5, 2, 2.5]),
            "teeth": dice.randint(30, 60),
            "width": dice.randint(3, 30),
            "bore": dice.choice([None, dice.randint(3, 19)]),
            "helix_angle": dice.choice([None, dice.randint(-120, 120) * 15]),
            "shift": dice.choice([None, dice.randint(-30, 50) / 100]),
            "quantity": dice.randint(1, 9),
        }
        for number in range(3)
    ]


def spelt(dice, name, value, in_inches):
    if value is None:
        return dice.choice([None, "-", "—"])
    if name in ("width", "bore"):
        fraction = f"{value // 16 or ''} {value % 16}/16".strip() if value % 16 else str(value // 16)
        mm = value * 15875 / 10000
        forms = [
            f'{fraction}"',
            f"{value / 16} in",
            f"{mm} мм",
            *([fraction, value / 16] if in_inches else [mm]),
        ]
        return dice.choice([*forms, f"Ø{mm} mm"] if name == "bore" else forms)
    if name == "helix_angle":
        size = f"{abs(value) // 60}°{abs(value) % 60}'"
        return dice.choice(
            [value / 60, f"{size} {'LH' if value < 0 else 'RH'}", f"{'–' if value < 0 else ''}{size}"]
        )
    others = {
        "kind": ["Gear", "шестерня"],
        "module": [f"M{value}", f"{value} mm"],
        "shift": [str(value).replace(".", ",").replace("-", "−")],
    }
    return dice.choice([value, *others.get(name, [])])


def rewritten(dice, parts):
    names, in_inches, units_row = (
        dice.sample(list(HEADINGS), len(HEADINGS)),
        dice.random() < 0.5,
        dice.random() < 0.4,
    )
    units = {"width": "in" if in_inches else "mm", "bore": '"' if in_inches else "мм", "helix_angle": "°"}
    header = [
        dice.choice(HEADINGS[name])
        + ("" if units_row or name not in units else dice.choice([" ({})", ", {}"]).format(units[name]))
        for name in names
    ]
    rows = [
        ["Gearbox 7"],
        [],
        [*header, "Material"],
        *([[units.get(name) for name in names]] if units_row else []),
    ]
    return rows + [
        [*(spelt(dice, name, part[name], in_inches) for name in names), "steel, hardened"] for part in parts
    ]


def wanted(part):
    sizes = (part[name] and part[name] * 15875 / 10000 for name in ("width", "bore"))
    return (
        part["name"],
        part["module"],
        part["teeth"],
        *sizes,
        (part["helix_angle"] or 0) / 60,
        part["shift"] or 0,
        part["quantity"],
    )


def found(entry):
    return *map(
        entry.design().value, ("name", "module", "teeth", "width", "bore", "helix_angle", "shift")
    ), entry.quantity


def saved(dice, rows):
    if dice.random() < 0.4:
        return dice.choice(WORKBOOKS)({"Parts": rows})
    return as_csv({"": rows}, (), dice.choice(",;\t"), dice.choice(["utf-8", "utf-8-sig", "utf-16"]))


@pytest.mark.parametrize("first", long_after(2, range(0, 200, 50)))
def test_a_list_in_any_accepted_form_gives_the_same_parts(first):
    for seed in range(first, first + 50):
        dice = random.Random(seed)
        parts = random_parts(dice)
        entries, warnings = read(saved(dice, rows := rewritten(dice, parts)))
        assert not warnings and not any(entry.error for entry in entries), (rows, warnings, entries)
        assert [found(entry) for entry in entries] == [wanted(part) for part in parts], rows


@pytest.mark.parametrize("first", long_after(2, range(0, 600, 150)))
def test_a_damaged_cell_gives_an_error_or_the_same_part(first):
    """Damage that spells another sound value, such as a digit more, is beyond any reader."""
    refused = 0
    for seed in range(first, first + 150):
        dice = random.Random(seed)
        parts = random_parts(dice)
        rows = rewritten(dice, parts)
        row = dice.choice(rows[-3:])
        column = dice.choice(
            [i for i, cell in enumerate(row[:-1]) if cell is not None and not str(cell).startswith("part")]
        )
        text, junk = str(row[column]), dice.choice([*"OqЖ#?*(%&~<\ufffd²", "..", " ft"])
        place = dice.randint(0, len(text))
        row[column] = text[:place] + junk + text[place:]
        entries, _ = read(as_csv({"": rows}, (), dice.choice(",;")))
        assert len(entries) == 3, rows
        for entry, part in zip(entries, parts, strict=True):
            assert entry.error or found(entry) == wanted(part), rows
            refused += bool(entry.error)
    assert refused > 135


@pytest.mark.parametrize("write", [as_csv, *WORKBOOKS])
def test_a_damaged_file_gives_an_error_of_ours_and_never_a_traceback(write):
    dice, refused = random.Random(1), 0
    content = write({"Parts": rewritten(dice, random_parts(dice))})
    for _ in range(80):
        start = dice.randrange(len(content))
        damaged = dice.choice([content[:start], content[:start] + dice.randbytes(4) + content[start + 4 :]])
        try:
            refused += any(entry.error for entry in read(damaged)[0])
        except GearcadError:
            refused += 1
    assert refused > 15


def test_a_lists_own_column_stays_its_own_when_only_another_kind_has_that_parameter():
    heading = "name,kind,module,teeth,Length,Paper\n"
    Path("l.csv").write_text(heading + "g,gear,2,20,see sheet,A4\n")
    assert run_json("batch l.csv --out out")["parts"][0]["other_columns"] == {
        "Length": "see sheet",
        "Paper": "A4",
    }
    Path("l.csv").write_text(heading.replace(",Paper", "") + "w,worm,2,1 30,50\n")
    run_json("batch l.csv --out out --format csv")
    assert Path("out/w.csv").read_bytes() == WormDrive(module=2, teeth=(1, 30), length=50).to_bytes("csv")
