"""Writes random ballots as other programs and people do. Each writer says what must be read back."""

import csv
import io
import json
from dataclasses import dataclass, field

NAMES = ["Park", "Library", "Pool", "Café", "Town hall", "Car park", "Zoo", "Night club"]
PEOPLE = ["Ada", "Bo", "Cy", "Di", "Ed", "Flo", "Gus", "Hal", "Ida", "Jo", "Kit", "Lu"]
FIVE = ["Strongly object", "Object", "Neutral", "Support", "Strongly support"]


@dataclass
class Export:
    """A file, its flags, and a row a voter: each option's value, higher being better, or None."""

    content: object
    name: str
    flags: dict
    options: list
    values: list
    least: float
    """The value from which a voter accepts."""
    known: dict = field(default_factory=dict)


def drawn(chance, values, gaps=0.0, options=None):
    """Options and ballots, in which every voter and every option has an answer."""
    options = options or chance.sample(NAMES, chance.randint(3, 6))
    rows = [
        [chance.choice(values) if chance.random() >= gaps else None for _ in options]
        for _ in range(chance.randint(6, len(PEOPLE)))
    ]
    for k, row in enumerate(rows):
        row[k % len(row)] = values[-1 - k % 2]
    return options, rows


def orders(chance, whole=False):
    """Options, strict rankings as lists of columns, and their values."""
    options = chance.sample(NAMES, chance.randint(3, 6))
    m = len(options)
    lengths = [m, *(m if whole else chance.randint(1, m) for _ in range(chance.randint(4, 9)))]
    lists = [chance.sample(range(m), length) for length in lengths]
    return options, lists, [[-r.index(d) - 1 if d in r else None for d in range(m)] for r in lists]


def shown(value):
    return "" if value is None else value


def as_text(rows, delimiter=",", end="\n"):
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter, lineterminator=end).writerows(rows)
    return out.getvalue()


def as_xlsx(rows, hidden_rows=(), hidden_columns=(), merged=()):
    from openpyxl import Workbook
    from openpyxl.utils import get_column_letter

    book, out = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append([None if cell == "" else cell for cell in row])
    for at in hidden_rows:
        book.active.row_dimensions[at + 1].hidden = True
    for at in hidden_columns:
        book.active.column_dimensions[get_column_letter(at + 1)].hidden = True
    for top, bottom, at in merged:
        book.active.merge_cells(None, top + 1, at + 1, bottom + 1, at + 1)
    for cell in (cell for row in book.active for cell in row if cell.data_type == "f"):
        cell.data_type = "s"
    book.save(out)
    return out.getvalue()


def as_xls(rows, hidden_rows=(), hidden_columns=(), merged=()):
    import xlwt

    book, out = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Votes", cell_overwrite_ok=True)
    for r, row in enumerate(rows):
        for c, cell in enumerate(row):
            if cell != "":
                sheet.write(r, c, cell)
    for at in hidden_rows:
        sheet.row(at).hidden = True
    for at in hidden_columns:
        sheet.col(at).hidden = True
    for top, bottom, at in merged:
        sheet.merge(top, bottom, at, at)
    book.save(out)
    return out.getvalue()


def as_ods(rows, hidden_rows=(), hidden_columns=(), merged=()):
    from odf import opendocument, table, text

    book, out = opendocument.OpenDocumentSpreadsheet(), io.BytesIO()
    sheet, spans = table.Table(name="Votes"), {(t, at): b - t + 1 for t, b, at in merged}
    for c in range(max(map(len, rows))):
        sheet.addElement(
            table.TableColumn(visibility="collapse" if c in hidden_columns else "visible")
        )
    for r, row in enumerate(rows):
        line = table.TableRow(visibility="filter" if r in hidden_rows else "visible")
        for c, value in enumerate(row):
            kind = {} if isinstance(value, str) else {"valuetype": "float", "value": value}
            cell = table.TableCell(numberrowsspanned=spans.get((r, c), 1), **kind)
            cell.addElement(text.P(text=str(value)))
            line.addElement(cell)
        line.addElement(table.TableCell(numbercolumnsrepeated=16_000))
        sheet.addElement(line)
    sheet.addElement(table.TableRow(numberrowsrepeated=1_000_000))
    book.spreadsheet.addElement(sheet)
    book.write(out)
    return out.getvalue()


WORKBOOKS = {".xlsx": as_xlsx, ".xls": as_xls, ".ods": as_ods}


