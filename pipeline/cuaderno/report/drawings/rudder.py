"""The rudder with its stock, coupling and bearings, and its sections."""

from cuaderno.report.drawings.parts import millimetres
from cuaderno.report.drawings.sheet import XY, Sheet
from cuaderno.report.rows import Results
from cuaderno.report.wording import Wording


def rudder_sheet(results: Results, wording: Wording) -> Sheet:
    blade, stock, outline = (
        results.rudder[0],
        results.rudder_stock[0],
        millimetres(results.rudder_outline, "x_m", "z_m"),
    )
    middle, (xs, zs) = len(outline) // 2, zip(*outline, strict=True)
    top, width = max(zs), max(xs) - min(xs)
    neck = top + 1000 * stock.neck_bearing_m
    upper = neck + 1000 * stock.bearing_spacing_m
    head, beside = (
        upper + results.rudder_bearings.one(bearing="upper").bearing_length_mm,
        max(xs) + 0.55 * width - min(xs),
    )
    sheet = Sheet.around("rudder", wording, [(min(xs), -0.04 * top), (beside + max(xs), head)], margins=(70, 22))

    if blade.rudder_type == "semi_spade":
        sheet.box("HORN", outline[-3], (outline[-2][0], top), fill="cut")
    sheet.path("RUDDER", outline, True)
    _draw_stock(sheet, results, top, neck, head)
    sheet.axis((0, -sheet.mm(3)), (0, head + sheet.mm(3)))
    aft, left = outline[middle - 1], min(xs) - sheet.mm(9)
    sheet.dimension(outline[0], aft, left, True)
    sheet.dimension(aft, (0, neck), left, True)
    sheet.dimension((0, neck), (0, upper), left, True)
    sheet.dimension(outline[0], (0, 0), -0.04 * top - sheet.mm(4))
    sheet.dimension((0, 0), outline[-1], -0.04 * top - sheet.mm(4))

    levels = {
        "top_section": (outline[middle - 1], outline[middle], 0.85 * top),
        "bottom_section": (outline[0], outline[-1], 0.2 * top),
    }
    for name, (trailing, leading, height) in levels.items():
        _draw_section(sheet, results, trailing[0], leading[0], (beside, height), wording.plain(f"drawings.{name}"))
    kind = f"{wording.words(blade.rudder_type).capitalize()}, {blade.section_name or wording.words(blade.profile)}"
    notes = [
        kind,
        f"{wording.label('area_m2')}: {wording.show(blade.area_m2)}",
        f"{wording.label('balance')}: {wording.show(blade.balance)}",
    ]
    sheet.notes(notes + [wording.plain("drawings.envelope")] * (blade.profile not in ("naca", "single_plate")))
    return sheet


def _draw_stock(sheet: Sheet, results: Results, top: float, neck: float, head: float) -> None:
    stock, cone = results.rudder_stock[0], results.rudder_coupling[0]
    upper = results.rudder_bearings.one(bearing="upper")
    full, thin = stock.stock_diameter_mm / 2, max(stock.tiller_diameter_mm, upper.journal_mm) / 2
    side = [(full, top), (full, neck + 0.35 * (head - neck)), (thin, neck + 0.7 * (head - neck)), (thin, head)]
    sheet.path("STOCK", [*side, *((-x, z) for x, z in side[::-1])], True)
    end = top - cone.cone_length_mm
    sheet.path(
        "STOCK",
        [(full, top), (cone.cone_bottom_mm / 2, end), (-cone.cone_bottom_mm / 2, end), (-full, top)],
        pen="hidden",
    )
    sheet.box("STOCK", (-cone.nut_outer_mm / 2, end - cone.nut_height_mm), (cone.nut_outer_mm / 2, end), "hidden")
    for bearing in results.rudder_bearings:
        level, half, journal = (
            neck - 1000 * bearing.bearing_depth_m,
            bearing.bearing_length_mm / 2,
            bearing.journal_mm / 2,
        )
        if bearing.bearing == "pintle":
            sheet.box("STOCK", (-journal, level - half), (journal, level + half), "hidden")
            sheet.text(f"Ø {bearing.journal_mm:.0f}", (-journal - sheet.mm(1.5), level + sheet.mm(1.5)), "end")
            continue
        for sign in (1, -1):
            sheet.box("BEARINGS", (sign * journal, level - half), (sign * 1.35 * journal, level + half), "thin", "cut")
        sheet.text(f"Ø {bearing.journal_mm:.0f}", (1.35 * journal + sheet.mm(1.5), level + sheet.mm(1)), "start")


def _draw_section(sheet: Sheet, results: Results, trailing: float, leading: float, at: XY, title: str) -> None:
    chord, (x, z) = leading - trailing, at
    side = [
        (leading - chord * row.station_percent / 100, chord * row.half_thickness_percent / 100)
        for row in results.rudder_section
    ]
    half = max(y for _, y in side)
    sheet.path("SECTIONS", [(x + a, z + b) for a, b in (*side, *((a, -b) for a, b in side[::-1]))], True, fill="cut")
    sheet.axis((x + trailing - sheet.mm(3), z), (x + leading + sheet.mm(3), z))
    sheet.axis((x, z - half - sheet.mm(2)), (x, z + half + sheet.mm(2)))
    sheet.dimension((x + trailing, z), (x + leading, z), z - half - sheet.mm(7))
    thickest = x + leading - 0.3 * chord
    sheet.dimension((thickest, z - half), (thickest, z + half), x + leading + sheet.mm(7), True)
    sheet.text(title, (x + (leading + trailing) / 2, z + half + sheet.mm(4)), size=3.2)
