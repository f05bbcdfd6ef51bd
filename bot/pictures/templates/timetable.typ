#import "style.typ": *
#show: picture.with(..if data.a4 { (width: 210mm, height: 297mm, margin: 10mm, fill: white) } else { (width: calc.max(600pt, 57pt * data.columns.len() + 10pt)) })
#set document(title: data.title)

#let size = if data.a4 { calc.min(12pt, 540pt / (3.1 * data.columns.len() + 2)) } else { 15.5pt }

#let widths = (day: if data.rows.any(row => row.values.first().contains("†")) { 3 } else { 2.4 } * size, weekday: if data.language == "en" { 2.6 } else { 3.7 } * size, second: 5.6 * size)

#let entry(row, column, value) = {
  let colour = if row.today { white } else if column.kind == "second" { rust } else if column.kind in ("fast", "jamaat") { green } else { ink }
  let weight = if column.kind in ("fast", "jamaat", "day") or row.today { "bold" } else { "regular" }
  if column.kind in ("weekday", "second") {
    // Nastaliq is taller than a row, so the rows of an Urdu table are in Naskh.
    let font = if data.language == "ur" { (digits, naskh, sans) } else { sans }
    let word = figure(value, font: font, size: size * 0.88, fill: colour, weight: weight)
    if column.kind == "second" and value.contains(" ") { pad(x: 3pt, fitted(word)) } else { word }
  } else {
    figure(value, size: size, fill: colour, weight: weight)
  }
}

#let head(names) = {
  let lines = if names.len() == 1 { names.first().split(" ") } else { names }
  for line in lines { fitted(text(size * 0.92, green.darken(25%), weight: "bold", line)) }
}

#let shade(x, y) = if y == 0 {
  if data.columns.at(x).kind == "fast" { gold } else { mint.darken(7%) }
} else {
  let row = data.rows.at(y - 1)
  if row.today { green } else if row.doubtful { rust.lighten(78%) } else if data.columns.at(x).kind == "fast" {
    if row.friday { sand.darken(7%) } else { sand.lighten(25%) }
  } else if row.friday { mint } else if data.columns.at(x).kind == "jamaat" { mint.lighten(55%) } else { white }
}

#let times(row-height) = grid(
  columns: data.columns.map(column => widths.at(column.kind, default: 1fr)),
  rows: (auto, row-height), align: center + horizon, fill: shade, stroke: (bottom: 0.5pt + luma(215)),
  ..data.columns.map(column => pad(x: 3pt, y: 4pt, head(column.names))),
  ..data.rows.map(row => data.columns.zip(row.values).map(pair => entry(row, ..pair))).flatten(),
)

#let warning = if data.warning != none {
  block(width: 100%, fill: rust, inset: (x: margin, y: 4pt), align(center, text(size * 0.92, white, data.warning)))
}

// Runs of dark modules, inside the blank border of four that a scanner needs.
#let qr-code(rows, module) = box(fill: white, inset: 4 * module, box(width: rows.len() * module, height: rows.len() * module, {
  for (y, row) in rows.enumerate() {
    for run in row.matches(regex("1+")) {
      place(top + left, dx: run.start * module, dy: y * module, rect(width: run.text.len() * module, height: module * 1.02, fill: black))
    }
  }
}))

#let foot(size, module) = if data.qr == none { footer(size: size) } else {
  grid(columns: (1fr, auto), align: (start + top, center), footer(size: size), pad(x: 6pt, top: 4pt, bottom: 8pt, {
    block(width: 56 * module, {
      block(qr-code(data.qr.rows, module))
      fitted(text(size * 0.9, grey, data.qr.label))
    })
  }))
}

#if data.a4 {
  // The table takes whatever height the heading and the notes leave, so a month is always one sheet.
  grid(rows: (auto, auto, 1fr, auto), header(size: 22pt), warning, times(1fr), foot(8.5pt, 1.9pt))
} else {
  header()
  warning
  times(25pt)
  foot(13.5pt, 3.375pt)
}