def saved(export, chance):
    """The bytes and the name of an export, in a random container."""
    content, end = export.content, chance.choice(["\n", "\r\n"])
    if isinstance(content, list) and chance.random() < 0.3:
        suffix = chance.choice(list(WORKBOOKS))
        return WORKBOOKS[suffix](content), f"x{suffix}"
    if isinstance(content, list):
        width = max(map(len, content)) * chance.randint(0, 1)
        rows = [[*row, *[""] * (width - len(row))] for row in content]
        text = as_text(rows, chance.choice(",,;\t"), end)
    else:
        text = content.replace("\n", end)
    return text.encode(
        chance.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"][: 4 - ("✔" in text)])
    ), export.name


def scores_with_habits(chance):
    options, values = drawn(chance, range(11), chance.choice([0, 0.15]))
    head, rows = (
        ["Name", *options],
        [[n, *map(shown, v)] for n, v in zip(PEOPLE, values, strict=False)],
    )
    flags, columns = {"values": "scores", "approve_from": "6"}, list(zip(*values, strict=True))

    def given(cells):
        return [cell for cell in cells if cell is not None]

    def mean(cells):
        return round(sum(given(cells)) / len(given(cells)), 2)

    def habit():
        return chance.random() < 0.35

    if habit():
        word, way = chance.choice([("Average", mean), ("Sum", lambda cells: sum(given(cells)))])
        head, rows = [*head, word], [[*row, way(v)] for row, v in zip(rows, values, strict=True)]
    if habit():
        head = [*head, chance.choice(["Suggestions", "Anything else to add", "Comments"])]
    if habit():
        rows.insert(0, [rows[1][0], *chance.choices(range(11), k=len(options))])
        rows[0] += rows[2][len(rows[0]) :] and [way(rows[0][1:])]
        flags["repeats"] = "last"
    elif habit():
        rows.append(
            [chance.choice(["Total", "", "Summe", "TOTAL:"]), *(sum(given(c)) for c in columns)]
        )
        if habit():
            rows.append([rows[-1][0] and "Average", *map(mean, columns)])
    if habit():
        rows.insert(0, ["", *[chance.choice(["-", "0-10", "(0 to 10)"])] * len(options)])
    if habit():
        rows.insert(chance.randint(1, 3), [])
    if habit():
        rows += [[], ["Scores run from 0 to 10"]]
    title = chance.choice([[], [["Our vote"], []], [["Our vote", "", "Date:", "3 March"]]])
    return Export([*title, head, *rows], "x.csv", flags, options, values, 6)


def words(chance):
    options, values = drawn(chance, range(5), 0.1)
    rows = [
        [n, *(FIVE[v] if v is not None else "" for v in row)]
        for n, row in zip(PEOPLE, values, strict=False)
    ]
    count = [["Count", *(sum(v is not None for v in c) for c in zip(*values, strict=True))]]
    rows = [["Name", *options], *rows, *count * chance.randint(0, 1)]
    return Export(rows, "x.csv", {"approve_from": "Neutral"}, options, values, 2)


def polis_matrix(chance):
    options, values = drawn(chance, [-1, 1], 0.4, list("0123"))
    head = ["participant", "group-id", "n-comments", "n-votes", "n-agree", "n-disagree", *options]
    rows = [
        [k, chance.choice([0, 1, ""]), 0, 4, 1, 1, *(v or chance.choice([0, ""]) for v in row)]
        for k, row in enumerate(values)
    ]
    return Export(
        [head, *rows], "participants-votes.csv", {}, options, values, 1, {"abstain": True}
    )


def polis_votes(chance):
    options, values = drawn(chance, [-1, 1], 0.4, list("0123"))
    cells = [(d, k, v) for k, row in enumerate(values) for d, v in enumerate(row)]
    rows = [[2000 + d, "Tue", d, k, v or 0] for d, k, v in cells]
    rows += [[1000, "Mon", d, k, chance.choice([-1, 1])] for d, k, _ in chance.sample(cells, 4)]
    chance.shuffle(rows)
    head = ["timestamp", "datetime", "comment-id", "voter-id", "vote"]
    return Export([head, *rows], "votes.csv", {}, options, values, 1, {"abstain": True})


def pabulib(chance):
    kind = chance.choice(["approval", "ordinal", "cumulative", "scoring"])
    options, lists, values = orders(chance)
    if kind == "approval":
        values = [[int(v is not None) for v in row] for row in values]
    elif kind != "ordinal":
        values = [[v and 20 + v for v in row] for row in values]
    votes = [
        [",".join(str(d + 11) for d in r), k, ",".join(str(row[d]) for d in r)]
        for k, (r, row) in enumerate(zip(lists, values, strict=True))
    ]
    projects = [[name, 100, d + 11] for d, name in enumerate(options)]
    rows = [
        ["META"],
        ["key", "value"],
        ["vote_type", kind],
        ["PROJECTS"],
        ["name", "cost", "project_id"],
    ]
    rows += [*projects, ["VOTES"], ["vote", "voter_id", "points"], *votes]
    flags = {} if kind == "approval" else {"approve": "ranked"}
    return Export(
        as_text(rows, ";"), "x.pb", flags, options, values, 1 if kind == "approval" else -99
    )


def blt(chance):
    options, lists, values = orders(chance)
    m, lines = len(options), []
    for k, ranking in enumerate(lists):
        fields = [str(d + 1) for d in ranking]
        fields.insert(chance.randint(1, len(fields)), chance.choice(["-", fields[0], str(m + 1)]))
        lines.append(f"{chance.choice(['', f'(b{k}) '])}1 {' '.join(fields)} 0")
    names = chance.choice("\n ").join(f'"{name}"' for name in [*options, "Gone", "Title"])
    text = "\n".join([f"{m + 1} 1", f"-{m + 1}", *lines, "0 # the end", names, ""])
    return Export(text, chance.choice(["x.blt", "x.txt"]), {"approve_top": 2}, options, values, -2)


def scottish(chance):
    options, lists, values = orders(chance)
    lines = [f"{len(options)},1,", *(f"1,{','.join(str(d + 1) for d in r)}," for r in lists)]
    lines += [f'"Candidate {d}","{name}","Party",' for d, name in enumerate(options, 1)]
    return Export("\n".join([*lines, '"Ward",']), "x.csv", {"approve_top": 2}, options, values, -2)


def debian(chance):
    options, values = drawn(chance, [-4, -3, -2, -1], 0.2)
    lines = [f"   Option {d}{'-' * (9 - d)}>: {name}" for d, name in enumerate(options, 1)]
    lines += ["  /", "V: " + "\nV: ".join(
        "".join(str(-v) if v else "-" for v in row) + "\t login\tA Name" for row in values
    )]  # fmt: skip
    return Export("\n".join(lines), "tally.txt", {"approve": "ranked"}, options, values, -99)


def loomio(chance):
    options, values = drawn(chance, range(10), 0.1)
    head = ["id", "poll_id", "voter_id", "voter_name", "created_at", "reason", "reason_format"]
    rows = [["poll"], ["id", "title", "details"], [7, "Site", "Two\nlines"], ["poll_options"]]
    rows += [["id", "poll_id", "name", "score"], *([d, 7, o, 9] for d, o in enumerate(options))]
    rows += [["votes"], head + options]
    for k, row in enumerate([*values, []]):
        rows.append([k, 7, k, "", "2027-01-05T10:00:00Z", "So, so", "md", *map(shown, row)])
    return Export(rows, "x.csv", {"values": "scores", "approve_from": "5"}, options, values, 5)


def bettervoting(chance):
    options, _, values = orders(chance)
    races, blank = chance.randint(0, 1), chance.choice([0, ""])
    head = [f"{'Site!!' * races}{name}" for name in options]
    head = ["ballot_id", "precinct", *head, "overvote_rank", "has_duplicate_rank"]
    rows = [
        [f"b-{k}", "", *(-v if v else blank for v in row), "", "FALSE", *[3, 5] * races]
        for k, row in enumerate(values)
    ]
    flags = {"approve_top": 2, "skip": ("Day",) * races}
    return Export(
        [head + ["Day!!Mon", "Day!!Zoo"] * races, *rows], "x.csv", flags, options, values, -2
    )


def pref_voting(chance):
    options, _, values = orders(chance)
    counts = [chance.randint(1, 40) for _ in values]
    rows = [[*(-v if v else "" for v in row), n] for row, n in zip(values, counts, strict=True)]
    return Export(
        [[*options, "#"], *rows],
        "x.csv",
        {"approve_top": 1},
        options,
        values,
        -1,
        {"counts": counts},
    )


def cast_votes(chance):
    options, lists, values = orders(chance)
    style = chance.choice(
        ["Rank {}", "rank{}", "Mayor Choice {} (12)", "DEM Mayor Choice {} of 6 Citywide"]
    )
    rows = [["Cast Vote Record", "Precinct", "Ballot Style"]]
    rows[0] += [style.format(k + 1) for k in range(len(options))]
    for k, ranking in enumerate(lists):
        rest = ["undervote", "overvote", "skipped", "", options[ranking[0]]]
        cells = [options[d] for d in ranking] + chance.choices(rest, k=len(options) - len(ranking))
        rows.append([k, f"Ward {k % 2}", 3, *cells])
    return Export(rows, "x.csv", {"approve": "ranked"}, options, values, -99)


def dominion(chance):
    options, _, values = orders(chance)
    cells = [(d, k) for k in range(1, len(options) + 1) for d in range(len(options))]
    style = chance.choice(["{}", "{}", '="{}"'])
    rows = [["General election", "5.10"], ["", "", *["Mayor (Number of ranks=6)"] * len(cells)]]
    rows += [["", "", *(f"{options[d]}({k})" for d, k in cells)], ["CvrNumber", "BallotType"]]
    rows += [
        [n, "A", *(style.format(int(row[d] == -k)) for d, k in cells)]
        for n, row in enumerate(values)
    ]
    return Export([*rows, [99, "B"]], "x.csv", {"approve_top": 2}, options, values, -2)


def qualtrics(chance):
    options, values = drawn(chance, range(5), 0.1)
    codes = [
        "StartDate",
        "Status",
        "Progress",
        "ResponseId",
        *(f"Q1_{d}" for d in range(len(options))),
    ]
    texts = ["Start Date", "Response Type", "Progress", "Response ID"]
    rows = [[*codes, "Q2"], [*texts, *(f"Plans - your view - {o}" for o in options), "Why?"]]
    rows += [[json.dumps({"ImportId": code}) for code in rows[0]]] * chance.randint(0, 1)
    rows.append(["2027-01-04 09:00:00", "Survey Preview", 100, "R_p", *[FIVE[0]] * len(options)])
    for k, row in enumerate([*values, []]):
        cells = ("" if v is None else FIVE[v] for v in row)
        rows.append(["2027-01-04 10:00:00", "IP Address", 100, f"R_{k}", *cells])
    return Export(rows, "x.csv", {"approve_from": "Support"}, options, values, 3)


def surveymonkey(chance):
    options, values = drawn(chance, [0, 1])
    values[1][0] = values[3][1] = values[5][2] = 1
    values = [row for row in values if any(row)]
    way = chance.choice(["labels", "expanded"])
    heads = options if way == "labels" else [f"{o} - {w}" for o in options for w in ("No", "Yes")]
    rows = [["Respondent ID", "Collector ID", "Which are acceptable?", *[""] * len(heads), "Why?"]]
    rows.append(["", "", *heads, "Other (please specify)", "Open-Ended Response"])
    for k, row in enumerate(values):
        cells = [o * v for o, v in zip(options, row, strict=True)]
        pairs = [word for v in row for word in ("No" * (1 - v), "Yes" * v)]
        rows.append([100 + k, 9, *(cells if way == "labels" else pairs), "A zip line" * (k == 1)])
    return Export(rows, "x.csv", {}, options, values, 1)


def framadate(chance):
    slots = [(f"2027-03-0{1 + k // 2}", ["10:00", "14h - 16h"][k % 2]) for k in range(4)]
    options, values = drawn(chance, range(3), 0.1, [" ".join(slot) for slot in slots])
    said = chance.choice([["No", "Under reserve", "Yes"], ["Non", "Si nécessaire", "Oui"]])
    rows = [["", *cells, ""] for cells in zip(*slots, strict=True)]
    rows += [
        [n, *("unkown" if v is None else said[v] for v in row), ""]
        for n, row in zip(PEOPLE, values, strict=False)
    ]
    return Export(rows, "x.csv", {"approve_from": said[2]}, options, values, 2)


def nextcloud(chance):
    options, values = drawn(chance, range(3), 0, [f"Mon, Mar {k}, 2027, 10:00" for k in (1, 8, 15)])
    mail = [""] * chance.randint(0, 1)
    rows = [["Meeting"], ["Pick a day"], ["From", *mail, *options]]
    rows.append(["To", *mail, *(option.replace("10:", "11:") for option in options)])
    for name, row in zip(PEOPLE, values, strict=False):
        rows.append([name, *[f"{name}@example.org"] * len(mail), *("❌❔✔"[v] for v in row)])
    return Export(rows, "x.csv", {"approve_from": "✔"}, options, values, 2)


def microsoft_forms(chance):
    options, lists, values = orders(chance, whole=True)
    ids = chance.randint(0, 1)
    rows = [["ID"] * ids + [chance.choice(["Rank the plans", "Order them, best first"])]]
    rows += [[k] * ids + ["".join(f"{options[d]};" for d in r)] for k, r in enumerate(lists)]
    return Export(as_text(rows), "x.csv", {"approve_top": 2}, options, values, -2)


WRITERS = [
    scores_with_habits,
    words,
    polis_matrix,
    polis_votes,
    pabulib,
    blt,
    scottish,
    debian,
    loomio,
    bettervoting,
    pref_voting,
    cast_votes,
    dominion,
    qualtrics,
    surveymonkey,
    framadate,
    nextcloud,
    microsoft_forms,
]
